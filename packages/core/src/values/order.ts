import { isNumeric, isObject } from './primitives.js';

/** Orders two values: negative, zero or positive. `NaN` says that they have no order. */
export type Comparator<T = never> = (a: T, b: T) => number;

/** The order of numbers, bigints, strings, dates, and objects that compare or count themselves. */
export function naturalOrder(a: unknown, b: unknown): number {
  if ((isNumeric(a) && isNumeric(b)) || (typeof a === 'string' && typeof b === 'string')) {
    return a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN;
  }
  if (!isObject(a) || !isObject(b)) return NaN;
  const type: unknown = a.constructor;
  const sameClass = type === b.constructor;
  for (const name of ['compareTo', 'comparedTo', 'cmp']) {
    const method = a[name];
    if (typeof method === 'function') {
      return sameClass || method === b[name] ? naturalOrder(method.call(a, b), 0) : NaN;
    }
  }
  if (sameClass) {
    if (isObject(type) && typeof type.compare === 'function') {
      return naturalOrder(type.compare(a, b), 0);
    }
    if (typeof a.compare === 'function') return naturalOrder(a.compare(b), 0);
    if (isNumeric(a.valueOf?.())) return naturalOrder(a.valueOf(), b.valueOf());
  }
  try {
    // Only a real date, of any realm, gets through `getTime`.
    return Date.prototype.getTime.call(a) - Date.prototype.getTime.call(b);
  } catch {
    return NaN;
  }
}
