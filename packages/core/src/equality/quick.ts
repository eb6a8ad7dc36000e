import { rowOf, WORTH_REMEMBERING, type PairMap } from '../memo.js';
import { firstDifferingByte } from '../values/bytes.js';
import { isDense, type Fields } from '../values/primitives.js';

/** Deeper input, and so any cycle, is left to the full comparison. */
const QUICK_DEPTH = 32;

/** Past this index, listing an array's keys takes far longer than listing its values. */
const LONG_ARRAY = 100;

/** The work done so far in one comparison. */
export interface Effort {
  steps: number;
  /** Set on meeting deep or cyclic input, on which trying again would only multiply the work. */
  deep?: boolean;
  /** The results for large pairs, so that shared references are walked once. */
  known?: PairMap<boolean | undefined>;
  /** For long arrays that differ, how many elements at their start do not. */
  equalStarts?: PairMap<number>;
}

/** Whether an array's keys are exactly its indices: no holes, hidden elements or extra keys. */
function hasOnlyElements(array: unknown[]): boolean {
  const last = array.length - 1;
  if (last > LONG_ARRAY && {}.propertyIsEnumerable.call(array, last)) {
    // If any element were left out of the values, the last one would come earlier among them.
    const values = Object.values(array);
    if (values.length === array.length && values.indexOf(array[last]) === last) return true;
  }
  const keys = Object.keys(array);
  return keys.length === array.length && isDense(keys, array.length);
}

function walkArrays(
  a: unknown[],
  b: unknown[],
  depth: number,
  effort: Effort,
): boolean | undefined {
  const { length } = a;
  if (length !== b.length) return false;
  effort.steps += length;
  if (!hasOnlyElements(a) || !hasOnlyElements(b)) return;
  for (let index = 0; index < length; index++) {
    const equal = walk(a[index], b[index], depth, effort);
    if (equal) continue;
    if (index > WORTH_REMEMBERING) rowOf((effort.equalStarts ??= new Map()), a).set(b, index);
    return equal;
  }
  return true;
}

function walkObjects(a: Fields, b: Fields, depth: number, effort: Effort): boolean | undefined {
  const otherKeys = Object.keys(b);
  effort.steps += otherKeys.length;
  let count = 0;
  // Engines read `a[key]`, and answer this very form of `hasOwnProperty`, from the loop's own cache.
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    if (key !== otherKeys[count++] && !{}.propertyIsEnumerable.call(b, key)) return false;
    const equal = walk(a[key], b[key], depth, effort);
    if (!equal) return equal;
  }
  return count === otherKeys.length;
}

function isByteArray(value: object): value is Uint8Array {
  return ArrayBuffer.isView(value) && Object.getPrototypeOf(value) === Uint8Array.prototype;
}

function walk(a: unknown, b: unknown, depth: number, effort: Effort): boolean | undefined {
  if (typeof b !== 'object' || b === null) return Object.is(a, b);
  if (a === b) return true;
  if (depth > QUICK_DEPTH) effort.deep = true;
  if (typeof a !== 'object' || a === null || effort.deep) return;
  const array = Array.isArray(a);
  const prototype = array ? Array.prototype : Object.prototype;
  if (Object.getPrototypeOf(a) !== prototype || Object.getPrototypeOf(b) !== prototype) {
    return isByteArray(a) && isByteArray(b) ? firstDifferingByte(a, b) < 0 : undefined;
  }
  if (array !== Array.isArray(b)) return;
  const known = effort.known?.get(a);
  if (known?.has(b)) return known.get(b);

  const start = effort.steps;
  // The casts are for what was checked above.
  let equal = array
    ? walkArrays(a, b as unknown[], depth + 1, effort)
    : walkObjects(a as Fields, b as Fields, depth + 1, effort);
  // Listing symbols is most of the cost of this path, and there is no cheaper way to rule them out.
  if (equal && (Object.getOwnPropertySymbols(a).length || Object.getOwnPropertySymbols(b).length)) {
    equal = undefined;
  }
  if (effort.steps - start > WORTH_REMEMBERING) {
    rowOf((effort.known ??= new Map()), a).set(b, equal);
  }
  return equal;
}

/**
 * The fast path of strict equality, for primitives, plain objects, dense arrays and bytes. On
 * meeting anything else it gives `undefined`, and the full comparison decides.
 */
export function quickEqual(
  actual: unknown,
  expected: unknown,
  effort: Effort = { steps: 0 },
): boolean | undefined {
  try {
    return walk(actual, expected, 0, effort);
  } catch {
    // The full comparison meets the error too, and knows its path.
    return undefined;
  }
}
