import { quickEqual } from '../equality/quick.js';
import { isObject } from '../values/primitives.js';

// It only improves a message, so it must not cost more than the verdict did.
const MAX_CANDIDATES = 2000;
const MAX_FIELDS = 50;

/** The index of the object that shares the most fields with `target`, or -1 if either is none. */
export function closestTo(target: unknown, candidates: readonly unknown[]): number {
  if (!isObject(target)) return -1;
  const keys = Object.keys(target).slice(0, MAX_FIELDS);
  const scores = candidates
    .slice(0, MAX_CANDIDATES)
    .map((candidate) =>
      isObject(candidate)
        ? 1 + keys.filter((key) => quickEqual(candidate[key], target[key])).length
        : 0,
    );
  return scores.indexOf(Math.max(1, ...scores));
}
