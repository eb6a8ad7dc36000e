import { answerOf, runCheck } from '../arguments.js';
import { butWas, type Check, type Result } from '../facts.js';
import { limitDepth } from '../limits.js';
import { categoryOf, classOf, PLACEHOLDER } from '../values/classify.js';
import { hasMethod, isObject, ownKeys, type Fields } from '../values/primitives.js';
import { bytesOf, firstDifferingByte, isRawBytes } from '../values/bytes.js';
import { shapeOf, type Shape } from '../values/shape.js';
import type { EqualityOptions } from './options.js';
import { childPair, refuseAt, type Pair } from './pair.js';
import { withoutIgnored } from './scope.js';

/** Two objects of one kind, laid side by side. They are equal if all their parts are. */
export interface Parts {
  actual: Shape;
  expected: Shape;
  shared: PropertyKey[];
  missing: PropertyKey[];
  unexpected: PropertyKey[];
  anyOrder: boolean;
}

export function isUnordered({ category }: Shape, options: EqualityOptions): boolean {
  return (
    category === 'set' ||
    category === 'map' ||
    (category === 'array' && !!options.ignoringArrayOrder)
  );
}

function isPlaceholder(value: unknown): value is Fields {
  return isObject(value) && categoryOf(value) === 'placeholder';
}

/** The result of the expected side's check, or `undefined` if that is no placeholder. */
export function placeholderResult({ actual, expected }: Pair): Result | undefined {
  if (!isPlaceholder(expected)) return undefined;
  // Two meet when missing elements are grouped for a message. Neither is a value to check.
  if (isPlaceholder(actual)) return [butWas(actual)];
  return runCheck(expected[PLACEHOLDER] as Check, actual); // `runCheck` verifies it.
}

function ask(a: Fields, method: string, b: Fields): boolean {
  return hasMethod(a, method) && answerOf(a[method](b));
}

function split(pair: Pair, options: EqualityOptions): boolean | Parts {
  const { actual, expected, scope } = pair;
  const result = placeholderResult(pair);
  if (result !== undefined) return !result;
  if (!isObject(actual) || !isObject(expected)) {
    const numbers = typeof actual === 'number' && typeof expected === 'number';
    return numbers && Math.abs(actual - expected) <= (options.usingTolerance ?? -1);
  }
  limitDepth(pair.depth);

  const partial = options.comparingExpectedFieldsOnly;
  const wanted = shapeOf(expected, options.ignoringEqualsMethods);
  const { category } = wanted;
  const fieldsOnly = partial && !wanted.items && (category === 'plain' || category === 'instance');
  const found: Shape = fieldsOnly
    ? { category, keys: [] }
    : shapeOf(actual, options.ignoringEqualsMethods);
  if (found.category !== category || !Object.is(found.essence, wanted.essence)) return false;

  const sameClass = classOf(actual).id === classOf(expected).id;
  if (category === 'equatable') {
    // Asked both ways, and only of relatives, since `equals` may be one-sided or coerce.
    const related = sameClass || actual.equals === expected.equals;
    return related && ask(actual, 'equals', expected) && ask(expected, 'equals', actual);
  }
  if (!sameClass && (!partial || category === 'bytes')) return false;
  if (category === 'node') return ask(actual, 'isEqualNode', expected);
  if (category === 'bytes') {
    if (firstDifferingByte(bytesOf(actual), bytesOf(expected)) < 0) return true;
    // Raw bytes are one difference. Wider elements are numbers, and NaN has many encodings.
    if (isRawBytes(actual) && !options.usingTolerance) return false;
  }
  if (category === 'array' && !(found.items && wanted.items)) {
    found.items = wanted.items = undefined;
    found.keys = ['length', ...ownKeys(actual)];
    wanted.keys = ['length', ...ownKeys(expected)];
  }
  if (!found.items !== !wanted.items) return false;

  const foundKeys = new Set(withoutIgnored(found, scope!).keys);
  const shared: PropertyKey[] = [];
  const missing: PropertyKey[] = [];
  for (const key of withoutIgnored(wanted, scope!).keys) {
    (foundKeys.delete(key) || (partial && key in actual) ? shared : missing).push(key);
  }
  const unexpected = partial ? [] : [...foundKeys];
  const anyOrder = isUnordered(wanted, options);
  return { actual: found, expected: wanted, shared, missing, unexpected, anyOrder };
}

/** Settles a pair of values that are not identical, or breaks it into the parts that will. */
export function partsOf(pair: Pair, options: EqualityOptions): boolean | Parts {
  try {
    return split(pair, options);
  } catch (thrown) {
    refuseAt(pair, thrown);
  }
}

/** An item of each side, by its index there. Where `found` is -1, only the expected one counts. */
export function itemPair(parent: Pair, parts: Parts, found: number, wanted: number): Pair {
  const { actual, expected, anyOrder } = parts;
  const { labels } = expected;
  const index = found < 0 ? wanted : found;
  const label = wanted < 0 ? actual.labels?.[found] : labels?.[wanted];
  const scope = parent.scope!.enter(labels ? label : anyOrder ? undefined : index);
  const access = labels && (isObject(label) ? 'values' : 'get');
  const key = access === 'get' ? label : index;
  return childPair(parent, actual.items![found], expected.items![wanted], scope, key, access);
}

/** A map key of each side, by its index there. */
export function labelPair(parent: Pair, parts: Parts, found: number, wanted: number): Pair {
  const { actual, expected } = parts;
  const scope = parent.scope!.enter();
  const index = found < 0 ? wanted : found;
  return childPair(parent, actual.labels![found], expected.labels![wanted], scope, index, 'keys');
}
