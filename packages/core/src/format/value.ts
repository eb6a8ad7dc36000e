import { isRawBytes } from '../values/bytes.js';
import { isObject, type Fields } from '../values/primitives.js';
import { shapeOf } from '../values/shape.js';
import { headingOf, printPrimitive, summaryOf } from './heading.js';
import { hex, sanitize, shorten } from './text.js';

const MAX_ITEMS = 100;
const MAX_NESTING = 6;

/** A word is never cut shorter than this, however little room is left. */
const MIN_WIDTH = 40;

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
      if (!isObject(part)) return spend(printPrimitive(part, Math.max(room, MIN_WIDTH)));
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
    const shape = shapeOf(object, true, MAX_ITEMS + 1);
    const summary = summaryOf(object, shape, Math.max(room, MIN_WIDTH));
    if (summary) return spend(summary);

    const { category, labels, items = [] } = shape;
    const name = spend(headingOf(object, shape, Math.max(room, MIN_WIDTH)));
    // An error's first two keys are its name and message, which the heading shows.
    const keys = category === 'error' ? shape.keys.slice(2) : shape.keys;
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

  const text = print(() => value).replaceAll('\n', '\\n');
  return sanitize(shorten(text, 2 * width));
}
