import { kindOf } from '@sooth/core';
import { SubjectBuilder } from '../builder.js';
import { detailsOf, setStack } from '../failure/error.js';
import { pickSubject } from '../pick-subject.js';

/** Holds the reason on a failed assumption. Registered, so ESM and CommonJS copies agree. */
const REASON = /* @__PURE__ */ Symbol.for('sooth.assumption');

const ADVICE = 'An assumption failed. To skip the test instead, wrap it: skippable(() => { … })';

/** Starts chains whose failure stops the test and, inside `skippable`, skips it. */
export function assume(): SubjectBuilder {
  return new SubjectBuilder({
    strategy: {
      fail(failure) {
        const error = new Error(`${ADVICE}\n${failure.message}`);
        setStack(error, detailsOf(failure)!.site);
        throw Object.defineProperty(error, REASON, {
          value: failure.message.replace(/\s*\n\s*/g, '; ').replace(/ +:/g, ':'),
        });
      },
    },
    pickSubject,
  });
}

type Skipper = { skip(...args: unknown[]): unknown };

function canSkip(value: unknown): value is Skipper {
  return typeof (value as Partial<Skipper> | undefined)?.skip === 'function'; // Anything may be asked.
}

/** Skips the running test in whichever way its runner offers. Most of these throw. */
function skip(reason: string, self: unknown, args: unknown[]): void {
  const [first, second] = args;
  const pending: unknown = 'jasmine' in globalThis && Reflect.get(globalThis, 'pending');
  if (canSkip(first)) {
    first.skip(reason); // node:test, Vitest
  } else if (canSkip(second)) {
    second.skip(true, reason); // Playwright
  } else if (canSkip(self)) {
    self.skip(); // Mocha
  } else if (typeof pending === 'function') {
    pending(reason); // Jasmine
  } else console.warn(`Assumption failed (${reason}); this runner counts the test as passed.`);
}

/** Wraps a test, so that a failed `assume()` skips it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the runner's type for a test infers F's parameters
export function skippable<F extends (this: any, ...args: any[]) => unknown>(test: F): F {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const onError = (error: unknown): void => {
      const reason: unknown = kindOf(error) === 'error' && Reflect.get(error as Error, REASON);
      if (typeof reason !== 'string') throw error;
      skip(reason, this, args);
      // A test that takes `done` has stopped short of calling it.
      const done = args[test.length - 1];
      if (typeof done === 'function' && !canSkip(done)) done();
    };
    try {
      const result = test.apply(this, args);
      return kindOf(result) === 'promise' ? Promise.resolve(result).catch(onError) : result;
    } catch (error) {
      return onError(error);
    }
  }
  // Runners read `length` to see whether a test takes `done`, and its source to find fixtures.
  return Object.defineProperties(wrapper, {
    length: { value: test.length },
    name: { value: test.name },
    toString: { value: () => test.toString() },
  }) as F; // It passes on whatever `test` takes and gives.
}
