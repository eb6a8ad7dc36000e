import { requireKey } from '../arguments.js';
import { fact, note, verdict, type Result } from '../facts.js';
import { attempt, requireKind } from '../refusal.js';
import { isObject } from '../values/primitives.js';

/** Receives the part of a value that a check found, so that the caller can go on to check it. */
export type OnFound = (value: unknown) => void;

function field(
  wanted: boolean,
  own: boolean,
  actual: unknown,
  key: PropertyKey,
  onFound?: OnFound,
): Result {
  return attempt(() => {
    requireKey(key);
    requireKind(isObject(actual), actual, 'an object');
    const present = own ? Object.hasOwn(actual, key) : key in actual;
    if (present) onFound?.(actual[key]);
    const facts = verdict(
      present === wanted,
      actual,
      `${wanted ? '' : 'not '}to have ${own ? 'own ' : ''}field`,
      key,
    );
    if (facts && key in actual) {
      facts.push(present ? fact('with value', actual[key]) : note('the field is inherited'));
    }
    return facts;
  });
}

/** Checks that an object has a field, its own or inherited. `onFound` is given the value. */
export function hasField(actual: unknown, key: PropertyKey, onFound?: OnFound): Result {
  return field(true, false, actual, key, onFound);
}

/** Checks that an object has a field of its own. `onFound` is given the value. */
export function hasOwnField(actual: unknown, key: PropertyKey, onFound?: OnFound): Result {
  return field(true, true, actual, key, onFound);
}

/** Checks that an object lacks a field, and does not inherit it. */
export function doesNotHaveField(actual: unknown, key: PropertyKey): Result {
  return field(false, false, actual, key);
}

/** Checks that an object has no such field of its own. */
export function doesNotHaveOwnField(actual: unknown, key: PropertyKey): Result {
  return field(false, true, actual, key);
}
