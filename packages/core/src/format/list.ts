import { equalityOf } from '../equality/equal.js';
import type { Fact } from '../facts.js';
import { formatValue } from './value.js';

const LIST_WIDTH = 600;

export function formatElement(element: unknown): string {
  return formatValue(element, LIST_WIDTH / 2);
}

/** A fact such as `missing (4): "a" [3 copies], "b"`, or none if there are no elements. */
export function listFacts<T>(
  key: string,
  elements: readonly T[],
  show: (element: T) => string = formatElement,
): Fact[] {
  const parts: string[] = [];
  let length = 0;
  let left = elements.length;
  for (const group of equalityOf().group(elements)) {
    if (length > LIST_WIDTH) {
      parts.push(`… ${left} more`);
      break;
    }
    const part = show(elements[group[0]]) + (group.length > 1 ? ` [${group.length} copies]` : '');
    parts.push(part);
    length += part.length + 2;
    left -= group.length;
  }
  return length
    ? [{ key: `${key} (${elements.length})`, value: elements, text: parts.join(', ') }]
    : [];
}
