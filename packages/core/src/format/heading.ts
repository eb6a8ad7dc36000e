import { classOf } from '../values/classify.js';
import { hasMethod, type Fields } from '../values/primitives.js';
import type { Shape } from '../values/shape.js';
import { quote, shorten } from './text.js';

export function classNameOf(value: object): string {
  // Usually inherited, but big.js gives each value its own, and data may use the name for anything.
  const own: unknown = value.constructor;
  const type = typeof own === 'function' ? own : Object.getPrototypeOf(value)?.constructor;
  const name = `${type?.name ?? ''}`;
  // Built-in iterators have a tag, but no constructor of their own.
  const tag: unknown = /^(Object|Iterator|)$/.test(name) && Reflect.get(value, Symbol.toStringTag);
  return `${tag || name || '(anonymous)'}`;
}

export function printPrimitive(value: unknown, width: number): string {
  if (typeof value === 'string') return quote(shorten(value, width));
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : shorten(String(value), width);
}

/** The whole text of an object whose fields would only obscure it, such as a decimal or a node. */
export function summaryOf(
  value: Fields,
  { category, essence }: Shape,
  width: number,
): string | undefined {
  if (category === 'placeholder') return 'satisfying(…)';
  if (typeof value === 'function') return `[function ${(value as Fields).name || '(anonymous)'}]`;
  if (category === 'node') {
    return `${classNameOf(value)}(${printPrimitive(`${value.outerHTML ?? essence}`, width >> 1)})`;
  }
  const valueLike = ['equals', 'compareTo', 'comparedTo', 'cmp'].some((name) =>
    hasMethod(value, name),
  );
  const text = category === 'instance' && valueLike ? `${value}` : '[object ';
  return text.startsWith('[object ') ? undefined : `${classNameOf(value)}(${shorten(text, width)})`;
}

/** What comes before an object's items and fields: its class, and its essence if it has one. */
export function headingOf(
  value: Fields,
  { category, essence, items }: Shape,
  width: number,
): string {
  const { id } = classOf(value);
  const name = id === 'Object' || id === 'Array' || id === 'RegExp' ? '' : classNameOf(value);
  if (category === 'date') return `${name}(${Date.prototype.toJSON.call(value) ?? 'invalid'})`;
  if (category === 'boxed' || category === 'url') {
    return `${name}(${printPrimitive(essence, width)})`;
  }
  if (category === 'regexp') return `${name}${essence}`;
  if (category === 'array' && !items) return `${name}<${value.length} slots, with holes>`;
  if (category !== 'error') return name;
  const label = value.name === name ? name : `${name} [${String(value.name)}]`;
  return `${label}: ${shorten(String(value.message), width)}`;
}
