import { discardIfPromise } from '../arguments.js';
import { butWas, fact, simpleFact, textFact, verdict, type Result } from '../facts.js';
import { attempt, refuse, requireKind } from '../refusal.js';
import { kindOf } from '../values/kind.js';
import { isObject } from '../values/primitives.js';
import type { OnFound } from './objects.js';
import { classFact, isInstance, requireClass, type Class } from '../values/classes.js';

function errorPart(actual: unknown, key: 'message' | 'cause', onFound?: OnFound): Result {
  return attempt(() => {
    requireKind(isObject(actual) && kindOf(actual) === 'error', actual, 'an error');
    if (key in actual) onFound?.(actual[key]);
    return verdict(key in actual, actual, `to have a ${key}`);
  });
}

/** Checks that the value is an error. `onFound` is given its message. */
export function hasMessage(actual: unknown, onFound?: OnFound): Result {
  return errorPart(actual, 'message', onFound);
}

/** Checks that an error has a cause. `onFound` is given it. */
export function hasCause(actual: unknown, onFound?: OnFound): Result {
  return errorPart(actual, 'cause', onFound);
}

function call(actual: unknown, instead: string): [threw: boolean, outcome: unknown] {
  // Calling a class always throws, which would pass for the error that was meant.
  const callable =
    typeof actual === 'function' && !/^class\b/.test(Function.prototype.toString.call(actual));
  requireKind(callable, actual, 'a function to call');
  let result: unknown;
  try {
    result = actual();
  } catch (thrown) {
    return [true, thrown];
  }
  if (discardIfPromise(result)) {
    refuse(
      simpleFact('expected not to return a promise'),
      butWas(actual),
      textFact('write instead', `await assertThat(fn()).${instead}()`),
    );
  }
  return [false, result];
}

/** Calls a function and checks that it throws, an instance of `type` if given. */
export function throws(actual: unknown, type?: Class, onThrown?: OnFound): Result {
  return attempt(() => {
    if (type !== undefined) requireClass(type);
    const [threw, outcome] = call(actual, 'rejection');
    if (threw && (!type || isInstance(outcome, type))) return (onThrown?.(outcome), null);
    const expectation = type
      ? classFact('expected to throw', type)
      : simpleFact('expected to throw');
    return [expectation, fact(threw ? 'but threw' : 'but returned', outcome)];
  });
}

/** Calls a function and checks that it does not throw. */
export function doesNotThrow(actual: unknown): Result {
  return attempt(() => {
    const [threw, outcome] = call(actual, 'succeeds');
    return threw ? [simpleFact('expected not to throw'), fact('but threw', outcome)] : null;
  });
}
