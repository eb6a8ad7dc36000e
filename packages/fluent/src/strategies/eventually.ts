import { allOf, fact, isBetween, simpleFact, type Fact } from '@sooth/core';
import { deferredChain } from '../chains/deferred.js';
import { playStep, type Step } from '../chains/recorder.js';
import { callSite } from '../failure/call-site.js';
import { detailsOf } from '../failure/error.js';
import { reportFailure } from '../failure/report.js';
import type { Deferred } from '../types/chains.js';
import type { SubjectFor } from '../types/subject-for.js';
import { THROWING } from './throw.js';

/** How long `assertEventually` goes on, in milliseconds. */
export interface EventuallyOptions {
  /** The time until it gives up. The default is 1,000. */
  readonly timeout?: number;
  /** The pause between tries. The default is 50. */
  readonly interval?: number;
}

/** Timers take any longer delay for none at all. */
const MAX_DELAY = 2 ** 31 - 1;

function delayFacts(name: string, delay: number): Fact[] | null {
  const facts = isBetween(delay, 0, MAX_DELAY);
  return facts && [fact(`invalid ${name}`, delay), ...facts];
}

/** Resolves on the first try that holds. At the timeout, rejects with what the last try threw, if any. */
function retry(tryOnce: () => Promise<unknown>, timeout: number, interval: number): Promise<void> {
  return new Promise((resolve, reject) => {
    let last: unknown[] = [];
    let pause: unknown;
    let over = false;
    const deadline = setTimeout(() => {
      over = true;
      clearTimeout(pause);
      reject(last);
    }, timeout);
    function next(): void {
      tryOnce().then(
        () => {
          clearTimeout(deadline);
          resolve();
        },
        (error) => {
          last = [error];
          if (!over) pause = setTimeout(next, interval);
        },
      );
    }
    next();
  });
}

/** Tries the chain on a fresh value until it holds. At the timeout, rejects with the last failure. */
export function assertEventually<T>(
  getValue: () => T,
  { timeout = 1000, interval = 50 }: EventuallyOptions = {},
): Deferred<SubjectFor<Awaited<T>>> {
  const site = callSite([], assertEventually);
  const metadata = { ...THROWING, site, messages: [() => `Still failing after ${timeout} ms:`] };

  async function play(steps: readonly Step[]): Promise<void> {
    const notCallable =
      typeof getValue === 'function' ? null : [fact('invalid callback', getValue)];
    const invalid = allOf(
      notCallable,
      delayFacts('timeout', timeout),
      delayFacts('interval', interval),
    );
    if (invalid) reportFailure(THROWING, { facts: invalid, site });
    const tryOnce = async (): Promise<unknown> =>
      steps.reduce<unknown>(playStep, metadata.pickSubject(metadata, await getValue()));
    await retry(tryOnce, timeout, interval).catch((last: unknown[]) => {
      if (detailsOf(last[0])) throw last[0];
      const facts = [
        last.length
          ? fact('the last try threw', last[0])
          : simpleFact('the callback never settled'),
      ];
      reportFailure(metadata, { facts, site });
    });
  }

  return deferredChain(metadata.strategy, play);
}
