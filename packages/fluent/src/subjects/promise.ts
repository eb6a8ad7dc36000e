import * as core from '@sooth/core';
import { deferredChain } from '../chains/deferred.js';
import { failSubject, siteOf } from '../chains/fail-subject.js';
import { playStep } from '../chains/recorder.js';
import { forAnotherValue } from '../metadata.js';
import type { Deferred } from '../types/chains.js';
import type { Expected, Settled } from '../types/expected.js';
import type { SubjectFor } from '../types/subject-for.js';
import type { ErrorSubject } from './error.js';
import { Subject } from './subject.js';

/** The assertions for promises, thenables, async iterables and streams. Await every one. */
export class PromiseSubject<in out T = Promise<unknown>> extends Subject<T> {
  /** Kept, since a stream can be read only once. */
  #outcome?: Promise<core.Outcome>;

  /** Checks that the promise is fulfilled. */
  succeeds(): Promise<void> {
    return this.#reportLater(siteOf(this), core.succeeds);
  }

  /** Checks that the promise is rejected. */
  fails(): Promise<void> {
    return this.#reportLater(siteOf(this), core.fails);
  }

  /** Checks that the promise is fulfilled with a value equal to `expected`. */
  succeedsWith(expected: Expected<Settled<T>>): Promise<void> {
    return this.#reportLater(siteOf(this), (outcome) =>
      core.succeedsWith(outcome, expected, this.chainOptions),
    );
  }

  /** Checks that the promise is rejected with a reason equal to `expected`. */
  failsWith(expected: unknown): Promise<void> {
    return this.#reportLater(siteOf(this), (outcome) =>
      core.failsWith(outcome, expected, this.chainOptions),
    );
  }

  /** Applies the rest of the chain to the promise's value, or to a stream's elements. */
  eventually(): Deferred<SubjectFor<Settled<T>>> {
    return this.#defer(siteOf(this), core.succeeds);
  }

  /** Applies the rest of the chain to the reason for which the promise is rejected. */
  rejection(): Deferred<ErrorSubject<unknown>> {
    return this.#defer(siteOf(this), core.fails);
  }

  /** Gives a function that waits for the outcome, judges it, and returns it if it holds. */
  #judge(check: core.Check<core.Outcome>, site: string): () => Promise<core.Outcome | undefined> {
    const pending = (this.#outcome ??= core.settle(this.actual));
    return async () => {
      const outcome = await pending;
      const result = check(outcome);
      if (result) failSubject(this, result, site);
      return result ? undefined : outcome;
    };
  }

  // The caller takes the site, since Bun and Safari have dropped its frame by now.
  #reportLater(site: string, check: core.Check<core.Outcome>): Promise<void> {
    const done = this.#judge(check, site)().then(() => {});
    this.metadata.strategy.track?.(done);
    return done;
  }

  #defer(site: string, check: core.Check<core.Outcome>): never {
    const { name, options, strategy, pickSubject } = this.metadata;
    const metadata = forAnotherValue(this.metadata, { name, options, site });
    const judged = this.#judge(check, site);
    return deferredChain(strategy, async (steps) => {
      const outcome = await judged();
      if (!outcome) return;
      const value = Reflect.get(outcome, outcome.status === 'rejected' ? 'reason' : 'value');
      return steps.reduce<unknown>(playStep, pickSubject(metadata, value));
    });
  }
}
