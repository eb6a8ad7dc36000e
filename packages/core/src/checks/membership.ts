import { argumentElements, butWasElements, findIndex } from '../containment/elements.js';
import { equalityOf } from '../equality/equal.js';
import type { EqualityOptions } from '../equality/options.js';
import { butWas, note, textFact, verdict, type Result } from '../facts.js';
import { isRange, Range, rangeHolds } from '../range.js';
import { attempt } from '../refusal.js';
import { naturalOrder, type Comparator } from '../values/order.js';

function inRange(
  wanted: boolean,
  actual: unknown,
  range: Range<unknown>,
  compare: Comparator = naturalOrder,
): Result {
  // A comparator answers for the types of the values that it is given with.
  const holds = rangeHolds(range, actual, (a, b) =>
    naturalOrder(compare(a as never, b as never), 0),
  );
  if (holds === wanted) return null;
  const expectation = textFact(`expected ${wanted ? '' : 'not '}to be in`, `${range}`);
  const facts = [{ ...expectation, value: range }, butWas(actual)];
  return holds === undefined ? [...facts, note('they have no order')] : facts;
}

/** Options of `isIn` and `isNotIn`. */
export interface MembershipOptions extends EqualityOptions {
  /** Orders the value and the bounds of a range, in place of their natural order. */
  readonly comparator?: Comparator;
}

function member(
  wanted: boolean,
  actual: unknown,
  values: unknown,
  options?: MembershipOptions,
): Result {
  return attempt(() => {
    if (isRange(values)) return inRange(wanted, actual, values, options?.comparator);
    const elements = argumentElements('values', values);
    const { matches } = equalityOf(options);
    const holds = findIndex(elements, (element) => matches(actual, element)) >= 0 === wanted;
    return verdict(
      holds,
      actual,
      wanted ? 'to be any of' : 'to be none of',
      butWasElements(elements).value,
    );
  });
}

/** Checks that the value equals an element of an iterable, or lies in a range. */
export function isIn(
  actual: unknown,
  values: Iterable<unknown> | Range<unknown>,
  options?: MembershipOptions,
): Result {
  return member(true, actual, values, options);
}

/** Checks that the value equals no element of an iterable, or lies outside a range. */
export function isNotIn(
  actual: unknown,
  values: Iterable<unknown> | Range<unknown>,
  options?: MembershipOptions,
): Result {
  return member(false, actual, values, options);
}

/** Checks that the value lies from `low` to `high`, both included. */
export function isBetween(
  actual: unknown,
  low: unknown,
  high: unknown,
  compare?: Comparator,
): Result {
  return attempt(() => inRange(true, actual, Range.closed(low, high), compare));
}
