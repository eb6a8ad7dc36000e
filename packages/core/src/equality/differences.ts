import type { Fact } from '../facts.js';
import { align } from '../matching/align.js';
import { leftovers, pairUp } from '../matching/by-hash.js';
import { closestTo } from '../matching/closest.js';
import { getOrCreate, rowOf, type PairMap } from '../memo.js';
import { factsOfThrown } from '../refusal.js';
import { run, type Task } from '../task.js';
import { isObject, type Fields } from '../values/primitives.js';
import { createComparer, type Comparer } from './compare.js';
import type { EqualityOptions } from './options.js';
import { fieldPair, pathOf, rootPair, type Pair } from './pair.js';
import { itemPair, labelPair, partsOf, placeholderResult, type Parts } from './parts.js';
import { quickEqual } from './quick.js';

/** One way in which two values differ. */
export interface Difference {
  /**
   * `changed` has both values, `missing` only the expected one and `unexpected` only the actual.
   * `unsatisfied` is a placeholder whose check failed; `error` says that comparing had to stop.
   */
  readonly kind: 'changed' | 'missing' | 'unexpected' | 'unsatisfied' | 'error';
  /** Where it is, such as `[500].address.zip`. Empty for the values themselves, and for `error`. */
  readonly path: string;
  readonly actual?: unknown;
  readonly expected?: unknown;
  /** Why, for `unsatisfied` and `error`. An error's facts include its path. */
  readonly facts?: Fact[];
}

export const SHOWN_DIFFERENCES = 10;

/** Adds the differences of an unequal pair to `found`, entering only the parts that are unequal. */
function listDifferences(root: Pair, comparer: Comparer, found: Difference[]): void {
  const { options, compare, compareItems, hash, effort } = comparer;
  const entered: PairMap<Set<unknown>> = new Map();

  function report(kind: 'changed' | 'missing' | 'unexpected', pair: Pair): void {
    found.push({
      kind,
      path: pathOf(pair),
      ...(kind !== 'missing' && { actual: pair.actual }),
      ...(kind !== 'unexpected' && { expected: pair.expected }),
    });
  }

  function reportKey(kind: 'missing' | 'unexpected', pair: Pair, key: PropertyKey): void {
    const owner = (kind === 'missing' ? pair.expected : pair.actual) as Fields; // It has the key.
    // Reading the owner as both sides names the path if its getter throws.
    report(kind, fieldPair({ ...pair, actual: owner, expected: owner }, key));
  }

  function* explainIfUnequal(pair: Pair): Task<void> {
    if (!(yield compare(pair))) yield explain(pair);
  }

  function* explain(pair: Pair): Task<void> {
    if (entered.get(pair.actual)?.get(pair.expected)?.has(pair.scope)) return;
    const parts = partsOf(pair, options);
    if (typeof parts === 'boolean') {
      const facts = placeholderResult(pair);
      if (facts) {
        found.push({ kind: 'unsatisfied', path: pathOf(pair), actual: pair.actual, facts });
      } else report('changed', pair);
      return;
    }
    getOrCreate(rowOf(entered, pair.actual), pair.expected, () => new Set()).add(pair.scope);

    const { derived = [], items } = parts.expected;
    const before = found.length;
    for (const key of parts.shared) {
      if (!derived.includes(key)) yield explainIfUnequal(fieldPair(pair, key));
    }
    for (const key of parts.missing) reportKey('missing', pair, key);
    for (const key of parts.unexpected) reportKey('unexpected', pair, key);
    if (items) yield (parts.anyOrder ? explainMembers : explainSequence)(pair, parts);
    // What a getter derives would only repeat a difference that is already listed.
    for (const key of derived) {
      if (found.length === before) yield explainIfUnequal(fieldPair(pair, key, derived));
    }
  }

  function* explainSequence(pair: Pair, parts: Parts): Task<void> {
    const { actual, expected } = parts;
    const equalStart = effort.equalStarts?.get(pair.actual)?.get(pair.expected) ?? 0;
    const same = (wanted: number, at: number): boolean =>
      (at === wanted && at < equalStart) || run(compareItems(pair, parts, at, wanted));
    for (const gap of align(expected.items!.length, actual.items!.length, same)) {
      let [wanted, , at] = gap;
      const [, wantedEnd, , end] = gap;
      while (wanted < wantedEnd || at < end) {
        const both = wanted < wantedEnd && at < end;
        if (both && Object.is(actual.labels?.[at], expected.labels?.[wanted])) {
          yield explainIfUnequal(itemPair(pair, parts, at++, wanted++));
        } else if (wanted < wantedEnd) {
          report('missing', itemPair(pair, parts, -1, wanted++));
        } else {
          report('unexpected', itemPair(pair, parts, at++, -1));
        }
      }
    }
  }

  /** Pairs a set's members or a map's keys, then shows what is left beside its closest match. */
  function* explainMembers(pair: Pair, parts: Parts): Task<void> {
    const { labels } = parts.expected;
    const memberPair = labels ? labelPair : itemPair;
    const [members, wantedMembers] = [parts.actual, parts.expected].map((shape) =>
      Array.from(shape.labels ?? shape.items!),
    );
    const partners: number[] = yield pairUp(
      members.length,
      wantedMembers.length,
      (at, wanted) => compare(memberPair(pair, parts, at, wanted)),
      () =>
        [members, wantedMembers].map((side) => side.map((one) => hash(one, pair.scope!.enter()))),
    );
    const spare = leftovers(partners, members.length);
    const lonePair = (member: unknown, at: number, wanted: number): Pair =>
      (isObject(member) ? memberPair : itemPair)(pair, parts, at, wanted);

    for (const [wanted, member] of wantedMembers.entries()) {
      if (partners[wanted] >= 0) {
        if (labels) yield explainIfUnequal(itemPair(pair, parts, partners[wanted], wanted));
        continue;
      }
      const candidates = found.length < SHOWN_DIFFERENCES ? spare.map((at) => members[at]) : [];
      const closest = closestTo(member, candidates);
      if (closest < 0) report('missing', lonePair(member, -1, wanted));
      else yield explain(memberPair(pair, parts, spare.splice(closest, 1)[0], wanted));
    }
    for (const at of spare) report('unexpected', lonePair(members[at], at, -1));
  }

  run(explain(root));
  // A getter that answers differently each time can hide the difference, but not undo it.
  if (!found.length) report('changed', root);
}

/** Lists how two values differ, with a path for each. The list is empty if they are equal. */
export function differences(
  actual: unknown,
  expected: unknown,
  options?: EqualityOptions,
): Difference[] {
  const found: Difference[] = [];
  const effort = { steps: 0 };
  const quick = options ? undefined : quickEqual(actual, expected, effort);
  if (quick) return found;
  try {
    const comparer = createComparer(options, effort);
    const root = rootPair(actual, expected, comparer.scope);
    if (quick === false || !run(comparer.compare(root))) listDifferences(root, comparer, found);
  } catch (thrown) {
    found.unshift({ kind: 'error', path: '', facts: factsOfThrown(thrown) });
  }
  return found;
}
