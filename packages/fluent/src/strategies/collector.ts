import { kindOf } from '@sooth/core';
import { unfinished, type Unfinished } from '../async/unfinished.js';
import { watch } from '../async/watch.js';
import { throwFailures } from '../failure/combine.js';
import type { FailureStrategy } from '../metadata.js';

/** Keeps the failures of one test, and knows which of its async assertions are still running. */
export class Collector implements FailureStrategy, Unfinished {
  /** Failures, and whatever else was thrown. A set, since an awaited error arrives twice. */
  readonly errors = new Set<unknown>();
  readonly pending = new Set<Promise<unknown>>();
  ended = false;

  /** @param mayBeForgotten Whether ending it is up to the user, so that `finishAssertions` must know. */
  constructor(private readonly mayBeForgotten = false) {}

  /** It is listed only while it holds something, so that one that is done can be collected. */
  private updateListing(): void {
    if (this.mayBeForgotten && (this.errors.size || this.pending.size)) unfinished().add(this);
    else if (this.mayBeForgotten) unfinished().delete(this);
  }

  private takeErrors(): unknown[] {
    const errors = [...this.errors];
    this.errors.clear();
    this.updateListing();
    return errors;
  }

  async takeFailures(): Promise<unknown[]> {
    return this.whenIdle(() => this.takeErrors());
  }

  fail(error: Error): void {
    // Nobody is left to report it, and a failure must never be lost.
    if (this.ended) throw error;
    this.errors.add(error);
    this.updateListing();
  }

  track(assertion: Promise<unknown>): void {
    const settled = assertion
      .catch((error) => (this.ended ? void watch(Promise.reject(error)) : this.fail(error)))
      .finally(() => {
        this.pending.delete(settled);
        this.updateListing();
      });
    this.pending.add(settled);
    this.updateListing();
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
    throwFailures(this.takeErrors());
  }
}
