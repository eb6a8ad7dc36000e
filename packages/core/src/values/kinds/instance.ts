import { getOrCreate } from '../../memo.js';
import { basisOf, NO_ANSWER, steadyAnswer } from '../getter-probe.js';
import { hiddenGetters, hidesState, withHiddenState, witnessesAgree } from '../hidden-state.js';
import type { ClassInfo, Content, ValueKind } from '../kind.js';
import { isIterable, ownKeys, ownSymbols, pick, type Fields } from '../primitives.js';
import { readerOf } from '../read.js';
import { isAsymmetricMatcher } from './placeholder.js';

const hiddenIterators = /* @__PURE__ */ new WeakMap<ClassInfo, boolean>();

function iteratesHiddenState(type: ClassInfo): boolean {
  const firstElement = (owner: Fields): unknown =>
    isIterable(owner) ? readerOf(owner).read(1)[0] : null;
  return getOrCreate(
    hiddenIterators,
    type,
    () => basisOf(firstElement, type.prototype!) === 'hidden state',
  );
}

export function showsNothing({ fields = {}, items }: Content): boolean {
  return !items && !Object.keys(fields).length && !ownSymbols(fields).length;
}

/** Adds an iterable's elements. A NodeList, for one, has each as an own key too: those are dropped. */
export function withElements(content: Content, value: Iterable<unknown>, max?: number): Content {
  const items = readerOf(value).read(max);
  const { fields = {} } = content;
  const repeatsElement = (key: PropertyKey): boolean =>
    key !== 'length' && Object.hasOwn(items, key) && Reflect.get(items, key) === fields[key];
  const keys = ownKeys(fields).filter((key) => !repeatsElement(key));
  return { ...content, fields: pick(fields, keys), items };
}

function showsAllItsKeys(value: Fields): boolean {
  const { length } = Object.keys(value);
  return length > 0 && length === Object.getOwnPropertyNames(value).length;
}

/** The value, or a copy that also has the answers of its own getters that are not enumerable. */
function withOwnGetters(value: Fields): Fields {
  if (showsAllItsKeys(value)) return value;
  const answers = Object.entries(Object.getOwnPropertyDescriptors(value))
    .flatMap(([key, { get, enumerable }]) =>
      get && !enumerable ? [[key, steadyAnswer((owner) => get.call(owner), value)]] : [],
    )
    .filter(([, answer]) => answer !== NO_ANSWER);
  return answers.length ? { ...value, ...Object.fromEntries(answers) } : value;
}

/** What is left to go by, where no key, getter or iterator shows anything. */
function lastResort(value: Fields, type: ClassInfo): Content {
  const keys = Reflect.ownKeys(value).filter((key) => typeof value[key] !== 'function');
  if (keys.length) return { fields: pick(value, keys) };
  if (!hidesState(type)) return { fields: value };
  // Each of these getters throws. Left to be read, one ends the comparison with its path and error.
  const throwing = hiddenGetters(type).map((key) => [
    key,
    { enumerable: true, get: () => value[key] },
  ]);
  return throwing.length
    ? { fields: Object.defineProperties({}, Object.fromEntries(throwing)) }
    : { essence: value };
}

/** Instances of any class that has no kind of its own. */
export const instanceKind: ValueKind = {
  name: 'object',
  restsOnFields: (actual, expected, type) =>
    !type.iterates &&
    !('equals' in expected) &&
    !isAsymmetricMatcher(expected) &&
    showsAllItsKeys(expected) &&
    showsAllItsKeys(actual) &&
    (type.isTransparent || witnessesAgree(actual, expected, type)),
  content(value, type, maxItems) {
    const content = withHiddenState(value, type, withOwnGetters(value));
    const isBlank = showsNothing(content);
    if (isIterable(value) && (isBlank || hidesState(type) || iteratesHiddenState(type))) {
      return withElements(content, value, maxItems);
    }
    return isBlank ? lastResort(value, type) : content;
  },
};
