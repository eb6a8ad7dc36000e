// A stand-in has an object's prototype and all that Sooth can see of it, and no hidden state.
import { isObject, pick, type Fields } from './primitives.js';

/** How far into an answer its gist goes. */
const GIST_DEPTH = 3;

export function isData(value: unknown): value is Fields {
  return (
    Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype)
  );
}

/** Enough of a value to tell it from a default, or to see it change, although it may be made anew. */
export function gistOf(value: unknown, depth = GIST_DEPTH): unknown {
  if (value instanceof Date) return value.getTime();
  if (value instanceof Map || value instanceof Set) return value.size;
  if (!isData(value)) return value;
  // Data is known by how many parts it has that are there.
  const parts = Object.values(value).filter((part) => part !== undefined);
  const inner = depth > 1 ? parts.filter(isData) : [];
  return inner.reduce((count, part) => count + Number(gistOf(part, depth - 1)), parts.length);
}

/** The built-in content of a collection or a date, in a new one. */
function copyOfContent(value: unknown): object | undefined {
  if (Array.isArray(value)) return [...value.values()];
  if (value instanceof Map) return new Map(value);
  if (value instanceof Set) return new Set(value);
  return value instanceof Date ? new Date(value) : undefined;
}

/** Its fields are copies too, so that a getter that sorts or empties one leaves the real one alone. */
export function standInFor(value: Fields): Fields {
  const fields: Fields = {
    ...(value instanceof Error && pick(Object(value), ['message', 'stack'])),
    ...value,
  };
  for (const key in fields) {
    const field = fields[key];
    if (!isObject(field)) continue;
    const copy = copyOfContent(field) ?? (isData(field) && { ...field });
    if (copy) fields[key] = Object.setPrototypeOf(copy, Object.getPrototypeOf(field));
  }
  const content = copyOfContent(value);
  return Object.setPrototypeOf(
    content ? Object.assign(content, fields) : fields,
    Object.getPrototypeOf(value),
  );
}

/** Tells whether a stand-in has changed from what it was when this was called. */
export function watchForChange(standIn: Fields): () => boolean {
  const state = (): unknown[] =>
    [standIn, ...Reflect.ownKeys(standIn).map((key) => standIn[key])].map((one) => gistOf(one, 1));
  const before = state();
  return () => {
    const after = state();
    return after.length !== before.length || after.some((one, at) => !Object.is(one, before[at]));
  };
}
