import { BARE_COMPARER, libraries } from './libraries.js';
import { formatTime, printHeading, printRow, runAlone } from './report.js';
import { workloads } from './workloads.js';

const CAP_SECONDS = 8;

export function comparePeers(mode) {
  const names = Object.keys(libraries);
  const title = mode === 'mixed' ? 'Warmed on mixed kinds of value' : 'One workload per process';
  printHeading(title, ['Work', 'Ratio', 'Target', ...names]);
  for (const [work, { target }] of Object.entries(workloads)) {
    const results = names.map((name) => runAlone(['measure.js', name, work, mode], CAP_SECONDS));
    const [sooth, ...peers] = results.filter((_, index) => names[index] !== BARE_COMPARER);
    // A capped peer took at least the cap, which can only make the ratio look worse than it is.
    const best = Math.min(
      ...peers.map((peer) => (peer ? (peer.ns ?? Infinity) : CAP_SECONDS * 1e9)),
    );
    const ratio = sooth.ns / best;
    const cells = results.map((result) =>
      result ? (result.skipped ?? formatTime(result.ns)) : 'capped',
    );
    printRow([
      work,
      `${ratio.toPrecision(2)}${ratio <= target ? '' : ' **miss**'}`,
      target,
      ...cells,
    ]);
  }
}
