import { times } from './data.js';
import { formatTime, printHeading, printRow, runAlone } from './report.js';

const RUNS = 101;
const PACKAGES = ['@sooth/fluent', 'chai'];

function timeImport(name) {
  const script = `const start = performance.now(); await import('${name}'); console.log(performance.now() - start)`;
  return runAlone(['--input-type=module', '--eval', script], 10) * 1e6;
}

export function measureImports() {
  printHeading('Import', ['Package', `Median of ${RUNS} fresh processes`]);
  // In turns, so that a busy moment slows both alike.
  const rounds = times(RUNS, () => PACKAGES.map(timeImport));
  PACKAGES.forEach((name, index) => {
    const sorted = rounds.map((round) => round[index]).sort((a, b) => a - b);
    printRow([`\`${name}\``, formatTime(sorted[RUNS >> 1])]);
  });
}
