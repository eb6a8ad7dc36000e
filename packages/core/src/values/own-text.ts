import { classOf } from './class-info.js';
import { classify } from './classify.js';
import { hasMethod, type Fields } from './primitives.js';

const VALUE_METHODS = ['equals', 'compareTo', 'comparedTo', 'cmp', 'compare'];

/** How a value such as a decimal, a version or a moment writes itself. Its fields would obscure it. */
export function ownTextOf(value: Fields): string | undefined {
  try {
    const type = classOf(value);
    const { name } = classify(value, type);
    if (type.id === 'Object' || (name !== 'object' && name !== 'platform')) return;
    // A moment's `toString` leaves out the milliseconds.
    if (hasMethod(value, 'toISOString')) return String(value.toISOString());
    if (hasMethod(value, 'save') || !VALUE_METHODS.some((name) => hasMethod(value, name))) return;
    const text = String(value);
    return text.includes('[object ') ? undefined : text;
  } catch {
    return undefined;
  }
}
