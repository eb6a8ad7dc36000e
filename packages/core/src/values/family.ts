import { classify } from './classify.js';
import { errorKind } from './kinds/error.js';
import { mapKind } from './kinds/map.js';
import { isIterable, isObject, isStream, isThenable } from './primitives.js';

/** The family of checks that suits a value. */
export type Kind =
  'string' | 'number' | 'function' | 'promise' | 'error' | 'map' | 'iterable' | 'object' | 'value';

/**
 * Tells which family of checks suits a value, across realms and without throwing. Bigints are
 * `number`; thenables, async iterables and streams are `promise`; other primitives are `value`.
 */
export function kindOf(value: unknown): Kind {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'function') return 'function';
  if (!isObject(value)) return 'value';
  try {
    const kind = classify(value);
    if (kind === errorKind) return 'error';
    if (kind === mapKind) return 'map';
    if (isIterable(value)) return 'iterable';
    return isThenable(value) || isStream(value) ? 'promise' : 'object';
  } catch {
    return 'object';
  }
}
