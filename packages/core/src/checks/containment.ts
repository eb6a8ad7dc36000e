import { requireCount } from '../arguments.js';
import { butWasElements, elementsOf, expectedElements } from '../containment/elements.js';
import {
  containsEach,
  containsNothing,
  containsSome,
  type Container,
} from '../containment/families.js';
import type { ContainmentOptions } from '../containment/options.js';
import { relationOf } from '../containment/relation.js';
import { equalityOf } from '../equality/equal.js';
import type { EqualityOptions } from '../equality/options.js';
import { fact, simpleFact, type Result } from '../facts.js';
import { listFacts } from '../format/list.js';
import { attempt } from '../refusal.js';

function withContainer(
  actual: unknown,
  options: ContainmentOptions | undefined,
  check: (container: Container) => Result,
): Result {
  return attempt(() => {
    const elements = elementsOf(actual);
    return check({
      elements,
      relation: relationOf(options),
      butWas: () => butWasElements(elements),
    });
  });
}

function each(
  exactly: boolean,
  inOrder: boolean,
  actual: unknown,
  expected: unknown,
  options?: ContainmentOptions,
): Result {
  return withContainer(actual, options, (container) =>
    containsEach(container, expectedElements(expected), exactly, inOrder),
  );
}

/** Asks a Set directly, so that checking each of its members in turn is not quadratic. */
function isOwnMember(actual: unknown, element: unknown): boolean {
  // Not for zero, since a Set takes 0 and -0 for one member.
  return (
    element !== 0 &&
    Object.getPrototypeOf(actual) === Set.prototype &&
    (actual as Set<unknown>).has(element)
  );
}

/** Checks that an iterable has an element equal to `element`. */
export function contains(actual: unknown, element: unknown, options?: ContainmentOptions): Result {
  return withContainer(actual, options, (container) =>
    !options && isOwnMember(actual, element)
      ? null
      : containsSome(container, [element], fact('expected to contain', element)),
  );
}

/** Checks that an iterable has no element equal to `element`. */
export function doesNotContain(
  actual: unknown,
  element: unknown,
  options?: ContainmentOptions,
): Result {
  return withContainer(actual, options, (container) =>
    containsNothing(container, [element], fact('expected not to contain', element)),
  );
}

/** Checks that an iterable has at least one of the given elements. */
export function containsAnyOf(
  actual: unknown,
  expected: Iterable<unknown>,
  options?: ContainmentOptions,
): Result {
  return withContainer(actual, options, (container) => {
    const list = expectedElements(expected);
    return containsSome(container, list, fact('expected to contain any of', list));
  });
}

/** Checks that an iterable has none of the given elements. */
export function containsNoneOf(
  actual: unknown,
  excluded: Iterable<unknown>,
  options?: ContainmentOptions,
): Result {
  return withContainer(actual, options, (container) => {
    const list = expectedElements(excluded);
    return containsNothing(container, list, fact('expected to contain none of', list));
  });
}

/** Checks that an iterable has all the given elements, counting duplicates, in any order. */
export function containsAtLeast(
  actual: unknown,
  expected: Iterable<unknown>,
  options?: ContainmentOptions,
): Result {
  return each(false, false, actual, expected, options);
}

/** Like `containsAtLeast`, and in the given order. Other elements may come between. */
export function containsAtLeastInOrder(
  actual: unknown,
  expected: Iterable<unknown>,
  options?: ContainmentOptions,
): Result {
  return each(false, true, actual, expected, options);
}

/** Checks that an iterable has the given elements and no others, in any order. */
export function containsExactly(
  actual: unknown,
  expected: Iterable<unknown>,
  options?: ContainmentOptions,
): Result {
  return each(true, false, actual, expected, options);
}

/** Like `containsExactly`, and in the given order. */
export function containsExactlyInOrder(
  actual: unknown,
  expected: Iterable<unknown>,
  options?: ContainmentOptions,
): Result {
  return each(true, true, actual, expected, options);
}

/** Checks how many elements of an iterable equal `element`. */
export function hasCount(
  actual: unknown,
  element: unknown,
  count: number,
  options?: ContainmentOptions,
): Result {
  return withContainer(actual, options, ({ elements, relation, butWas }) => {
    requireCount('count', count);
    const found = [...elements.read()].filter((one) => relation.matches(one, element)).length;
    const key = `expected to contain ${count} ${count === 1 ? 'copy' : 'copies'} of`;
    return found === count ? null : [fact(key, element), fact('but had', found), butWas()];
  });
}

/** Checks that no two elements of an iterable are equal. */
export function containsNoDuplicates(actual: unknown, options?: EqualityOptions): Result {
  return attempt(() => {
    const elements = elementsOf(actual);
    const list = elements.read();
    const repeated = equalityOf(options)
      .group(list)
      .filter((group) => group.length > 1);
    if (!repeated.length) return null;
    const duplicates = listFacts(
      'duplicates',
      repeated.flat().map((index) => list[index]),
    );
    return [
      simpleFact('expected not to contain duplicates'),
      ...duplicates,
      butWasElements(elements),
    ];
  });
}
