import { categoryOf, classOf } from '../values/classify.js';
import { isRawBytes } from '../values/bytes.js';
import { hasMethod, isObject, type Fields } from '../values/primitives.js';
import { shapeOf, type Shape } from '../values/shape.js';
import { hex, quote, sanitize, shorten } from './text.js';

const MAX_ITEMS = 100;
const MAX_NESTING = 6;

export function classNameOf(value: object): string {
  // Usually inherited, but big.js gives each value its own, and data may use the name for anything.
  const own: unknown = value.constructor;
  const type = typeof own === 'function' ? own : Object.getPrototypeOf(value)?.constructor;
  const name = `${type?.name ?? ''}`;
  // Built-in iterators have a tag, but no constructor of their own.
  const tag: unknown = /^(Object|Iterator|)$/.test(name) && Reflect.get(value, Symbol.toStringTag);
  return `${tag || name || '(anonymous)'}`;
}

function printPrimitive(value: unknown, width: number): string {
  if (typeof value === 'string') return quote(shorten(value, width));
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : shorten(String(value), width);
}

/** The text of an object that is best shown as one word, such as a date or a decimal. */
function summaryOf(value: Fields, { category, essence }: Shape, width: number): string | undefined {
  if (category === 'date') return Date.prototype.toJSON.call(value) ?? 'invalid';
  if (category === 'boxed' || category === 'url') return printPrimitive(essence, width);
  if (category === 'node') return quote(shorten(`${value.outerHTML ?? essence}`, width >> 1));
  const valueLike = ['equals', 'compareTo', 'comparedTo', 'cmp'].some((name) =>
    hasMethod(value, name),
  );
  if (category === 'instance' && valueLike) {
    const text = `${value}`;
    if (!text.startsWith('[object ')) return shorten(text, width);
  }
}

/**
 * Shows any value on one line of about `width` characters at most. It never throws or hangs, and
 * escapes whatever is invisible.
 */
export function formatValue(value: unknown, width = 1000): string {
  const ancestors: unknown[] = [];
  let room = width;

  function spend(text: string): string {
    room -= text.length + 2;
    return text;
  }

  function print(read: () => unknown): string {
    const depth = ancestors.length;
    try {
      const part = read();
      if (!isObject(part)) return spend(printPrimitive(part, Math.max(room, 40)));
      if (ancestors.includes(part)) return spend('<cycle>');
      ancestors.push(part);
      return printObject(part);
    } catch {
      return spend('<unreadable>');
    } finally {
      ancestors.length = depth;
    }
  }

  function printKey(key: PropertyKey): string {
    if (typeof key !== 'string') return spend(`[${String(key)}]`);
    return spend(/^[\w$]{1,80}$/.test(key) ? key : printPrimitive(key, 80));
  }

  function printObject(object: Fields): string {
    if (typeof object === 'function')
      return spend(`[function ${(object as Fields).name || '(anonymous)'}]`);
    if (categoryOf(object) === 'placeholder') return spend('satisfying(…)');
    const shape = shapeOf(object, true, MAX_ITEMS + 1);
    const { category, labels, items = [] } = shape;
    const { id } = classOf(object);
    let name = id === 'Object' || id === 'Array' ? '' : classNameOf(object);
    let { keys } = shape;
    const summary = summaryOf(object, shape, Math.max(room, 40));
    if (summary !== undefined) {
      name += `(${summary})`;
      if (category === 'instance' || category === 'node') return spend(name);
    } else if (category === 'regexp') {
      name = `${id === 'RegExp' ? '' : name}${shape.essence}`;
    } else if (category === 'error') {
      const message = print(() => object.message).slice(1, -1);
      name = `${object.name === name ? name : `${name} [${object.name}]`}: ${message}`;
      keys = keys.slice(2);
    } else if (category === 'array' && !shape.items) {
      name += `<${object.length} slots, with holes>`;
    }

    spend(name);
    const parts: string[] = [];
    const count = items.length + keys.length;
    const raw = category === 'bytes' && isRawBytes(object);
    const shown = ancestors.length > MAX_NESTING ? 0 : Math.min(count, MAX_ITEMS);
    for (let index = 0; index < shown && room > 0; index++) {
      if (index >= items.length) {
        const key = keys[index - items.length];
        parts.push(`${printKey(key)}: ${print(() => object[key])}`);
      } else {
        const label = labels ? `${print(() => labels[index])} => ` : '';
        parts.push(
          raw ? spend(hex(Number(items[index]) & 0xff, 2)) : label + print(() => items[index]),
        );
      }
    }
    // Of an iterable that was read only in part, the count is not known.
    const total =
      items.length === MAX_ITEMS + 1 && category !== 'array' ? Number(object.size) : count;
    if (parts.length < count) parts.push(`… ${total - parts.length || 'many'} more`);

    const list = category === 'array' || category === 'bytes';
    const body = list
      ? `[${parts.join(raw ? ' ' : ', ')}]`
      : count
        ? `{ ${parts.join(', ')} }`
        : '{}';
    const bare =
      !count && (shape.essence !== undefined || category === 'error' || category === 'opaque');
    return name && bare ? name : `${name} ${body}`.trim();
  }

  return sanitize(
    shorten(
      print(() => value),
      2 * width,
    ).replaceAll('\n', '\\n'),
  );
}
