import { classOf } from './class-info.js';
import { isObject } from './primitives.js';

/** A built-in `Set` or `Map`, whose own lookup can be trusted. A subclass may have changed it. */
export function lookupOf(
  collection: unknown,
): ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | undefined {
  const id = isObject(collection) && classOf(collection).id;
  return id === 'Set' || id === 'Map' ? (collection as Set<unknown>) : undefined; // By its class.
}

/** Whether a lookup finds a key exactly where equality would. It takes 0 and -0 for one key. */
export function canLookUp(key: unknown): boolean {
  return !isObject(key) && !Object.is(key, -0);
}
