/** Whether `T` is `any`. */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/** A literal or branded type as its primitive. Any other type gives `Otherwise`. */
type Widen<T, Otherwise> = T extends string
  ? string
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : T extends boolean
        ? boolean
        : Otherwise;

type Callable = (...args: never[]) => unknown;

/** Any node will do for another. Going through all that a node leads to takes the compiler seconds. */
interface DomNode {
  readonly nodeType: number;
  isEqualNode(other: never): boolean;
}

/** What a value of type `T` may be compared with: read-only, and with no literal or branded types. */
type Like<T> = T extends string | number | bigint | boolean
  ? Widen<T, never>
  : T extends Callable | Date | RegExp | ArrayBufferView
    ? T
    : T extends DomNode
      ? DomNode
      : T extends readonly (infer E)[]
        ? readonly LikePart<E>[]
        : T extends ReadonlyMap<infer K, infer V>
          ? ReadonlyMap<Like<K>, LikeOrAbsent<V>>
          : T extends ReadonlySet<infer E>
            ? ReadonlySet<Like<E>>
            : T extends object
              ? { readonly [K in keyof T]: LikePart<T[K]> }
              : T;

type LikeOrAbsent<T> = Like<T> | null | undefined;

/** A part whose type is only that of its first value, as in `[]` or `{ error: null }`, may be anything. */
type LikePart<T> = [T] extends [null | undefined] ? unknown : LikeOrAbsent<T>;

/** An expected value for an actual one of type `T`. Naming `T` itself lets generic code compile, and a declared type may hide a `null`. */
export type Expected<T> = T | LikeOrAbsent<T>;

/** `T` with every field, at every depth, optional. */
export type DeepPartial<T> = T extends
  string | number | bigint | boolean | Callable | Date | RegExp | ArrayBufferView
  ? T
  : T extends readonly (infer E)[]
    ? readonly DeepPartial<E>[]
    : T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<K, DeepPartial<V>>
      : T extends ReadonlySet<infer E>
        ? ReadonlySet<DeepPartial<E>>
        : T extends PromiseLike<infer V>
          ? PromiseLike<DeepPartial<V>>
          : T extends object
            ? { readonly [K in keyof T]?: DeepPartial<T[K]> }
            : T;

/** What a value of type `T` has an order with. Numbers and bigints mix. */
export type Bound<T> =
  | (T & {})
  | (T extends number | bigint ? number | bigint : Widen<T, unknown extends T ? T : never>);

/** The members of `T` that are `U`, or failing any, `U` itself. */
export type Only<T, U> = unknown extends T
  ? U
  : [Extract<T, U>] extends [never]
    ? U
    : Extract<T, U>;

/** The elements of an iterable. */
export type ElementOf<T> = unknown extends T ? T : T extends Iterable<infer E> ? E : never;

/** An expected element of an iterable. */
export type Element<T> = Expected<ElementOf<T>> | (T extends readonly never[] ? unknown : never);

/** The keys of a map, or of an object that serves as one. */
export type KeyOf<T> = unknown extends T
  ? T
  : T extends Iterable<readonly [infer K, unknown]>
    ? K
    : T extends object
      ? PropertyKey
      : never;

/** The values of a map, or of an object that serves as one. */
export type ValueOf<T> = unknown extends T
  ? T
  : T extends Iterable<readonly [unknown, infer V]>
    ? V
    : T extends object
      ? T[keyof T]
      : never;

/** Any key, since a test may ask about one that the type lacks. Known keys are suggested. */
export type FieldName<T> = keyof (T & {}) | (string & {}) | number | symbol;

/** The type of a field, or `unknown` if `T` has no such field. */
export type FieldOf<T, K> =
  IsAny<T> extends true ? T : K extends keyof (T & {}) ? (T & {})[K] : unknown;

/** The value of a promise, or the elements of an async iterable or a stream. */
export type Settled<T> = unknown extends T
  ? T
  : T extends PromiseLike<unknown>
    ? Awaited<T>
    : T extends AsyncIterable<infer E>
      ? E[]
      : T extends { getReader(): { read(): Promise<{ value?: infer E }> } }
        ? Exclude<E, undefined>[]
        : never;
