import { pairUp } from '../matching/by-hash.js';
import { rowOf, WORTH_REMEMBERING } from '../memo.js';
import type { Step, Task } from '../task.js';
import type { Shape } from '../values/shape.js';
import { createHasher, type Hasher } from './hash.js';
import { validateOptions, type EqualityOptions } from './options.js';
import { fieldPair, type Pair } from './pair.js';
import { itemPair, labelPair, partsOf, type Parts } from './parts.js';
import { quickEqual, type Effort } from './quick.js';
import { rootScope, type Scope } from './scope.js';

/** Decides equality under one set of options, and remembers its results for one check. */
export interface Comparer {
  readonly options: EqualityOptions;
  readonly scope: Scope;
  readonly hash: Hasher;
  readonly effort: Effort;
  compare(pair: Pair): Step<boolean>;
  /** Compares an item of each side, with its key if it has one. */
  compareItems(parent: Pair, parts: Parts, found: number, wanted: number): Step<boolean>;
}

export function createComparer(given?: EqualityOptions, effort: Effort = { steps: 0 }): Comparer {
  const options = given ?? {};
  validateOptions(options);
  const hash = createHasher(options);
  // Pairs taken to be equal. Those found inside a pair that turns out unequal may have leant on it.
  const assumed: Pair[] = [];

  function compare(pair: Pair): Step<boolean> {
    const { actual, expected, scope } = pair;
    effort.steps++;
    if (!scope || Object.is(actual, expected)) return true;
    const known = scope.verdicts.get(actual)?.get(expected);
    if (known !== undefined) return known;
    // What is strictly equal is equal under any options; what is not may still be.
    const quick = quickEqual(actual, expected, effort);
    if (quick || (quick === false && !given)) return quick;
    const parts = partsOf(pair, options);
    return typeof parts === 'boolean' ? parts : compareParts(pair, parts);
  }

  function* compareEntries(label: Pair, item: Pair): Task<boolean> {
    return (yield compare(label)) && (yield compare(item));
  }

  function compareItems(parent: Pair, parts: Parts, found: number, wanted: number): Step<boolean> {
    const item = itemPair(parent, parts, found, wanted);
    return parts.expected.labels
      ? compareEntries(labelPair(parent, parts, found, wanted), item)
      : compare(item);
  }

  function* compareInAnyOrder(pair: Pair, parts: Parts): Task<boolean> {
    const scope = pair.scope!;
    const count = parts.expected.items!.length;
    const hashesOf = ({ items, labels }: Shape): number[] =>
      Array.from(items!, (item, index) => {
        const label = labels?.[index];
        return hash(label, scope.enter()) + hash(item, scope.enter(label));
      });
    const partners: number[] = yield pairUp(
      count,
      count,
      (found, wanted) => compareItems(pair, parts, found, wanted),
      () => [parts.actual, parts.expected].map(hashesOf),
    );
    return !partners.includes(-1);
  }

  function* compareParts(pair: Pair, parts: Parts): Task<boolean> {
    const { shared, expected } = parts;
    const count = expected.items?.length ?? 0;
    const start = effort.steps;
    // Laying the parts out was work too, even if the first of them settles it.
    effort.steps += count + shared.length;
    const mark = assumed.push(pair) - 1;
    remember(pair, true);
    let equal =
      !parts.missing.length &&
      !parts.unexpected.length &&
      count === (parts.actual.items?.length ?? 0);
    for (let index = 0; equal && index < shared.length; index++) {
      equal = yield compare(fieldPair(pair, shared[index], expected.derived));
    }
    if (parts.anyOrder && count > 1) {
      equal &&= yield compareInAnyOrder(pair, parts);
    } else {
      for (let index = 0; equal && index < count; index++) {
        equal = yield compareItems(pair, parts, index, index);
      }
    }

    const costly = effort.steps - start > WORTH_REMEMBERING;
    if (!equal || !costly) assumed.splice(mark).forEach(forget);
    if (costly) remember(pair, equal);
    return equal;
  }

  return { options, scope: rootScope(options.ignoringFields), hash, effort, compare, compareItems };
}

function remember({ scope, actual, expected }: Pair, equal: boolean): void {
  rowOf(scope!.verdicts, actual).set(expected, equal);
}

function forget({ scope, actual, expected }: Pair): void {
  const row = rowOf(scope!.verdicts, actual);
  row.delete(expected);
  if (!row.size) scope!.verdicts.delete(actual);
}
