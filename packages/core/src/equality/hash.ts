import { DEPTH_OF_NEW_OBJECT, limitDepth } from '../limits.js';
import { getOrCreate, WORTH_REMEMBERING } from '../memo.js';
import { refuse } from '../refusal.js';
import { run, type Step, type Task } from '../task.js';
import { classOf } from '../values/classify.js';
import { isObject, type Fields } from '../values/primitives.js';
import { shapeOf } from '../values/shape.js';
import type { EqualityOptions } from './options.js';
import { isUnordered } from './parts.js';
import { withoutIgnored, type Scope } from './scope.js';

/** Gives equal values the same number, or `NaN` once it has met a value that has no hash. */
export type Hasher = (value: unknown, scope: Scope | null) => number;

/** How many steps into a cycle a hash looks. */
const CYCLE_REACH = 4;

export function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e3779b1) + 1;
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) >>> 2;
}

/**
 * Hashes all of a value that has no cycle. A value that leads to one gets a negative hash, from
 * what lies within a few steps, since equal cycles may be unrolled to different lengths.
 */
export function createHasher(options: EqualityOptions): Hasher {
  const identities = new Map<unknown, number>();
  let usable = !options.comparingExpectedFieldsOnly;
  let steps = 0;
  let depth = 0;

  function hashAtom(value: unknown): number {
    if (typeof value === 'number') {
      if (options.usingTolerance !== undefined) return 0;
      if (Object.is(value, value | 0)) return mix(1, value);
    } else if (typeof value !== 'string') {
      const identity = getOrCreate(identities, value, () => identities.size);
      return mix(2, identity);
    }
    // Not left to a Map: V8 hashes a long string by its length alone.
    const text = `${value}`;
    let hash = mix(3, (typeof value).length + text.length * 8);
    for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
    return hash;
  }

  function visit(value: unknown, scope: Scope | null, reach: number): Step<number> {
    steps++;
    if (!scope) return 0;
    if (!isObject(value)) return hashAtom(value);
    return scope.hashes.get(value)?.[reach] ?? hashObject(value, scope, reach);
  }

  function* hashObject(value: Fields, scope: Scope, reach: number): Task<number> {
    // Any level may be one that a getter made. Giving up early costs speed, never a verdict.
    limitDepth(++depth * (DEPTH_OF_NEW_OBJECT / 2));
    const shape = withoutIgnored(shapeOf(value, options.ignoringEqualsMethods), scope);
    const { category, keys, derived, labels, items = [] } = shape;
    if (category === 'placeholder') refuse();
    const anyOrder = isUnordered(shape, options);
    const start = steps;
    // Until this is overwritten, meeting the value again reads as a cycle.
    const known = getOrCreate(scope.hashes, value, () => [-1]);
    let cyclic = false;

    function* hashChild(child: unknown, key: unknown): Task<number> {
      const inner = scope.enter(key);
      const hash = yield visit(child, inner, 0);
      if (hash >= 0) return hash;
      cyclic = true;
      return reach && (yield visit(child, inner, reach - 1));
    }

    // Parts are summed, which makes their order count only where it is mixed in.
    let sum =
      category === 'equatable' ? 0 : mix(hashAtom(classOf(value).id), hashAtom(shape.essence));
    for (const key of keys) {
      if (!derived?.includes(key))
        sum += mix(hashAtom(key), 7 * (yield* hashChild(value[key], key)));
    }
    for (let index = 0; index < items.length; index++) {
      const key = labels ? labels[index] : anyOrder ? undefined : index;
      const place = labels ? yield* hashChild(key, undefined) : anyOrder ? 0 : mix(4, index);
      sum = (sum + mix(place, 7 * (yield* hashChild(items[index], key)))) | 0;
    }
    depth--;
    if (!cyclic && steps - start < WORTH_REMEMBERING) scope.hashes.delete(value);
    return (known[reach] = cyclic ? ~mix(5, sum) : mix(5, sum));
  }

  return (value, scope) => {
    try {
      if (usable) {
        const hash = run(visit(value, scope, 0));
        return hash < 0 ? run(visit(value, scope, CYCLE_REACH)) : hash;
      }
    } catch {
      // Every pair is then compared, which also reports an error with its path.
      usable = false;
    }
    return NaN;
  };
}
