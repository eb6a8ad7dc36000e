import { equalityOf } from '../equality/equal.js';
import { butWas, fact, type Fact } from '../facts.js';
import { formatElement } from '../format/list.js';
import { unpaired } from '../matching/by-hash.js';
import { requireArgument } from '../refusal.js';
import { categoryOf } from '../values/classify.js';
import { isIterable, isObject } from '../values/primitives.js';
import { readerOf } from '../values/read.js';
import type { Container } from './families.js';
import { diffFacts, MAX_HINTS, nearestTo } from './near-misses.js';
import type { ContainmentOptions } from './options.js';
import { relationOf, type Relation } from './relation.js';
import { asMap, isView, keyIn, mapEntries, sourceOf, viewLike, type Entry } from './views.js';

function valuesOf(entries: readonly Entry[]): unknown[] {
  return entries.map(([, value]) => value);
}

export function entriesOf(actual: unknown): readonly Entry[] {
  return readerOf((isView(actual) ? actual : asMap(actual)) as Iterable<Entry>).read(); // As views iterate.
}

export function expectedEntries(actual: unknown, expected: unknown): Entry[] {
  const rule = 'a map, or [key, value] pairs';
  const entries = mapEntries(expected) ? viewLike(actual, expected) : expected;
  requireArgument(isIterable(entries), 'expected entries', expected, rule);
  return Array.from(readerOf(entries).read(), (entry) => {
    requireArgument(Array.isArray(entry) && entry.length === 2, 'expected entry', entry, rule);
    return [keyIn(sourceOf(actual), entry[0]), entry[1]];
  });
}

/** The values that a map or multimap holds under a key. */
export function valuesUnder(actual: unknown, key: unknown): unknown[] {
  const source = sourceOf(actual);
  const wanted = keyIn(source, key);
  // Zero is left out, since a Map takes 0 and -0 for one key.
  if (
    wanted &&
    !isObject(wanted) &&
    !isView(actual) &&
    isObject(source) &&
    categoryOf(source) === 'map'
  ) {
    const map = source as unknown as Map<unknown, unknown>; // Just classified.
    return map.has(wanted) ? [map.get(wanted)] : [];
  }
  const { matches } = equalityOf();
  return valuesOf(entriesOf(actual).filter((entry) => matches(entry[0], wanted)));
}

export function nearKeyFacts(entries: readonly Entry[], key: unknown): Fact[] {
  const keys = entries.map((entry) => entry[0]);
  const index = nearestTo(key, keys);
  return index < 0 ? [] : [fact('similar key', keys[index]), ...diffFacts(keys[index], key)];
}

/** Matches entries by strict equality of their keys, and by the options for their values. */
function entryRelation(options?: ContainmentOptions): Relation<Entry> {
  const keys = equalityOf();
  const values = relationOf(options);

  function pair(actual: readonly Entry[], expected: readonly Entry[]): number[] {
    const partners = unpaired(expected.length);
    const all = [...actual, ...expected];
    const valuesAt = (indices: number[]): unknown[] => indices.map((index) => all[index][1]);
    for (const group of keys.group(all.map(([key]) => key))) {
      const found = group.filter((index) => index < actual.length);
      const wanted = group.slice(found.length);
      values.pair(valuesAt(found), valuesAt(wanted)).forEach((partner, index) => {
        partners[wanted[index] - actual.length] = found[partner] ?? -1;
      });
    }
    return partners;
  }

  function hint([key, value]: Entry, candidates: readonly Entry[]): Fact[] {
    const sameKey = candidates.find((entry) => keys.matches(entry[0], key));
    if (sameKey) return [fact('for key', key), ...diffFacts(sameKey[1], value, options)];
    const sameValue = candidates.find((entry) => values.matches(entry[1], value));
    return [
      ...(sameValue ? [fact('the value is under key', sameValue[0])] : []),
      ...nearKeyFacts(candidates, key),
    ];
  }

  return {
    exhaustive: values.exhaustive,
    keyed: true,
    matches: (actual, expected) =>
      keys.matches(actual[0], expected[0]) && values.matches(actual[1], expected[1]),
    pair,
    show: (entry) => entry.map(formatElement).join(' => '),
    hints: (missing, candidates) =>
      missing.slice(0, MAX_HINTS).flatMap((entry) => hint(entry, candidates)),
    notes: (actual, expected) => values.notes(valuesOf(actual), valuesOf(expected)),
  };
}

export function entryContainer(actual: unknown, options?: ContainmentOptions): Container<Entry> {
  return {
    elements: readerOf(entriesOf(actual)),
    relation: entryRelation(options),
    butWas: () => butWas(sourceOf(actual)),
  };
}
