import type { Fact } from '../facts.js';
import { align } from '../matching/align.js';
import { leftovers, pairUp } from '../matching/by-hash.js';
import { closestTo } from '../matching/closest.js';
import { PairMap } from '../memo.js';
import { factsOfThrown } from '../refusal.js';
import { classify } from '../values/classify.js';
import { ownTextOf } from '../values/own-text.js';
import { isObject, type Fields } from '../values/primitives.js';
import {
  itemPair,
  labelPair,
  readField,
  sharedFieldPair,
  splitKeys,
  withoutIgnored,
} from './children.js';
import { compareApart, Comparer } from './comparer.js';
import type { EqualityOptions } from './options.js';
import { childPair, rootPair, type Pair } from './pair.js';
import { hasEquals, partsOfObjects, type Parts } from './parts.js';
import { refuseAt } from './path.js';
import { isPlaceholder, placeholderResult } from './placeholder.js';

/** One way in which two values differ. Only an error has no place: its facts say where it was. */
export type Finding =
  | { kind: 'changed' | 'missing' | 'unexpected'; pair: Pair; facts?: undefined }
  | { kind: 'unsatisfied'; pair: Pair; facts: Fact[] }
  | { kind: 'error'; pair?: undefined; facts: Fact[] };

export const SHOWN_DIFFERENCES = 10;

/** Yields the unequal pairs inside a pair. Each is explained in full before it goes on. */
type Descent = Generator<Pair, void, void>;

/** Whether two values, such as decimals or moments, say best themselves how they differ. */
function tellThemselvesApart(actual: Fields, expected: Fields): boolean {
  const texts = [actual, expected].map(ownTextOf);
  return texts.every(Boolean) && texts[0] !== texts[1];
}

/** Adds the differences of an unequal pair to `found`, entering only the parts that are unequal. */
function explain(root: Pair, comparer: Comparer, found: Finding[]): void {
  const { options } = comparer;
  const entered = new PairMap<unknown[]>();
  // Counts the pairs met again too, whose differences are already listed.
  let explained = 0;

  function report(kind: 'changed' | 'missing' | 'unexpected', pair: Pair): void {
    explained++;
    found.push({ kind, pair });
  }

  function partsToEnter(pair: Pair): Parts | undefined {
    const { actual, expected } = pair;
    try {
      if (!isObject(actual) || !isObject(expected) || isPlaceholder(expected)) return;
      const parts =
        !tellThemselvesApart(actual, expected) && partsOfObjects(actual, expected, options);
      return typeof parts === 'boolean' ? undefined : withoutIgnored(parts, pair.scope!);
    } catch (thrown) {
      refuseAt(pair, thrown);
    }
  }

  function reportWhole(pair: Pair): void {
    const { actual, expected } = pair;
    const facts = isPlaceholder(expected) && placeholderResult(expected, actual, compareApart);
    if (!facts) return report('changed', pair);
    explained++;
    found.push({ kind: 'unsatisfied', pair, facts });
  }

  function* descend(pair: Pair): Descent {
    const parts = partsToEnter(pair);
    if (!parts) return reportWhole(pair);
    const scopes = entered.get(pair.actual, pair.expected) ?? [];
    if (scopes.includes(pair.scope)) return void explained++;
    entered.set(pair.actual, pair.expected, [...scopes, pair.scope]);

    const before = explained;
    const { derived = [], items } = parts.expected;
    const { shared, missing, unexpected } = splitKeys(pair, parts, options);
    // An instance's own `equals` has spoken already, and is not what the two differ in.
    const isMethod = (key: PropertyKey): boolean =>
      key === 'equals' &&
      hasEquals(Object(pair.expected), classify(Object(pair.expected)), options);
    for (const key of shared) {
      const field = !derived.includes(key) && !isMethod(key) && sharedFieldPair(pair, parts, key);
      if (field && !comparer.isEqual(field)) yield field;
    }
    for (const key of missing) {
      const value = readField(pair, parts.expected.fields!, key);
      report('missing', childPair(pair, undefined, value, 'field', key));
    }
    for (const key of unexpected) {
      const value = readField(pair, parts.actual.fields!, key);
      report('unexpected', childPair(pair, value, undefined, 'field', key));
    }
    if (items) yield* (parts.anyOrder ? descendMembers : descendSequence)(pair, parts);
    // What is derived would only repeat a difference that is already listed.
    for (const key of derived) {
      const field =
        explained === before && shared.includes(key) && sharedFieldPair(pair, parts, key);
      if (field && !comparer.isEqual(field)) yield field;
    }
    // Then an `equals` method sees what the content does not show, or a getter changed its answer.
    if (explained === before) report('changed', pair);
  }

  function* descendSequence(pair: Pair, parts: Parts): Descent {
    const { actual, expected } = parts;
    const equalStart = comparer.equalStarts?.get(pair.actual, pair.expected) ?? 0;
    const sameLabel = (at: number, wanted: number): boolean =>
      !expected.labels || comparer.isEqual(labelPair(pair, parts, at, wanted));
    const same = (wanted: number, at: number): boolean =>
      (at === wanted && at < equalStart) ||
      (sameLabel(at, wanted) && comparer.isEqual(itemPair(pair, parts, at, wanted)));
    for (const gap of align(expected.items!.length, actual.items!.length, same)) {
      let [wanted, , at] = gap;
      const [, wantedEnd, , end] = gap;
      while (wanted < wantedEnd || at < end) {
        if (wanted < wantedEnd && at < end && sameLabel(at, wanted)) {
          const item = itemPair(pair, parts, at++, wanted++);
          if (!comparer.isEqual(item)) yield item;
        } else if (wanted < wantedEnd) {
          report('missing', itemPair(pair, parts, -1, wanted++));
        } else {
          report('unexpected', itemPair(pair, parts, at++, -1));
        }
      }
    }
  }

  /** Pairs a set's members or a map's keys, then shows what is left beside its closest match. */
  function* descendMembers(pair: Pair, parts: Parts): Descent {
    const { labels } = parts.expected;
    const memberPair = labels ? labelPair : itemPair;
    const [members, wantedMembers] = [parts.actual, parts.expected].map((content) =>
      Array.from(content.labels ?? content.items!),
    );
    const hash = (member: unknown): number => comparer.hash(member, pair.scope!.enter());
    const partners = pairUp(
      members.length,
      wantedMembers.length,
      (at, wanted) => comparer.isEqual(memberPair(pair, parts, at, wanted)),
      () => [members.map(hash), wantedMembers.map(hash)],
    );
    const spare = leftovers(partners, members.length);
    const lonePair = (member: unknown, at: number, wanted: number): Pair =>
      (isObject(member) ? memberPair : itemPair)(pair, parts, at, wanted);

    for (const [wanted, member] of wantedMembers.entries()) {
      if (partners[wanted] >= 0) {
        const value = labels && itemPair(pair, parts, partners[wanted], wanted);
        if (value && !comparer.isEqual(value)) yield value;
        continue;
      }
      const candidates = found.length < SHOWN_DIFFERENCES ? spare.map((at) => members[at]) : [];
      const closest = closestTo(member, candidates, (a, b) => comparer.matches(a, b));
      if (closest < 0) report('missing', lonePair(member, -1, wanted));
      else yield memberPair(pair, parts, spare.splice(closest, 1)[0], wanted);
    }
    for (const at of spare) report('unexpected', lonePair(members[at], at, -1));
  }

  // The stack is on the heap, since a difference may lie at any depth.
  const descents = [descend(root)];
  while (descents.length) {
    const next = descents[descents.length - 1].next();
    if (next.done) descents.pop();
    else descents.push(descend(next.value));
  }
  if (!found.length) report('changed', root);
}

/** Compares two values, and if they are not equal finds out where. It never throws. */
export function findDifferences(
  actual: unknown,
  expected: unknown,
  options?: EqualityOptions,
): Finding[] {
  const found: Finding[] = [];
  try {
    const comparer = new Comparer(options);
    const root = rootPair(actual, expected, comparer.scope);
    if (!comparer.isEqual(root)) explain(root, comparer, found);
  } catch (thrown) {
    found.unshift({ kind: 'error', facts: factsOfThrown(thrown) });
  }
  return found;
}
