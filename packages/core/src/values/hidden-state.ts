import { getOrCreate } from '../memo.js';
import {
  ask,
  basisOf,
  HARMFUL,
  hiddenAnswer,
  looksIncomplete,
  NO_ANSWER,
  type Basis,
  type Question,
} from './getter-probe.js';
import type { ClassInfo, Content } from './kind.js';
import { isEnumerable, isObject, type Fields } from './primitives.js';

/** A getter or conversion that may show hidden state. */
interface Witness {
  /** The name that its answer has among the fields: `cents`, or `toJSON()`. */
  readonly key: PropertyKey;
  readonly question: Question;
  readonly isConversion: boolean;
  readonly basis: Basis;
  /** Of how many instances it has shown nothing hidden; `-Infinity` once it has, or has done harm. */
  silences: number;
}

/** What a class shows before any instance is asked. */
interface Survey {
  readonly witnesses: readonly Witness[];
  readonly hidesState: boolean;
}

/**
 * In a class with no other sign of hidden state, a witness that has been silent this often is taken
 * for harmless. A conversion is then no longer asked: it may walk all that an object holds, so
 * asking every node of a tree would be quadratic.
 */
const PROBATION = 20;

const surveys = /* @__PURE__ */ new WeakMap<ClassInfo, Survey>();

/** Keys that the language itself hides. Their kinds account for them. */
const BUILT_IN_KEYS: readonly PropertyKey[] = ['length', 'lastIndex', 'message', 'stack'];

function convert(name: string | symbol): Question {
  const args = name === Symbol.toPrimitive ? ['default'] : [];
  // If it is no method, this throws, and there is no answer.
  return (owner) => Reflect.apply(Object(owner[name]), owner, args);
}

function keyOfConversion(name: string | symbol): string {
  return `${typeof name === 'string' ? name : 'toPrimitive'}()`;
}

/** A stand-in lacks these, so its answer may be a default that looks complete. */
function hasHiddenKeys(value: Fields): boolean {
  return Reflect.ownKeys(value).some(
    (key) => !isEnumerable(value, key) && !BUILT_IN_KEYS.includes(key),
  );
}

function surveyOf(type: ClassInfo): Survey {
  return getOrCreate(surveys, type, () => {
    const witness = (key: PropertyKey, question: Question, isConversion: boolean): Witness => ({
      key,
      question,
      isConversion,
      // A blank map or date lacks its built-in content too, which is not hidden.
      basis: type.kind.verify ? 'own keys' : basisOf(question, type.prototype!),
      silences: 0,
    });
    const witnesses = [
      ...type.getters.map((name) => witness(name, (owner) => owner[name], false)),
      ...type.conversions.map((name) => witness(keyOfConversion(name), convert(name), true)),
    ];
    const hidesState =
      type.mentionsPrivateState || witnesses.some(({ basis }) => basis === 'hidden state');
    return { witnesses, hidesState };
  });
}

/** Whether a class is known to keep state that own keys do not show. */
export function hidesState(type: ClassInfo): boolean {
  return type.getters.length || type.conversions.length
    ? surveyOf(type).hidesState
    : type.mentionsPrivateState;
}

/** Whether a getter gives a new instance on every read, as `negated` does. There may be no end. */
function makesInstances({ question }: Witness, value: Fields, answer: unknown): boolean {
  if (!isObject(answer) || Array.isArray(answer)) return false;
  return Object.getPrototypeOf(answer) !== Object.prototype && ask(question, value) !== answer;
}

function contentFrom(
  value: Fields,
  fields: Fields | undefined,
  witnesses: readonly Witness[],
  answerOf: (witness: Witness) => unknown,
): Content {
  let shown: Fields | undefined;
  let derived: PropertyKey[] | undefined;
  for (const witness of witnesses) {
    const answer = answerOf(witness);
    if (answer === NO_ANSWER || answer === value) continue;
    if (witness.isConversion ? shown : makesInstances(witness, value, answer)) {
      (derived ??= []).push(witness.key);
    }
    shown ??= { ...fields };
    shown[witness.key] = answer;
  }
  return { fields: shown ?? fields, derived };
}

/** The given fields, and what the getters and conversions of the class show of hidden state. */
export function withHiddenState(value: Fields, type: ClassInfo, fields?: Fields): Content {
  if (!type.getters.length && !type.conversions.length) return { fields };
  const { witnesses, hidesState } = surveyOf(type);
  const mayHideState = hidesState || hasHiddenKeys(value);
  return contentFrom(value, fields, witnesses, (witness) => {
    const { question, basis, isConversion, silences } = witness;
    if (basis === 'hidden state') return ask(question, value);
    const isSuspect = mayHideState || basis === 'unknown';
    if (isConversion && !isSuspect && silences >= PROBATION) return NO_ANSWER;
    const answer = hiddenAnswer(question, value, isSuspect);
    witness.silences = answer === NO_ANSWER ? silences + 1 : -Infinity;
    return answer === HARMFUL ? NO_ANSWER : answer;
  });
}

/**
 * A quick way to be sure that no witness tells apart two objects whose own fields are equal.
 * Neither may have a string key that is not enumerable.
 */
export function witnessesAgree(actual: Fields, expected: Fields, type: ClassInfo): boolean {
  const { witnesses, hidesState } = surveyOf(type);
  const hasSymbols = (value: Fields): boolean => Object.getOwnPropertySymbols(value).length > 0;
  const mayHideState = hidesState || hasSymbols(actual) || hasSymbols(expected);
  let standIn: Fields | undefined;
  return witnesses.every(({ question, basis, isConversion, silences }) => {
    if (basis !== 'hidden state') {
      if (mayHideState || silences < PROBATION) return false;
      if (isConversion && basis === 'own keys') return true;
      standIn ??= { __proto__: type.prototype, ...expected };
      if (basis === 'own keys' && !looksIncomplete(ask(question, standIn))) return true;
    }
    return Object.is(ask(question, actual), ask(question, expected));
  });
}

/** The given fields, and what every getter and conversion gives, but for those left out. */
export function withPublicFace(
  value: Fields,
  type: ClassInfo,
  fields: Fields,
  leftOut?: string,
): Content {
  const witnesses = surveyOf(type).witnesses.filter(
    ({ key }) => key !== leftOut && typeof key === 'string',
  );
  return contentFrom(value, fields, witnesses, ({ question }) => ask(question, value));
}

/** The getters that have no answer without hidden state. */
export function hiddenGetters(type: ClassInfo): PropertyKey[] {
  return surveyOf(type)
    .witnesses.filter(({ basis, isConversion }) => basis === 'hidden state' && !isConversion)
    .map(({ key }) => key);
}
