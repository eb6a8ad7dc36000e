import { areEqual } from '../equality/equal.js';
import { note, verdict, type Result } from '../facts.js';
import { formatValue } from '../format/value.js';
import { attempt } from '../refusal.js';

function identical(holds: boolean, actual: unknown, phrase: string, expected: unknown): Result {
  const facts = verdict(holds, actual, phrase, expected);
  if (facts && areEqual(actual, expected)) {
    facts.push(note('they are equal, though: see isEqualTo'));
  } else if (facts && formatValue(actual) === formatValue(expected)) {
    facts.push(note('they only print alike'));
  }
  return facts;
}

/** Checks `actual == expected`. */
export function isLooselyEqualTo(actual: unknown, expected: unknown): Result {
  return attempt(() => identical(actual == expected, actual, 'to be loosely equal to', expected));
}

/** Checks `actual === expected`. */
export function isExactly(actual: unknown, expected: unknown): Result {
  return identical(actual === expected, actual, 'to be exactly', expected);
}

/** Checks `Object.is(actual, expected)`. */
export function isSameInstanceAs(actual: unknown, expected: unknown): Result {
  return identical(Object.is(actual, expected), actual, 'to be the same instance as', expected);
}

/** Checks `!Object.is(actual, unexpected)`. */
export function isNotSameInstanceAs(actual: unknown, unexpected: unknown): Result {
  return verdict(
    !Object.is(actual, unexpected),
    actual,
    'not to be the same instance as',
    unexpected,
  );
}
