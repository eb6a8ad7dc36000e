/** Any object or function, seen as something whose properties can be read. */
export type Fields = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function isFiniteNumeric(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || Number.isFinite(value);
}

export function isEnumerable(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** Asks with `in` first, since a deep mock makes up, and keeps, whatever is read from it. */
export function hasMethod<K extends PropertyKey>(
  value: unknown,
  name: K,
): value is Record<K, (...args: unknown[]) => unknown> {
  return isObject(value) && name in value && typeof value[name] === 'function';
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return hasMethod(value, Symbol.iterator);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, 'then');
}

export function isStream(value: unknown): boolean {
  return hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader');
}

export function ownSymbols(value: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(value);
  return symbols.length ? symbols.filter((symbol) => isEnumerable(value, symbol)) : symbols;
}

/** Own enumerable keys, strings and then symbols. */
export function ownKeys(value: object): PropertyKey[] {
  const symbols = ownSymbols(value);
  return symbols.length ? [...Object.keys(value), ...symbols] : Object.keys(value);
}

/** A new object with just these properties of `value`. */
export function pick(value: Fields, keys: readonly PropertyKey[]): Fields {
  return Object.fromEntries(keys.map((key) => [key, value[key]]));
}

/** Tells whether a callback returned a promise, and if so keeps it from rejecting unhandled. */
export function discardIfPromise(result: unknown): boolean {
  if (!isThenable(result)) return false;
  Promise.resolve(result).catch(() => {});
  return true;
}
