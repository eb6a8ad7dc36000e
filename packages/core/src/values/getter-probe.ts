// Finds out whether a getter or method shows state that an object's own keys do not.
import { discardIfPromise, type Fields } from './primitives.js';
import { gistOf, isData, standInFor, watchForChange } from './stand-in.js';

/** Reads a getter, or calls a method, of an object. */
export type Question = (owner: Fields) => unknown;

/** The answer to a question that threw. */
export const NO_ANSWER = /* @__PURE__ */ Symbol();

/** The answer to a question that changes the object, and so must not be put to a real one. */
export const HARMFUL = /* @__PURE__ */ Symbol();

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

function hasGap(data: unknown, depth: number): boolean {
  if (!isData(data) || !depth) return data === undefined;
  return Object.values(data).some((part) => hasGap(part, depth - 1));
}

/** Whether an answer looks as if something was missing when it was worked out. */
export function looksIncomplete(answer: unknown): boolean {
  if (typeof answer === 'string') return /^$|undefined|NaN/.test(answer);
  return answer === NO_ANSWER || hasGap(answer, 3) || !gistOf(answer, 1);
}

/**
 * The object's answer, if that shows hidden state, and otherwise `NO_ANSWER`. A stand-in is asked
 * first. The object itself is not, where its own keys give a full answer, or asking would change it.
 */
export function hiddenAnswer(question: Question, value: Fields, isSuspect: boolean): unknown {
  const standIn = standInFor(value);
  const hasChanged = watchForChange(standIn);
  const guess = ask(question, standIn);
  if (hasChanged()) return HARMFUL;
  if (!isSuspect && !looksIncomplete(guess)) return NO_ANSWER;
  const answer = ask(question, value);
  if (guess === NO_ANSWER || (guess === undefined && answer !== undefined)) return answer;
  // Asked in turns, a clock or a counter never gives the object one answer and the stand-in another.
  const [other, again] = [standIn, value].map((owner) => gistOf(ask(question, owner)));
  return Object.is(gistOf(answer), again) && !Object.is(again, other) ? answer : NO_ANSWER;
}

/** The answer of an object's own getter, which may read a closure: if it is steady, it is state. */
export function steadyAnswer(question: Question, value: Fields): unknown {
  if (basisOf(question, Object.getPrototypeOf(value)) === 'own keys') {
    const answer = hiddenAnswer(question, value, false);
    return answer === HARMFUL ? NO_ANSWER : answer;
  }
  const answer = ask(question, value);
  return Object.is(gistOf(answer), gistOf(ask(question, value))) ? answer : NO_ANSWER;
}
