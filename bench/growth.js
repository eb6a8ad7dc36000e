import { checks, elements } from './growth-case.js';
import { formatTime, printHeading, printRow, runAlone } from './report.js';

const SIZES = [10_000, 100_000, 1_000_000];

export function measureGrowth() {
  printHeading('Growth', [
    'Check',
    'Elements',
    'Outcome',
    ...SIZES.map((size) => size.toLocaleString('en')),
  ]);
  for (const check of Object.keys(checks)) {
    for (const element of Object.keys(elements)) {
      const canPass = check !== 'containsNoDuplicates' || element !== 'many duplicates';
      for (const outcome of canPass ? ['passing', 'failing'] : ['failing']) {
        const cells = SIZES.map((size) => {
          const result = runAlone(['growth-case.js', check, element, outcome, size], 60);
          return result ? `${formatTime(result.ns)}, ${Math.round(result.megabytes)} MB` : 'capped';
        });
        printRow([`\`${check}\``, element, outcome, ...cells]);
      }
    }
  }
}
