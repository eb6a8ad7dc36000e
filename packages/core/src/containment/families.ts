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

/** Up to this many elements, an iterator is never read further than it has to be. */
const READ_EXACTLY = 1000;

function unmatched<T>(expected: readonly T[], partners: number[]): T[] {
  return [...expected].filter((_, index) => partners[index] < 0);
}

function indexOfAny<T>({ elements, relation }: Container<T>, wanted: readonly T[]): number {
  const matches = (element: T): boolean => {
    let found = false;
    for (const one of wanted) found = relation.matches(element, one) || found;
    return found;
  };
  return relation.exhaustive
    ? Array.from(elements.read(), matches).indexOf(true)
    : findIndex(elements, matches);
}

/** The index of the first element that matches any wanted one, or -1. */
function search<T>(container: Container<T>, wanted: readonly T[]): number {
  const { elements, relation } = container;
  if (wanted.length < 2 || relation.exhaustive) return indexOfAny(container, wanted);
  // Pairing by hash, in batches as long as the wanted list, keeps long lists linear.
  const size = wanted.length > 16 ? wanted.length : 1;
  for (let start = 0; ;) {
    const list = elements.read(start + size);
    if (start >= list.length) return -1;
    const found = relation.pair(list.slice(start), wanted).filter((index) => index >= 0);
    if (found.length) return start + found.reduce((a, b) => Math.min(a, b));
    start = list.length;
  }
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
    const list = elements.read(start + Math.max(missing.length, start > READ_EXACTLY ? start : 0));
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
