import { getOrCreate, type PairMap } from '../memo.js';
import type { Shape } from '../values/shape.js';

/**
 * A place in a value, as far as ignored paths can tell places apart. One object may be equal in
 * one scope and not in another, so each scope remembers its own results.
 */
export interface Scope {
  /** The scope under `key`, or `null` if that key is ignored. With no key, only wildcards match. */
  enter(key?: unknown): Scope | null;
  readonly verdicts: PairMap<boolean>;
  readonly hashes: Map<unknown, number[]>;
}

/** What is left of a pattern after `key`: nothing on a mismatch, and `''` on a full match. */
function advance(pattern: string, key: unknown): string[] {
  const [head, ...tail] = pattern.split('.');
  const rest = tail.join('.');
  if (head === '**') return [pattern, ...advance(rest || '*', key)];
  return head === '*' || head === (typeof key === 'number' ? `${key}` : key) ? [rest] : [];
}

export function rootScope(ignoredPaths: readonly string[] = []): Scope {
  const scopes = new Map<string, Scope>();

  function scopeOf(patterns: string[]): Scope {
    const distinct = [...new Set(patterns)].sort();
    return getOrCreate(scopes, JSON.stringify(distinct), () => {
      const children = new Map<unknown, Scope | null>();
      const childOf = (key: unknown): Scope | null => {
        const rests = distinct.flatMap((pattern) => advance(pattern, key));
        return rests.includes('') ? null : scopeOf(rests);
      };
      const scope: Scope = {
        enter: (key) => (distinct.length ? getOrCreate(children, key, () => childOf(key)) : scope),
        verdicts: new Map(),
        hashes: new Map(),
      };
      return scope;
    });
  }

  // Paths may be pasted from a failure message, as in `[0].id`.
  return scopeOf(
    ignoredPaths.map((path) => path.replace(/\[(\d+|\*)]/g, '.$1').replace(/^\./, '')),
  );
}

/** Takes the ignored keys and map entries out of a shape. */
export function withoutIgnored(shape: Shape, scope: Scope): Shape {
  const { keys, labels, items } = shape;
  shape.keys = keys.filter((key) => scope.enter(key));
  if (labels) {
    shape.items = Array.from(items!).filter((_, index) => scope.enter(labels[index]));
    shape.labels = labels.filter((label) => scope.enter(label));
  }
  return shape;
}
