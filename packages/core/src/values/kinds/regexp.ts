import { withHiddenState } from '../hidden-state.js';
import type { ValueKind } from '../kind.js';
import type { Fields } from '../primitives.js';

const textOf = (pattern: Fields): string => `/${pattern.source}/${pattern.flags}`;

export const regExpKind: ValueKind = {
  name: 'regexp',
  classes: { RegExp: null },
  verify: (value) => value.source,
  restsOnFields: (actual, expected, type) =>
    type.isBuiltIn && actual.source === expected.source && actual.flags === expected.flags,
  content: (value, type) => ({ essence: textOf(value), ...withHiddenState(value, type, value) }),
  heading: (value, className) => (className === 'RegExp' ? '' : className) + textOf(value),
};
