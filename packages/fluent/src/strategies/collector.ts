import { kindOf } from '@sooth/core';
import { detailsOf } from '../failure/error.js';
import { combineFailures } from '../failure/combine.js';
import type { FailureStrategy } from '../metadata.js';

/** Keeps the failures of one test, and knows which of its async assertions are still running. */
export class Collector implements FailureStrategy {
  /** Failures, and whatever else was thrown. A set, since an awaited error arrives twice. */
  readonly errors = new Set<unknown>();
  readonly pending = new Set<Promise<unknown>>();
  ended = false;

  fail(error: Error): void {
    // Nobody is left to report it, and a failure must never be lost.
    if (this.ended) throw error;
    this.errors.add(error);
  }

  track(assertion: Promise<unknown>): void {
    const settled = assertion
      .catch((error) => this.fail(error))
      .finally(() => this.pending.delete(settled));
    this.pending.add(settled);
  }

  start(): void {
    if (this.ended) {
      throw new Error('This expect has ended, so its failures could not be reported.');
    }
  }

  /** Calls `finish` once no async assertion is running: at once, if none is. */
  whenIdle<T>(finish: () => T): T | Promise<T> {
    return this.pending.size
      ? Promise.all(this.pending).then(() => this.whenIdle(finish))
      : finish();
  }

  /** Runs `body`, waits for all that it starts, ends the collector, and calls `finish`. */
  collect<T>(body: () => unknown, finish: () => T): T | Promise<T> {
    try {
      const result = body();
      if (kindOf(result) === 'promise') this.track(Promise.resolve(result));
    } catch (error) {
      this.errors.add(error);
    }
    return this.whenIdle(() => {
      this.ended = true;
      return finish();
    });
  }

  /** Throws all that has been collected, and forgets it. */
  flush(): void {
    const errors = [...this.errors];
    this.errors.clear();
    // An error of another kind, if alone, goes on as it is: it may be a runner's signal to skip.
    if (errors.length === 1 && !detailsOf(errors[0])) throw errors[0];
    if (errors.length) throw combineFailures(errors);
  }
}
