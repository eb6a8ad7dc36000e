import { bytesOf } from './bytes.js';
import { categoryOf, classOf, hasEquals, type Category } from './classify.js';
import { isDense, isIterable, isObject, ownKeys, type Fields } from './primitives.js';
import { readerOf } from './read.js';

/** All that counts about an object. Comparing, hashing and printing each read only this. */
export interface Shape {
  category: Category | 'equatable';
  /** One value that stands for the content, such as a date's time. Compared by `Object.is`. */
  essence?: unknown;
  /** The properties that count. */
  keys: PropertyKey[];
  /** Those of `keys` whose getter makes a new instance on every read. */
  derived?: PropertyKey[];
  /** Elements, members or a map's values. A sparse array has none: its indices are `keys`. */
  items?: ArrayLike<unknown>;
  /** The key of each of a map's `items`. */
  labels?: unknown[];
}

function makesNewInstances(value: Fields, getter: string): boolean {
  try {
    const first = value[getter];
    return isObject(first) && first !== value[getter] && classOf(first).getters.length > 0;
  } catch {
    // Whoever reads the getter next meets the error too, and knows its path.
    return false;
  }
}

export function shapeOf(value: Fields, ignoreEquals?: boolean, maxItems?: number): Shape {
  const category = categoryOf(value);
  if (!ignoreEquals && hasEquals(value, category)) return { category: 'equatable', keys: [] };
  if (category === 'opaque') return { category, essence: value, keys: [] };
  if (category === 'node') return { category, essence: value.textContent, keys: [] };
  if (category === 'bytes') {
    // A view with a length is a typed array.
    const items = 'length' in value ? (value as unknown as Uint8Array) : bytesOf(value);
    return { category, items, keys: [] };
  }

  // Runtimes keep the inner state of web classes under symbols.
  let keys = category === 'url' || category === 'entries' ? Object.keys(value) : ownKeys(value);
  const shape: Shape = { category, keys };
  if (category === 'plain') return shape;

  const { getters, hidesState } = classOf(value);
  const hidden = hidesState || (category === 'instance' && !keys.length);
  if (Array.isArray(value)) {
    if (isDense(keys, value.length)) {
      shape.items = value;
      keys = keys.slice(value.length);
    }
  } else if (category === 'date' || category === 'boxed') {
    shape.essence = value.valueOf();
  } else if (category === 'regexp') {
    shape.essence = `/${value.source}/${value.flags}`;
  } else if (category === 'url') {
    shape.essence = value.href;
  } else if (category === 'error') {
    const present = ['cause', 'errors'].filter((key) => key in value);
    keys = ['name', 'message', ...present, ...keys].filter((key) => key !== 'stack');
  } else if (isIterable(value) && (hidden || category !== 'instance')) {
    const items = (shape.items = readerOf(value).read(maxItems));
    // A NodeList, for one, has each element as an own key too.
    keys = keys.filter(
      (key) =>
        !(key !== 'length' && Object.hasOwn(items, key) && Reflect.get(items, key) === value[key]),
    );
    if (category === 'map' || category === 'entries') {
      const entries = items as [unknown, unknown][]; // As these built-ins iterate.
      shape.labels = entries.map((entry) => entry[0]);
      shape.items = entries.map((entry) => entry[1]);
    }
  }

  if (hidden) {
    keys = [...keys, ...getters];
    shape.derived = getters.filter((getter) => makesNewInstances(value, getter));
  }
  if (hidesState && category === 'instance' && !keys.length && !shape.items) {
    return { category: 'opaque', essence: value, keys };
  }
  shape.keys = hidden || category === 'error' ? [...new Set(keys)] : keys;
  return shape;
}
