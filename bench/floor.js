import * as uvu from 'uvu/assert';
import { measure } from 'mitata';
import { record, times } from './data.js';
import { formatTime, printHeading, printRow } from './report.js';

const ROUNDS = 15;

const symbolCount = (value) => Object.getOwnPropertySymbols(value).length;
const symbolsIn = (one) => symbolCount(one) + symbolCount(one.tags) + symbolCount(one.address);

const steps = {
  'listing the symbol keys of two records, and nothing else': (a, b) => symbolsIn(a) + symbolsIn(b),
  "uvu's whole comparison of them": uvu.equal,
};

/** The least that any library must spend on a pair of records, if symbol keys are to count. */
export async function measureFloor() {
  printHeading('Floor', ['Work', `Best of ${ROUNDS} medians, in turns`]);
  const pairs = times(64, (n) => [record(n), record(n)]);
  const best = {};
  let turn = 0;
  for (let round = 0; round < ROUNDS; round++) {
    for (const [work, step] of Object.entries(steps)) {
      const { p50 } = await measure(() => step(...pairs[turn++ % pairs.length]), {
        min_cpu_time: 2e8,
      });
      best[work] = Math.min(best[work] ?? Infinity, p50);
    }
  }
  for (const [work, ns] of Object.entries(best)) printRow([work, formatTime(ns)]);
}
