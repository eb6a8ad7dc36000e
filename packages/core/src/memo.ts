/** Work of fewer steps than this is cheaper to repeat than to remember. */
export const WORTH_REMEMBERING = 64;

/** Something known about pairs of objects, by the first and then the second. */
export type PairMap<T> = Map<unknown, Map<unknown, T>>;

export function getOrCreate<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

export function rowOf<T>(pairs: PairMap<T>, first: unknown): Map<unknown, T> {
  return getOrCreate(pairs, first, () => new Map());
}
