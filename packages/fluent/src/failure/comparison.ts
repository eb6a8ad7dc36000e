import type { Fact, Result } from '@sooth/core';

/** Two values that were to be equal. */
export interface Comparison {
  readonly actual: unknown;
  readonly expected: unknown;
}

const comparisons = /* @__PURE__ */ new WeakMap<readonly Fact[], Comparison>();

/** Notes which two values a failed result is about, so that an editor can show both. */
export function comparing(actual: unknown, expected: unknown, result: Result): Result {
  if (result) comparisons.set(result, { actual, expected });
  return result;
}

export function comparisonOf(facts: readonly Fact[]): Comparison | undefined {
  return comparisons.get(facts);
}
