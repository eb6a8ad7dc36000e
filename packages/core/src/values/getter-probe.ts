// Finds out whether a getter or method shows state that an object's own keys do not, by asking it
// about a stand-in: an object with the same prototype and enumerable keys, and nothing else.
import { discardIfPromise, isObject, ownKeys, type Fields } from './primitives.js';

/** Reads a getter, or calls a method, of an object. */
export type Question = (owner: Fields) => unknown;

/** The answer to a question that threw. */
export const NO_ANSWER = /* @__PURE__ */ Symbol();

export function ask(question: Question, owner: Fields): unknown {
  try {
    const answer = question(owner);
    if (answer instanceof Promise) discardIfPromise(answer);
    return answer;
  } catch {
    return NO_ANSWER;
  }
}

/**
 * What a question's answer rests on. `hidden state` has no answer without it. `unknown` reads no
 * own key and still answers: with a constant, the time, or a default for hidden state.
 */
export type Basis = 'own keys' | 'hidden state' | 'unknown';

/** Asks an object that has no state at all, and watches what is read from it. */
export function basisOf(question: Question, prototype: object): Basis {
  let readsOwnKeys = false;
  const watch = (key: PropertyKey): void => {
    if (!(key in prototype)) readsOwnKeys = true;
  };
  const blank = new Proxy(Object.create(prototype), {
    get: (target, key, receiver) => (watch(key), Reflect.get(target, key, receiver)),
    ownKeys: (target) => (watch(''), Reflect.ownKeys(target)),
  });
  const answer = ask(question, blank);
  if (readsOwnKeys) return 'own keys';
  return answer === NO_ANSWER || answer === undefined ? 'hidden state' : 'unknown';
}

/** Its arrays are copies, so that a getter that sorts or shifts one leaves the real one alone. */
function standInFor(value: Fields): Fields {
  const standIn: Fields = { ...value };
  for (const key in standIn) {
    const field = standIn[key];
    if (Array.isArray(field)) standIn[key] = field.slice();
  }
  return Object.setPrototypeOf(standIn, Object.getPrototypeOf(value));
}

/** Enough of an answer to tell it from a default, although each read may make a new object. */
function gistOf(answer: unknown): unknown {
  if (answer instanceof Date) return answer.getTime();
  if (answer instanceof Map || answer instanceof Set) return answer.size;
  if (!isData(answer)) return answer;
  return Object.values(answer).filter((part) => part !== undefined).length;
}

function isData(value: unknown): value is Fields {
  return (
    Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype)
  );
}

/** Whether an answer looks as if something was missing when it was worked out. */
function looksIncomplete(answer: unknown): boolean {
  if (typeof answer === 'string') return /^$|undefined|NaN/.test(answer);
  if (isData(answer) && Object.values(answer).includes(undefined)) return true;
  return answer === NO_ANSWER || !gistOf(answer);
}

function wasChanged(standIn: Fields, value: Fields): boolean {
  const keys = ownKeys(value);
  return (
    Reflect.ownKeys(standIn).length !== keys.length ||
    keys.some((key) => !Object.is(gistOf(standIn[key]), gistOf(value[key])))
  );
}

/**
 * The object's answer, if that shows hidden state, and otherwise `NO_ANSWER`. The object itself is
 * not asked where its own keys give a full answer, or where asking would change it.
 */
export function hiddenAnswer(question: Question, value: Fields, isSuspect: boolean): unknown {
  const standIn = standInFor(value);
  const guess = ask(question, standIn);
  if (!(isSuspect || looksIncomplete(guess)) || wasChanged(standIn, value)) return NO_ANSWER;
  const answer = ask(question, value);
  if (guess === NO_ANSWER || (guess === undefined && answer !== undefined)) return answer;
  // Asked in turns, a clock or a counter never gives the object one answer and the stand-in another.
  const [other, again] = [ask(question, standIn), ask(question, value)].map(gistOf);
  return Object.is(gistOf(answer), again) && !Object.is(again, other) ? answer : NO_ANSWER;
}
