import type { ValueKind } from '../kind.js';
import { publicFields } from './platform.js';

/** An element's `dataset`. Its string keys are all that there is to it, even if it has none. */
export const datasetKind: ValueKind = {
  name: 'object',
  classes: { DOMStringMap: 'constructor' },
  content: (value) => ({ fields: publicFields(value) }),
};
