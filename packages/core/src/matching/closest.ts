import { isObject, type Fields } from '../values/primitives.js';

// It only improves a message, so it must not cost more than the verdict did.
const MAX_CANDIDATES = 2000;
const MAX_FIELDS = 50;

/** Texts that start with this many of the same characters may look the same once they are cut. */
const SHOWN_START = 60;

function mayPrintAlike(a: unknown, b: unknown): boolean {
  return (
    typeof a === typeof b &&
    !isObject(a) &&
    String(a).slice(0, SHOWN_START) === String(b).slice(0, SHOWN_START)
  );
}

/**
 * The index of the object that shares the most fields with `target`, or of a primitive that may
 * print like it, or else -1.
 */
export function closestTo(
  target: unknown,
  candidates: readonly unknown[],
  matches: (actual: unknown, expected: unknown) => boolean,
): number {
  if (!isObject(target)) {
    return candidates.slice(0, MAX_CANDIDATES).findIndex((one) => mayPrintAlike(one, target));
  }
  const keys = Object.keys(target).slice(0, MAX_FIELDS);
  const shares = (candidate: Fields, key: string): boolean => {
    try {
      return key in candidate && matches(candidate[key], target[key]);
    } catch {
      return false;
    }
  };
  const scores = candidates
    .slice(0, MAX_CANDIDATES)
    .map((one) => (isObject(one) ? 1 + keys.filter((key) => shares(one, key)).length : 0));
  return scores.indexOf(Math.max(1, ...scores));
}
