// How many arguments each assertion takes, and what somebody who gave others probably meant.
import { textFact, type Fact } from '@sooth/core';

/** The least and the most arguments that a method takes. */
export type Arity = readonly [least: number, most: number];

export const ANY_ARGUMENTS: Arity = [0, Infinity];

const SOME_ARGUMENTS: Arity = [1, Infinity];

/** The methods that do not take exactly as many arguments as they declare. */
const ARITIES: Record<string, Arity | undefined> = {
  containsExactly: ANY_ARGUMENTS,
  ignoringFields: ANY_ARGUMENTS,
  wasCalledWith: ANY_ARGUMENTS,
  wasLastCalledWith: ANY_ARGUMENTS,
  wasNotCalledWith: ANY_ARGUMENTS,
  containsAllOf: SOME_ARGUMENTS,
  containsAnyOf: SOME_ARGUMENTS,
  containsAtLeast: SOME_ARGUMENTS,
  containsNoneOf: SOME_ARGUMENTS,
  isAnyOf: SOME_ARGUMENTS,
  isNoneOf: SOME_ARGUMENTS,
  eachElement: [0, 1],
  eachMember: [0, 1],
  isInOrder: [0, 1],
  isInStrictOrder: [0, 1],
  fails: [0, 2],
  rejection: [0, 2],
  throws: [0, 2],
  displayingDiffsPairedBy: [1, 2],
  factValue: [1, 2],
  isApproximately: [1, 2],
};

/** What to write in place of a call with too many arguments. */
const FOR_SURPLUS: Record<string, string | undefined> = {
  contains: 'containsAtLeast(a, b), or on a string contains(a).contains(b)',
  containsAllIn: 'containsAllOf(a, b)',
  containsAnyIn: 'containsAnyOf(a, b)',
  containsAtLeastElementsIn: 'containsAtLeast(a, b)',
  containsExactlyElementsIn: 'containsExactly(a, b)',
  containsExactlyIn: 'containsExactly(a, b)',
  containsKey: 'containsEntry(key, value)',
  containsNoneIn: 'containsNoneOf(a, b)',
  doesNotContain: 'containsNoneOf(a, b), or on a string doesNotContain(a).doesNotContain(b)',
  doesNotContainKey: 'doesNotContainEntry(key, value)',
  doesNotHaveField: 'field(key).isNotEqualTo(value)',
  doesNotThrow: 'doesNotThrow(), which fails on any error',
  field: 'field(a).field(b), or hasField(key).withValue(value)',
  hasField: 'hasField(key).withValue(value)',
  hasMessageThat: 'hasMessageThat().contains(text)',
  hasOwnField: 'hasOwnField(key).withValue(value)',
  isIn: 'isAnyOf(a, b)',
  isNotIn: 'isNoneOf(a, b)',
  isNotWithin: 'isNotWithin(tolerance).of(expected)',
  isWithin: 'isWithin(tolerance).of(expected), or isBetween(low, high)',
  succeeds: 'succeedsWith(value)',
  wasCalled: 'wasCalledWith(...args), or wasCalledTimes(count)',
  wasNotCalled: 'wasNotCalledWith(...args)',
};

/** What to write where a list that is spread into a call may be empty. */
const FOR_EMPTY_LIST: Record<string, string | undefined> = {
  containsAllOf: 'containsAllIn',
  containsAnyOf: 'containsAnyIn',
  containsAtLeast: 'containsAtLeastElementsIn or containsAtLeastEntriesIn',
  containsNoneOf: 'containsNoneIn',
  isAnyOf: 'isIn',
  isNoneOf: 'isNotIn',
};

export function arityOf(name: string, declared: number): Arity {
  return ARITIES[name] ?? [declared, declared];
}

function adviceFor(name: string, [least, most]: Arity, args: readonly unknown[]): string {
  const usage = `${name}(${['a', 'b', 'c'].slice(0, least).join(', ')})`;
  if (args.length < least) {
    const twin = FOR_EMPTY_LIST[name];
    return twin ? `${name}(a, b), or for a list that may be empty, ${twin}` : usage;
  }
  const mayBeMessage = args.length === most + 1 && typeof args[most] === 'string';
  const withMessage = `for a message, assertWithMessage(message).that(value)`;
  const call = FOR_SURPLUS[name] ?? usage;
  return mayBeMessage ? `${call}; ${withMessage}` : call;
}

/** The facts about a call that has too many arguments, or too few. */
export function misuseFacts(name: string, arity: Arity, args: readonly unknown[]): Fact[] {
  const [least, most] = arity;
  const limit = args.length < least ? least : most;
  const bound = least === most ? '' : args.length < least ? 'at least ' : 'at most ';
  const count = limit
    ? `${bound}${limit} ${limit === 1 ? 'argument' : 'arguments'}`
    : 'no arguments';
  return [
    { key: `${name} takes ${count}, but was given ${args.length || 'none'}`, role: 'refusal' },
    ...(args.length ? [{ key: 'arguments', value: args, as: 'arguments' as const }] : []),
    textFact('write instead', adviceFor(name, arity, args)),
  ];
}
