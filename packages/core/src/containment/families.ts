import { divider, fact, note, simpleFact, type Fact, type Result } from '../facts.js';
import { listFacts } from '../format/list.js';
import { leftovers } from '../matching/by-hash.js';
import { kindOf } from '../values/kind.js';
import type { Reader } from '../values/read.js';
import { findIndex } from './elements.js';
import type { Relation } from './relation.js';

/** The elements under test and how to match them: an iterable's, a map's or a multimap's. */
export interface Container<T = unknown> {
  readonly elements: Reader<T>;
  readonly relation: Relation<T>;
  butWas(): Fact;
}

/** An iterator is read no further than it must be up to here, and then in batches of this size. */
const BATCH = 1000;

/** Up to this many wanted elements, comparing each with each is faster than hashing. */
const FEW = 16;

function unmatched<T>(expected: readonly T[], partners: number[]): T[] {
  return [...expected].filter((_, index) => partners[index] < 0);
}

/** Compares every pair, even after a match, so that a comparison that throws is never missed. */
function searchEveryPair<T>({ elements, relation }: Container<T>, wanted: T[]): number {
  return Array.from(elements.read(), (element) =>
    wanted.map((one) => relation.matches(element, one)).includes(true),
  ).indexOf(true);
}

/** Pairs by hash. Batches as long as the wanted list keep the hashing of that list linear overall. */
function searchInBatches<T>({ elements, relation }: Container<T>, wanted: T[]): number {
  for (let start = 0; ;) {
    const batch = elements.read(start + wanted.length).slice(start);
    if (!batch.length) return -1;
    const found = relation.pair(batch, wanted).find((index) => index >= 0);
    if (found !== undefined) return start + found;
    start += batch.length;
  }
}

/** The index of an element that matches any wanted one, or -1. */
function search<T>(container: Container<T>, wanted: readonly T[]): number {
  const { elements, relation } = container;
  const list = [...wanted];
  if (relation.exhaustive) return searchEveryPair(container, list);
  if (list.length > FEW) return searchInBatches(container, list);
  return findIndex(elements, (element) => list.some((one) => relation.matches(element, one)));
}

/** Decides `contains` and the "any" family. */
export function containsSome<T>(
  container: Container<T>,
  wanted: readonly T[],
  expectation: Fact,
): Result {
  if (search(container, wanted) >= 0) return null;
  const { elements, relation } = container;
  const list = elements.read();
  return [
    expectation,
    container.butWas(),
    ...relation.hints(wanted, list),
    ...relation.notes(list, wanted),
  ];
}

/** Decides `doesNotContain` and the "none" family. */
export function containsNothing<T>(
  container: Container<T>,
  unwanted: readonly T[],
  expectation: Fact,
): Result {
  const index = search(container, unwanted);
  if (index < 0) return null;
  const { elements, relation } = container;
  const list = elements.read(0);
  const found = { key: 'matched by', value: list[index], text: relation.show(list[index]) };
  return [
    expectation,
    container.butWas(),
    found,
    ...(relation.keyed ? [] : [fact('index', index)]),
    ...relation.notes(list, unwanted),
  ];
}

/** Reads on until every expected element has a match, or nothing is left. */
function readUntilMatched<T>(
  { elements, relation }: Container<T>,
  expected: readonly T[],
): readonly T[] {
  let missing = expected;
  for (let start = 0; missing.length && !elements.done;) {
    const list = elements.read(start + Math.max(missing.length, start > BATCH ? BATCH : 0));
    missing = unmatched(missing, relation.pair(list.slice(start), missing));
    start = list.length;
  }
  return elements.read(0);
}

/** The index of the first expected element that does not follow the ones before it, or -1. */
function firstOutOfOrder<T>(
  { elements, relation }: Container<T>,
  expected: readonly T[],
  gaps: boolean,
): number {
  let next = 0;
  return expected.findIndex((one, index) => {
    if (!gaps) return !relation.matches(elements.read()[index], one);
    next = findIndex(elements, (element) => relation.matches(element, one), next) + 1;
    return !next;
  });
}

/** Whether a lone expected element looks like the list of expected elements. */
function isListForElement(element: unknown, list: readonly unknown[]): boolean {
  return kindOf(element) === 'iterable' && !list.some((one) => kindOf(one) === 'iterable');
}

/** Decides the "exactly" family, or without `exactly` the "at least" family. */
export function containsEach<T>(
  container: Container<T>,
  expected: readonly T[],
  exactly: boolean,
  inOrder: boolean,
): Result {
  const { elements, relation } = container;
  const list =
    exactly || relation.exhaustive ? elements.read() : readUntilMatched(container, expected);
  const partners = relation.pair(list, expected);
  const missing = unmatched(expected, partners);
  const details: Fact[] = [];
  if (missing.length || (exactly && list.length > expected.length)) {
    const spare = leftovers(partners, list.length).map((index) => list[index]);
    details.push(
      ...listFacts('missing', missing, relation.show),
      ...listFacts('unexpected', exactly ? spare : [], relation.show),
      ...relation.hints(missing, spare),
    );
    if (expected.length === 1 && !relation.keyed && isListForElement(missing[0], list)) {
      details.push(
        note(
          `a list counts as one element: did you mean contains${exactly ? 'Exactly' : 'AtLeast'}ElementsIn?`,
        ),
      );
    }
  } else {
    const index = inOrder ? firstOutOfOrder(container, expected, !exactly) : -1;
    if (index < 0) return null;
    const misplaced = {
      key: 'first out of place',
      value: expected[index],
      text: relation.show(expected[index]),
    };
    details.push(simpleFact('contents match, but the order is wrong'), misplaced);
  }
  const expectation = fact(exactly ? 'expected' : 'expected to contain at least', expected);
  return [
    ...details,
    ...relation.notes(list, expected),
    divider(),
    expectation,
    container.butWas(),
  ];
}
