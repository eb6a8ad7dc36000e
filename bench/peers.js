import { BARE_COMPARER, libraries } from './libraries.js';
import { formatTime, printHeading, printRow, runAlone } from './report.js';
import { workloads } from './workloads.js';

const CAP_SECONDS = 8;

/** Sooth and the closest peers run this often, in turns, and each keeps its best time. */
const ROUNDS = 9;

/** One run may be this many times too slow, so any peer that close to the best may be the best. */
const NOISE = 2.5;

export function comparePeers(mode) {
  const names = Object.keys(libraries);
  const peers = names.filter((name) => name !== 'Sooth' && name !== BARE_COMPARER);
  const title = mode === 'mixed' ? 'Warmed on mixed kinds of value' : 'One workload per process';
  printHeading(title, ['Work', 'Ratio', 'Target', ...names]);
  for (const [work, { target }] of Object.entries(workloads)) {
    const measure = (name) =>
      runAlone(['measure.js', name, work, mode], CAP_SECONDS) ?? { skipped: 'capped' };
    const results = Object.fromEntries(names.map((name) => [name, measure(name)]));
    const timeOf = (name) => results[name].ns ?? Infinity;
    const bestTime = () => Math.min(...peers.map(timeOf));
    const closest = peers.filter((name) => timeOf(name) <= NOISE * bestTime());
    for (let round = 1; round < ROUNDS; round++) {
      for (const name of ['Sooth', ...closest]) {
        results[name].ns = Math.min(timeOf(name), measure(name).ns ?? Infinity);
      }
    }
    const ratio = timeOf('Sooth') / bestTime();
    const cells = names.map((name) => results[name].skipped ?? formatTime(timeOf(name)));
    printRow([
      work,
      `${Number(ratio.toPrecision(2))}${ratio <= target ? '' : ' **miss**'}`,
      target,
      ...cells,
    ]);
  }
}
