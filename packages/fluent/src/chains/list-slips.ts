// Negative assertions that hold only because a list was taken for one value.
import { containsNoneOf, kindOf, roleOf, textFact, type Result } from '@sooth/core';
import type { ChainOptions } from '../metadata.js';

/** A list that can be read a second time. */
function isList(value: unknown): value is Iterable<unknown> {
  return kindOf(value) === 'iterable' && !('next' in Object(value));
}

/** For `containsNoneOf([1, 2])`: the failure that `check` gives on the elements of such lists. */
export function listAmongValuesFacts(
  values: readonly unknown[],
  twin: string,
  check: (list: Iterable<unknown>) => Result,
): Result {
  const [first] = values;
  // Where the list itself is found, the assertion fails as it stands.
  if (values.length !== 1 || !isList(first) || check(values)) return null;
  const facts = check(first);
  if (!facts || facts.some((one) => roleOf(one) === 'refusal')) return null;
  return [...facts, textFact('note', `a list counts as one value here: did you mean ${twin}?`)];
}

/** For `assertThat([1, 2]).isNoneOf(1, 2)`, which was meant for the list's elements. */
export function listAsValueFacts(actual: unknown, values: unknown, options?: ChainOptions): Result {
  if (!isList(actual) || !isList(values) || [...values].some(isList)) return null;
  const facts = containsNoneOf(actual, values, options);
  const advice =
    'the list counts as one value here: did you mean containsNoneOf or containsNoneIn?';
  return facts && [...facts, textFact('note', advice)];
}
