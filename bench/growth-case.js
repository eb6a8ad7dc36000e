// Times one check on one size of input, in a process of its own, and prints the result as JSON.
import { assertThat } from '@sooth/fluent';
import { record, shuffle, times } from './data.js';

const PREFIX = 'x'.repeat(200);

const nested = (value, depth) => (depth ? { inner: nested(value, depth - 1) } : value);

/** Each makes the element for a number. The last three defeat a shallow hash. */
export const elements = {
  records: record,
  'differ 8 levels deep': (n) => nested(n, 8),
  'long common prefix': (n) => `${PREFIX}${n}`,
  'many duplicates': (n) => ({ kind: n < 0 ? n : n % 3 }),
};

export const checks = {
  isEqualTo: (actual, expected) => () => assertThat(actual).isEqualTo(expected),
  containsExactlyElementsIn(actual, expected) {
    shuffle(expected);
    return () => assertThat(actual).containsExactlyElementsIn(expected);
  },
  containsNoDuplicates: (actual) => () => assertThat(actual).containsNoDuplicates(),
};

function main(check, element, outcome, size) {
  const make = elements[element];
  const [actual, expected] = [times(+size, make), times(+size, make)];
  if (outcome === 'failing') actual[size >> 1] = make(check === 'containsNoDuplicates' ? 0 : -1);
  const run = checks[check](actual, expected);
  const before = process.resourceUsage().maxRSS;
  const start = process.hrtime.bigint();
  let found = 'passing';
  try {
    run();
  } catch {
    found = 'failing';
  }
  const ns = Number(process.hrtime.bigint() - start);
  if (found !== outcome) throw new Error(`${check} was ${found}`);
  console.log(JSON.stringify({ ns, megabytes: (process.resourceUsage().maxRSS - before) / 1024 }));
}

if (process.argv[1] === import.meta.filename) main(...process.argv.slice(2));
