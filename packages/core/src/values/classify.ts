import { getOrCreate } from '../memo.js';
import { hasMethod, isIterable, type Fields } from './primitives.js';

/** Which rule of equality applies to an object. */
export type Category =
  | 'plain'
  | 'instance'
  | 'array'
  | 'set'
  | 'map'
  | 'entries'
  | 'bytes'
  | 'date'
  | 'boxed'
  | 'regexp'
  | 'url'
  | 'error'
  | 'node'
  | 'opaque'
  | 'placeholder';

export interface ClassInfo {
  /** The prototype, or for a built-in its name, which is the same in every realm. */
  readonly id: unknown;
  readonly category: Category;
  /** Names of the getters that the class and its ancestors define. */
  readonly getters: string[];
  /** Whether instances hold state that their own keys do not show. */
  readonly hidesState: boolean;
}

/** Where a placeholder's prototype keeps its check. Registered, so ESM and CommonJS copies agree. */
export const PLACEHOLDER = /* @__PURE__ */ Symbol.for('sooth.placeholder');

const BUILT_INS: Record<string, Category | undefined> = {
  Object: 'instance',
  Array: 'instance', // Real arrays are told by `Array.isArray`.
  Set: 'set',
  Map: 'map',
  URLSearchParams: 'entries',
  Headers: 'entries',
  FormData: 'entries',
  ArrayBuffer: 'bytes',
  SharedArrayBuffer: 'bytes',
  Date: 'date',
  Number: 'boxed',
  String: 'boxed',
  Boolean: 'boxed',
  BigInt: 'boxed',
  Symbol: 'boxed',
  RegExp: 'regexp',
  URL: 'url',
  Error: 'error',
  DOMException: 'error',
  Promise: 'opaque',
  WeakMap: 'opaque',
  WeakSet: 'opaque',
  // Their content can only be read asynchronously, and their getters do not show it.
  Blob: 'opaque',
  ReadableStream: 'opaque',
};

const NATIVE_SOURCE = /^function \w+\(\) {\s*\[native code]/;

// The use or declaration of a #field, or the helpers that compilers replace them with.
const PRIVATE_SOURCE = /\.#|[{};\n]\s*#[\w$]+\s*[=;}\n]|_(classP|p)rivate(Field|Add)/;

const NO_CLASS: ClassInfo = { id: 'Object', category: 'instance', getters: [], hidesState: false };

const classes = /* @__PURE__ */ new WeakMap<object, ClassInfo>();

export function describePrototype(prototype: object | null): ClassInfo {
  return prototype ? getOrCreate(classes, prototype, () => readPrototype(prototype)) : NO_CLASS;
}

function readPrototype(prototype: object): ClassInfo {
  // Fake timers put a subclass in the place of Date, and its instances are meant as plain dates.
  if (prototype === Date.prototype) return { ...NO_CLASS, id: 'Date', category: 'date' };
  const parent = describePrototype(Object.getPrototypeOf(prototype));
  const members = Object.getOwnPropertyDescriptors(prototype);
  const type = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const source =
    typeof type === 'function' && type.prototype === prototype
      ? Function.prototype.toString.call(type)
      : '';
  const name = source && type.name;
  const native = NATIVE_SOURCE.test(source);
  // Runtimes write some built-ins, such as URL, in JavaScript: those are known by being global.
  const builtIn =
    Object.hasOwn(BUILT_INS, name) && (native || Reflect.get(globalThis, name) === type);
  if (builtIn) return { ...NO_CLASS, id: name, category: BUILT_INS[name]! };
  return {
    id: native ? name : prototype,
    category: PLACEHOLDER in prototype ? 'placeholder' : parent.category,
    getters: [...parent.getters, ...Object.keys(members).filter((key) => members[key].get)],
    hidesState: parent.hidesState || native || PRIVATE_SOURCE.test(source),
  };
}

export function classOf(value: object): ClassInfo {
  return describePrototype(Object.getPrototypeOf(value));
}

/** The one place that decides what an object is, for comparing, hashing and printing alike. */
export function categoryOf(value: object): Category {
  if (typeof value === 'function') return 'opaque';
  if (Array.isArray(value)) return 'array';
  if (ArrayBuffer.isView(value)) return 'bytes';
  if (Object.getPrototypeOf(value) === Object.prototype) return 'plain';
  const { id, category } = classOf(value);
  if (id === 'Object') return 'plain';
  if (category !== 'instance') return category;
  if (hasMethod(value, 'isEqualNode')) return 'node';
  const iterator = hasMethod(value, 'next') && (isIterable(value) || Symbol.asyncIterator in value);
  return iterator ? 'opaque' : category;
}

/** Whether `equals` speaks for the object. On a plain object it is data; on a Buffer, not needed. */
export function hasEquals(value: Fields, category: Category): boolean {
  return (
    category !== 'plain' &&
    category !== 'bytes' &&
    typeof value === 'object' &&
    hasMethod(value, 'equals')
  );
}
