// Times one library on one workload, in a process of its own, and prints the result as JSON.
import { do_not_optimize as keep, measure } from 'mitata';
import { record, times } from './data.js';
import { libraries } from './libraries.js';
import { workloads } from './workloads.js';

const SLOW_NS = 5e8;

function messageOf(assertion, [a, b]) {
  try {
    assertion(a, b);
  } catch (error) {
    return error.message;
  }
}

/** Shows the library many kinds of value first, as a real suite does, so that no call site is fresh. */
function warmOnMixedValues({ equal, greater }) {
  class Point {
    x = 1;
  }
  const makers = [
    (n) => n / 3,
    (n) => `text ${n}`,
    (n) => n % 2 === 0,
    () => null,
    (n) => [n, [n]],
    (n) => ({ [`key${n % 20}`]: n }),
    record,
    (n) => new Date(n),
    (n) => new Map([[n, 'a']]),
    (n) => new Set([n, -1]),
    (n) => Uint8Array.of(n),
    () => new Point(),
    () => /a/,
    () => Point,
  ];
  for (let n = 0; n < 2000; n++) {
    for (const make of makers) messageOf(equal, [make(n), make(n)]);
    if (greater) {
      for (const pair of [
        [n + 0.5, n],
        [BigInt(n + 1), BigInt(n)],
      ]) {
        if (n < 200) messageOf(greater, pair);
      }
    }
  }
}

async function main(libraryName, workloadName) {
  const library = await libraries[libraryName]();
  const { assertion: kind, inputs, right, wrong, timesFailure } = workloads[workloadName];
  const assertion = library[kind];
  if (!assertion) return { skipped: '–' };
  warmOnMixedValues(library);
  const pairs = times(inputs, timesFailure ? wrong : right);

  const once = timesFailure ? right(0) : wrong(0);
  const start = process.hrtime.bigint();
  const timedMessage = messageOf(assertion, pairs[0]);
  const firstNs = Number(process.hrtime.bigint() - start);
  const messages = [timedMessage, messageOf(assertion, once)];
  const [onRight, onWrong] = timesFailure ? messages.reverse() : messages;
  if (onWrong === undefined) return { skipped: 'passes wrongly' };
  if (onRight !== undefined) return { skipped: 'fails wrongly' };
  if (firstNs > SLOW_NS) return { ns: firstNs };

  let turn = 0;
  const step = timesFailure
    ? () => keep(messageOf(assertion, pairs[turn++ % inputs]).length)
    : () => {
        const pair = pairs[turn++ % inputs];
        assertion(pair[0], pair[1]);
      };
  const { p50 } = await measure(step, { min_cpu_time: 7e8, min_samples: 5, batch_samples: 1024 });
  return { ns: p50 };
}

console.log(JSON.stringify(await main(...process.argv.slice(2))));
