import type { ValueKind } from '../kind.js';
import { boxedKind } from './boxed.js';
import { bytesKind } from './bytes.js';
import { datasetKind } from './dataset.js';
import { dateKind } from './date.js';
import { entriesKind } from './entries.js';
import { errorKind } from './error.js';
import { immutableKind } from './immutable.js';
import { mapKind, mobxMapKind } from './map.js';
import { nodeKind } from './node.js';
import { opaqueKind } from './opaque.js';
import { placeholderKind } from './placeholder.js';
import { platformKind } from './platform.js';
import { regExpKind } from './regexp.js';
import { rowKind } from './row.js';
import { mobxSetKind, setKind } from './set.js';
import { styleKind } from './style.js';
import { urlKind } from './url.js';

/** The kinds that a class can have. A subclass has the kind of its parent. */
export const KINDS: readonly ValueKind[] = [
  boxedKind,
  bytesKind,
  datasetKind,
  dateKind,
  entriesKind,
  errorKind,
  immutableKind,
  mapKind,
  mobxMapKind,
  mobxSetKind,
  nodeKind,
  opaqueKind,
  placeholderKind,
  platformKind,
  regExpKind,
  rowKind,
  setKind,
  styleKind,
  urlKind,
];
