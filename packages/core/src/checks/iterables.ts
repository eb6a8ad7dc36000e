import { elementsOf } from '../containment/elements.js';
import type { Result } from '../facts.js';
import { attempt } from '../refusal.js';

/** Checks that the value is an iterable that can be read to its end, and gives `onFound` its elements. */
export function findElements(
  actual: unknown,
  onFound: (elements: readonly unknown[]) => void,
): Result {
  return attempt(() => (onFound(elementsOf(actual).read()), null));
}
