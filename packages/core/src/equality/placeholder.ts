import { answerOf, runCheck } from '../arguments.js';
import { butWas, fact, type Check, type Result } from '../facts.js';
import { isKind } from '../values/classify.js';
import { PLACEHOLDER } from '../values/kinds/placeholder.js';
import { hasMethod, isObject, ownKeys, type Fields } from '../values/primitives.js';
import { listOf } from '../values/read.js';
import type { EqualityOptions } from './options.js';

/** Compares two values apart from the comparison that is under way. */
export type Compare = (actual: unknown, expected: unknown, options?: EqualityOptions) => boolean;

/** Jest and Vitest compare in this way inside their placeholders. */
const AS_IN_JEST: EqualityOptions = { ignoringClasses: true, ignoringUndefinedFields: true };

/**
 * Stands, inside an expected value, for anything that passes `check`. It is typed as the value
 * that it stands for, so that it fits wherever that would.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- fits anywhere when nothing infers T
export function satisfying<T = any>(check: Check<NoInfer<T>>): T {
  return Object.create({ [PLACEHOLDER]: check });
}

export function isPlaceholder(value: unknown): value is Fields {
  return isKind(value, 'placeholder');
}

/** Jest's and Vitest's own comparison takes any two sets, maps or private fields for equal. */
function holdsSample(matcher: Fields, actual: unknown, compare: Compare): boolean {
  const { sample } = matcher;
  if (matcher.inverse || !isObject(sample) || !isObject(actual)) return true;
  const matches = (found: unknown, wanted: unknown): boolean => compare(found, wanted, AS_IN_JEST);
  switch (String(matcher)) {
    case 'ObjectContaining':
      return ownKeys(sample).every((key) => matches(actual[key], sample[key]));
    case 'ArrayContaining':
      return listOf(sample).every((one) => listOf(actual).some((found) => matches(found, one)));
    default:
      return true;
  }
}

function foreignVerdict(matcher: Fields, actual: unknown, compare: Compare): boolean {
  if (!hasMethod(matcher, 'asymmetricMatch')) {
    return hasMethod(matcher, 'test') && answerOf(matcher.test(actual)); // Sinon
  }
  if ('$$typeof' in matcher) {
    return answerOf(matcher.asymmetricMatch(actual)) && holdsSample(matcher, actual, compare);
  }
  // Jasmine's placeholders are handed the means to compare, and pass values in either order.
  const equals = (a: unknown, b: unknown): boolean => compare(a, b) || compare(b, a);
  const contains = (list: object, wanted: unknown): boolean =>
    listOf(list).some((found) => equals(found, wanted));
  return answerOf(matcher.asymmetricMatch(actual, { equals, contains }));
}

/** Puts a value to the test of a placeholder: Sooth's own, or Jest's, Vitest's, Jasmine's or Sinon's. */
export function placeholderResult(placeholder: Fields, actual: unknown, compare: Compare): Result {
  // Two meet when missing elements are grouped for a message. Neither is a value to check.
  if (isPlaceholder(actual)) return [butWas(actual)];
  if (PLACEHOLDER in placeholder) {
    return runCheck(placeholder[PLACEHOLDER] as Check, actual); // `runCheck` verifies it.
  }
  return foreignVerdict(placeholder, actual, compare)
    ? null
    : [fact('expected to match', placeholder), butWas(actual)];
}
