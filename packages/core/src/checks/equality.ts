import { areSmall, differenceFacts, unusedPathFacts } from '../equality/describe.js';
import { differences } from '../equality/differences.js';
import { equalityOf } from '../equality/equal.js';
import type { EqualityOptions } from '../equality/options.js';
import { butWas, divider, fact, note, verdict, type Result } from '../facts.js';
import { attempt } from '../refusal.js';

/** Up to this many values, showing both sides whole does not bury their differences. */
const SHOW_WHOLE = 24;

/** Up to this many values, a second comparison for the sake of a hint costs next to nothing. */
const TRY_REORDERING = 2000;

/** Checks that two values are structurally equal. A failure leads with each difference. */
export function isEqualTo(actual: unknown, expected: unknown, options?: EqualityOptions): Result {
  return !options && Object.is(actual, expected)
    ? null
    : differenceResult(actual, expected, options);
}

function differenceResult(actual: unknown, expected: unknown, options?: EqualityOptions): Result {
  const found = differences(actual, expected, options);
  if (!found.length) return null;
  const facts = differenceFacts(found);
  if (found[0].kind === 'error') return facts;
  facts.push(...unusedPathFacts([actual, expected], options));
  // What follows would show differences that relaxed equality does not count.
  if (options || !found[0].path) return facts;
  const both = [actual, expected];
  const reordered =
    found.length > 1 &&
    areSmall(both, TRY_REORDERING) &&
    !differences(actual, expected, { ignoringArrayOrder: true }).length;
  if (reordered) facts.push(note('the right elements are there, but in the wrong order'));
  if (areSmall(both, SHOW_WHOLE)) facts.push(divider(), fact('expected', expected), butWas(actual));
  return facts;
}

/** Checks that two values are not structurally equal. */
export function isNotEqualTo(
  actual: unknown,
  unexpected: unknown,
  options?: EqualityOptions,
): Result {
  return attempt(() =>
    verdict(
      !equalityOf(options).matches(actual, unexpected),
      actual,
      'not to be equal to',
      unexpected,
    ),
  );
}

/** Like `isEqualTo`, but never calls an `equals` method. */
export function isDeeplyEqualTo(
  actual: unknown,
  expected: unknown,
  options?: EqualityOptions,
): Result {
  return attempt(() => isEqualTo(actual, expected, { ...options, ignoringEqualsMethods: true }));
}

/** Like `isNotEqualTo`, but never calls an `equals` method. */
export function isNotDeeplyEqualTo(
  actual: unknown,
  unexpected: unknown,
  options?: EqualityOptions,
): Result {
  return attempt(() =>
    isNotEqualTo(actual, unexpected, { ...options, ignoringEqualsMethods: true }),
  );
}

/** Checks that a value is neither `null` nor `undefined`, and equals `expected`. */
export function hasValue(actual: unknown, expected: unknown, options?: EqualityOptions): Result {
  return (
    verdict(actual != null, actual, 'to have value', expected) ??
    isEqualTo(actual, expected, options)
  );
}
