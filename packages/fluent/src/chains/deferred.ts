import type { FailureStrategy } from '../metadata.js';
import { recorder, type Step } from './recorder.js';

/**
 * Records a chain, and hands its steps to `play` once it is complete. Only the last link of a
 * chain is played, so a failure that nobody awaits is one unhandled rejection.
 */
export function deferredChain(
  strategy: FailureStrategy,
  play: (steps: readonly Step[]) => Promise<unknown>,
  steps: readonly Step[] = [],
): never {
  let extended = false;
  let played: Promise<void> | undefined;
  const start = (): Promise<void> => (played ??= play(steps).then(() => {}));
  const settledUpon = Promise.resolve().then(() => void (extended || start()));
  strategy.track?.(settledUpon.then(() => played));
  const promise: Pick<Promise<void>, 'then' | 'catch' | 'finally'> = {
    then: (onPass, onFailure) => start().then(onPass, onFailure),
    catch: (onFailure) => start().catch(onFailure),
    finally: (onEither) => start().finally(onEither),
  };
  return recorder(promise, (step) => {
    extended = true;
    return deferredChain(strategy, play, [...steps, step]);
  });
}
