import { formatValue } from '@sooth/core';
import type { LazyText } from '../metadata.js';

/** Fills each `%s` and `%d` with an argument, and appends the arguments that are left. */
export function lenientFormat(format: string, args: readonly unknown[]): LazyText {
  return () => {
    const [template, ...left] = [format, ...args].map((part) =>
      typeof part === 'string' ? part : formatValue(part),
    );
    const text = template.replace(/%[sd]/g, (slot) => left.shift() ?? slot);
    return left.length ? `${text} [${left.join(', ')}]` : text;
  };
}
