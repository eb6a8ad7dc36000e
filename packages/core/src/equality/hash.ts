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

function mix(hash: number, part: number): number {
  const product = Math.imul(Math.imul(hash, 0x9e3779b1) + part + 1, 0x2c1b3c6d);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) >>> 2;
}

/**
 * Hashes all of a value that has no cycle. A value that leads to one gets a negative hash, from
 * what lies within a few steps, since equal cycles may be unrolled to different lengths.
 *
 * An object's hash comes from the sum of its children's, each mixed with its key or index. Symbol
 * keys and the extra keys of arrays are slow to list and seldom matter, so they are left out.
 */
export function createHasher(options: EqualityOptions): Hasher {
  const identities = new Map<unknown, number>();
  let usable = !options.comparingExpectedFieldsOnly;
  let steps = 0;
  let depth = 0;

  function identify(value: unknown): number {
    return identities.get(value) ?? identities.set(value, mix(2, identities.size)).get(value)!;
  }

  function hashAtom(value: unknown): number {
    if (typeof value === 'number') {
      if (options.usingTolerance !== undefined) return 0;
      if (Object.is(value, value | 0)) return mix(1, value);
    } else if (typeof value !== 'string') {
      return identify(value);
    }
    // Not left to a Map: V8 hashes a long string by its length alone.
    const text = `${value}`;
    let hash = text === value ? 3 : 4;
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(index), 0x9e3779b1);
    }
    return mix(3, hash);
  }

  /** The fast path, for small plain data. It gives what `hashObject` would, or gives up with -1. */
  function hashSmall(value: unknown, scope: Scope | null, lastStep: number): number {
    if (!scope) return 0;
    if (!isObject(value)) return hashAtom(value);
    const array = Array.isArray(value);
    if (Object.getPrototypeOf(value) !== (array ? Array : Object).prototype) return -1;
    const keys = array ? undefined : Object.keys(value);
    const count = keys?.length ?? (value.length as number); // It is an array.
    if ((steps += count) > lastStep || (array && options.ignoringArrayOrder)) return -1;
    let sum = 0;
    for (let index = 0; index < count; index++) {
      const key = keys?.[index] ?? index;
      const inner = scope.enter(key);
      const child = inner && value[key];
      const hash = array && !(key in value) ? -1 : hashSmall(child, inner, lastStep);
      if (hash < 0) return -1;
      if (inner) sum += mix(array ? index : identify(key), hash);
    }
    return mix(identify(array ? 'Array' : 'Object'), sum | 0);
  }

  function visit(value: unknown, scope: Scope | null, reach: number): Step<number> {
    const known = isObject(value) ? scope?.hashes.get(value)?.[reach] : undefined;
    if (known !== undefined) return known;
    // In a cycle or deep in a long chain, trying the fast path at every level would only multiply the work.
    const hash = hashSmall(value, scope, ++steps + (reach || depth > 8 ? 0 : WORTH_REMEMBERING));
    return hash < 0 ? hashObject(value as Fields, scope!, reach) : hash; // Only an object is given up on.
  }

  function* hashObject(value: Fields, scope: Scope, reach: number): Task<number> {
    // Any level may be one that a getter made. Giving up early costs speed, never a verdict.
    limitDepth(++depth * (DEPTH_OF_NEW_OBJECT / 2));
    const shape = withoutIgnored(shapeOf(value, options.ignoringEqualsMethods), scope);
    const { category, essence, derived, labels, items = [] } = shape;
    if (category === 'placeholder') refuse();
    const keys =
      category === 'array' && shape.items
        ? []
        : shape.keys.filter((key) => typeof key === 'string' && !derived?.includes(key));
    const anyOrder = isUnordered(shape, options);
    const start = steps;
    // Until this is overwritten, meeting the value again reads as a cycle.
    const known = getOrCreate(scope.hashes, value, () => [-1]);
    let cyclic = false;
    let sum = essence === undefined ? 0 : hashAtom(essence);

    for (let index = -keys.length; index < items.length; index++) {
      const key =
        index < 0 ? keys.at(index) : labels ? labels[index] : anyOrder ? undefined : index;
      const inner = scope.enter(key);
      if (!inner) continue;
      let place = index < 0 ? identify(key) : anyOrder ? 0 : index;
      const children = index < 0 ? [value[key as string]] : [items[index]]; // Filtered above.
      if (index >= 0 && labels) children.push(key);
      for (const [position, child] of children.entries()) {
        const where = position ? scope.enter() : inner;
        let hash = yield visit(child, where, 0);
        if (hash < 0) {
          cyclic = true;
          hash = reach && (yield visit(child, where, reach - 1));
        }
        place = mix(place, hash);
      }
      sum = (sum + place) | 0;
    }

    depth--;
    if (!cyclic && steps - start < WORTH_REMEMBERING) scope.hashes.delete(value);
    const hash = mix(category === 'equatable' ? 0 : identify(classOf(value).id), sum);
    return (known[reach] = cyclic ? ~hash : hash);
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
