import { assumptionOf } from '../failure/assumption.js';
import { onEitherClock, onRealClock } from './timers.js';

/** How long the try at the deadline may take, in milliseconds. */
const GRACE = 100;

/** What the last try that came to an end threw. If none did, there is no `thrown`. */
export interface LastFailure {
  readonly thrown?: unknown;
}

/** Tries until one holds, and then gives nothing. There is a last try at the deadline. */
export function retry(
  tryOnce: () => Promise<unknown>,
  timeout: number,
  interval: number,
): Promise<LastFailure | undefined> {
  return new Promise((resolve) => {
    let last: LastFailure = {};
    let isPastDeadline = false;
    let cancelPause: (() => void) | undefined;
    let cancelDeadline = onEitherClock(tryAtDeadline, timeout);

    function end(failure?: LastFailure): void {
      isPastDeadline = true;
      cancelPause?.();
      cancelDeadline();
      resolve(failure);
    }

    function next(isLast = false): void {
      tryOnce().then(
        () => end(),
        (thrown) => {
          last = { thrown };
          if (isLast || assumptionOf(thrown) !== undefined) end(last);
          else if (!isPastDeadline) cancelPause = onEitherClock(next, interval);
        },
      );
    }

    function tryAtDeadline(): void {
      isPastDeadline = true;
      cancelPause?.();
      // On the real clock alone: a test that jumps past the deadline must not cut this try short.
      cancelDeadline = onRealClock(() => end(last), GRACE);
      next(true);
    }

    next();
  });
}
