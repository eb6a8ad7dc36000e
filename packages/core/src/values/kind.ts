import { categoryOf } from './classify.js';
import { hasMethod, isIterable, isObject, isThenable } from './primitives.js';

/** The family of checks that suits a value. */
export type Kind =
  'string' | 'number' | 'function' | 'promise' | 'error' | 'map' | 'iterable' | 'object' | 'value';

export function isStream(value: unknown): boolean {
  return hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader');
}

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
    const category = categoryOf(value);
    if (category === 'error' || category === 'map') return category;
    if (isIterable(value)) return 'iterable';
    return isThenable(value) || isStream(value) ? 'promise' : 'object';
  } catch {
    return 'object';
  }
}
