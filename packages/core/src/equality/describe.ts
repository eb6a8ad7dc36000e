import { butWas, fact, note, simpleFact, type Fact } from '../facts.js';
import { isObject } from '../values/primitives.js';
import { shapeOf } from '../values/shape.js';
import { SHOWN_DIFFERENCES, type Difference } from './differences.js';
import type { EqualityOptions } from './options.js';
import { pathFacts } from './pair.js';
import { rootScope, type Scope } from './scope.js';

/** The first differences as facts, and a count of the rest. */
export function differenceFacts(found: Difference[], shown = SHOWN_DIFFERENCES): Fact[] {
  const facts = found
    .slice(0, shown)
    .flatMap(({ kind, path, actual, expected, facts }) => [
      ...pathFacts(path),
      ...(facts ??
        (kind === 'changed'
          ? [fact('expected', expected), butWas(actual)]
          : [fact(kind, kind === 'missing' ? expected : actual)])),
    ]);
  const symbolKeys = found
    .slice(0, shown)
    .map(({ path }) => path)
    .filter((path) => path.endsWith(')]'));
  if (new Set(symbolKeys).size < symbolKeys.length) {
    facts.push(note('those keys only print alike: they are different symbols'));
  }
  if (found.length > shown) {
    facts.push(simpleFact(`… and ${found.length - shown} more differences`));
  }
  return facts;
}

/**
 * Looks through values for an ignored key. Gives `true` on finding one, `false` on seeing that
 * there is none, and `undefined` if there are more than `limit` values to see, or some cannot be.
 */
function survey(values: unknown[], scope: Scope, limit: number): boolean | undefined {
  const queue = values.map((value): [unknown, Scope | null] => [value, scope]);
  try {
    for (const [value, place] of queue) {
      if (!place) return true;
      if (!isObject(value) || place.hashes.has(value)) continue;
      place.hashes.set(value, []);
      const { keys, labels, items = [] } = shapeOf(value, false, limit);
      if (queue.length + keys.length + items.length > limit) return;
      for (const key of keys) queue.push([value[key], place.enter(key)]);
      for (let index = 0; index < items.length; index++) {
        queue.push([items[index], place.enter(labels ? labels[index] : index)]);
      }
    }
    return false;
  } catch {
    return;
  }
}

/** Whether values, with all that is inside them, number `limit` at most. */
export function areSmall(values: unknown[], limit: number): boolean {
  return survey(values, rootScope(), limit) === false;
}

/** Names each ignored path that matches nothing in any of the values: it may be misspelt. */
export function unusedPathFacts(values: unknown[], options?: EqualityOptions): Fact[] {
  return (options?.ignoringFields ?? [])
    .filter((path) => survey(values, rootScope([path]), 1_000_000) === false)
    .map((path) => fact('ignored path matched nothing', path));
}
