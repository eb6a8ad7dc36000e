import { kindOf } from '@sooth/core';
import { assumptionOf } from '../failure/assumption.js';

type Skipper = { skip(...args: unknown[]): unknown };

/** A runner's context, told from a row of test data by a `member` that only the context has. */
function contextAmong(values: unknown[], member: string): Skipper | undefined {
  return values
    .map((value) => Object(value))
    .find((value) => member in value && typeof value.skip === 'function');
}

const nodeContextAmong = (args: unknown[]): Skipper | undefined => contextAmong(args, 'diagnostic');

/** Skips the running test in whichever way its runner offers. Most of these throw. */
function skip(reason: string, self: unknown, args: unknown[]): void {
  const context = nodeContextAmong(args) ?? contextAmong(args, 'onTestFailed'); // Vitest
  const playwright = contextAmong(args, 'titlePath');
  const mocha = contextAmong([self], 'runnable');
  const pending: unknown = 'jasmine' in globalThis && Reflect.get(globalThis, 'pending');
  if (context) context.skip(reason);
  else if (playwright) playwright.skip(true, reason);
  else if (mocha) mocha.skip();
  else if (typeof pending === 'function') pending(reason);
  else console.warn(`Assumption failed (${reason}); this runner counts the test as passed.`);
}

/**
 * Whether the test's last parameter is the runner's `done`, and not a function in a row of test
 * data. node:test passes it after its context; Jest and Bun name it so.
 */
function takesDone(args: unknown[], count: number): boolean {
  const last = args[count - 1];
  if (typeof last !== 'function') return false;
  return /^(bound )?done$/.test(last.name) || (count === 2 && !!nodeContextAmong([args[0]]));
}

/** Wraps a test, so that a failed `assume()` skips it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the runner's type for a test infers F's parameters
export function skippable<F extends (this: any, ...args: any[]) => unknown>(test: F): F {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    // The runner's `done`, until the test has called it.
    let owedDone: (() => void) | undefined;
    if (takesDone(args, test.length)) {
      const done = args[test.length - 1] as () => void; // Just verified.
      owedDone = done;
      args[test.length - 1] = new Proxy(done, {
        apply(...call) {
          owedDone = undefined;
          return Reflect.apply(...call);
        },
      });
    }
    const onError = (error: unknown): void => {
      const reason = assumptionOf(error);
      if (reason === undefined) throw error;
      skip(reason, this, args);
      owedDone?.();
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
