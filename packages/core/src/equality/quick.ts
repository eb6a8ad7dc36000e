import { rowOf, WORTH_REMEMBERING, type PairMap } from '../memo.js';
import { isDense, ownKeys, type Fields } from '../values/primitives.js';

/** Deeper input, and so any cycle, is left to the full comparison. */
export const QUICK_DEPTH = 32;

/** The work done so far in one comparison. */
export interface Effort {
  steps: number;
  /** Large pairs already found equal, so that shared references are walked once. */
  proven?: PairMap<true>;
}

function walk(a: unknown, b: unknown, depth: number, effort: Effort): boolean | undefined {
  if (typeof b !== 'object' || b === null) return Object.is(a, b);
  if (a === b) return true;
  if (typeof a !== 'object' || a === null || depth > QUICK_DEPTH) return;
  const array = Array.isArray(a);
  const prototype = array ? Array.prototype : Object.prototype;
  if (Object.getPrototypeOf(a) !== prototype || Object.getPrototypeOf(b) !== prototype) return;
  if (array !== Array.isArray(b)) return;
  if (effort.proven?.get(a)?.has(b)) return true;

  const keys = ownKeys(a);
  const otherKeys = ownKeys(b);
  const count = keys.length;
  if (count !== otherKeys.length) return false;
  const start = effort.steps;
  effort.steps += count;
  if (array) {
    const other = b as unknown[]; // Checked above.
    if (count !== a.length || count !== other.length) return;
    if (!isDense(keys, count) || !isDense(otherKeys, count)) return;
    for (let index = 0; index < count; index++) {
      const equal = walk(a[index], other[index], depth + 1, effort);
      if (!equal) return equal;
    }
  } else {
    for (let index = 0; index < count; index++) {
      const key = keys[index];
      if (key !== otherKeys[index] && !{}.propertyIsEnumerable.call(b, key)) return false;
      const equal = walk((a as Fields)[key], (b as Fields)[key], depth + 1, effort);
      if (!equal) return equal;
    }
  }
  if (effort.steps - start > WORTH_REMEMBERING)
    rowOf((effort.proven ??= new Map()), a).set(b, true);
  return true;
}

/**
 * The fast path of strict equality, for primitives, plain objects and dense arrays. On meeting
 * anything else it gives `undefined`, and the full comparison decides.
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
