import { pairUp } from '../matching/by-hash.js';
import { getOrCreate } from '../memo.js';
import { run } from '../task.js';
import { createComparer, type Comparer } from './compare.js';
import type { EqualityOptions } from './options.js';
import { rootPair } from './pair.js';
import { quickEqual, type Effort } from './quick.js';

/** Equality for the values of one check. Its functions refuse where comparing throws. */
export interface Equality {
  matches(actual: unknown, expected: unknown): boolean;
  /** For each expected value, the index of the actual one paired with it, or -1. */
  pair(actual: readonly unknown[], expected: readonly unknown[]): number[];
  /** The indices of the values, grouped by equality, in order of first appearance. */
  group(values: readonly unknown[]): number[][];
}

export function equalityOf(options?: EqualityOptions): Equality {
  const effort: Effort = { steps: 0 };
  // Options are validated even if nothing gets compared.
  let comparer: Comparer | undefined = options && createComparer(options, effort);

  function matches(actual: unknown, expected: unknown): boolean {
    const quick = comparer ? undefined : quickEqual(actual, expected, effort);
    if (quick !== undefined) return quick;
    comparer ??= createComparer(undefined, effort);
    return run(comparer.compare(rootPair(actual, expected, comparer.scope)));
  }

  function hashesOf(values: readonly unknown[]): number[] {
    const { hash, scope } = (comparer ??= createComparer(undefined, effort));
    return Array.from(values, (value) => hash(value, scope));
  }

  return {
    matches,
    pair: (actual, expected) =>
      run(
        pairUp(
          actual.length,
          expected.length,
          (found, wanted) => matches(actual[found], expected[wanted]),
          () => [actual, expected].map(hashesOf),
        ),
      ),
    group(values) {
      const hashes = hashesOf(values);
      if (hashes.includes(NaN)) hashes.fill(0);
      const buckets = new Map<number, number[][]>();
      const groups: number[][] = [];
      hashes.forEach((hash, index) => {
        const bucket = getOrCreate(buckets, hash, () => []);
        const group = bucket.find(([first]) => matches(values[first], values[index]));
        if (group) group.push(index);
        else bucket.push(groups[groups.push([index]) - 1]);
      });
      return groups;
    },
  };
}

/** Tells whether two values are equal. Values that cannot be compared are not. */
export function areEqual(a: unknown, b: unknown, options?: EqualityOptions): boolean {
  try {
    return equalityOf(options).matches(a, b);
  } catch {
    return false;
  }
}
