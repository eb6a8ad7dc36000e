import { record, records, shuffle, withWrongZip } from './data.js';

const bytes = (seed) => new Uint8Array(1 << 20).map((_, index) => index + seed);

/**
 * `right(n)` makes the nth of `inputs` pairs that hold, and `wrong(n)` one that does not. `target`
 * is the most that Sooth's time may be, over the best peer's.
 */
export const workloads = {
  'passing `isGreaterThan`': {
    assertion: 'greater',
    target: 0.5,
    inputs: 64,
    right: (n) => [n + 1, n],
    wrong: (n) => [n, n],
  },
  'passing `isEqualTo`, two numbers': {
    assertion: 'equal',
    target: 1,
    inputs: 64,
    right: (n) => [n, n],
    wrong: (n) => [n, n + 1],
  },
  'passing `isEqualTo`, one record': {
    assertion: 'equal',
    target: 1,
    inputs: 64,
    right: (n) => [record(n), record(n)],
    wrong: (n) => [record(n), ...withWrongZip([record(n)])],
  },
  'passing `isEqualTo`, 10,000 records': {
    assertion: 'equal',
    target: 1,
    inputs: 4,
    right: () => [records(10_000), records(10_000)],
    wrong: () => [records(100), withWrongZip(records(100))],
  },
  'two sets of 2,000 records, shuffled': {
    assertion: 'equal',
    target: 0.05,
    inputs: 4,
    right: (n) => [new Set(records(2000)), new Set(shuffle(records(2000), n))],
    wrong: () => [new Set(records(100)), new Set(withWrongZip(records(100)))],
  },
  '`containsExactlyElementsIn`, 2,000 records, shuffled': {
    assertion: 'sameElements',
    target: 0.05,
    inputs: 4,
    right: (n) => [records(2000), shuffle(records(2000), n)],
    wrong: () => [records(100), withWrongZip(records(100))],
  },
  'two equal `Uint8Array`s of 1 MB': {
    assertion: 'equal',
    target: 1.2,
    inputs: 4,
    right: (n) => [bytes(n), bytes(n)],
    wrong: (n) => [bytes(n), bytes(n).fill(7, -1)],
  },
  'one wrong field in 10,000 records, message included': {
    assertion: 'equal',
    target: 0.5,
    inputs: 4,
    timesFailure: true,
    right: () => [records(100), records(100)],
    wrong: () => [records(10_000), withWrongZip(records(10_000))],
  },
};
