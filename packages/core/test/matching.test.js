import {
  areEqual,
  contains,
  containsAnyOf,
  containsAtLeast,
  containsAtLeastInOrder,
  containsExactly,
  containsKey,
  containsNoDuplicates,
  differences,
  containsNoneOf,
  Correspondence,
  doesNotContain,
  satisfying,
  simpleFact,
} from '@sooth/core';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { holdsFor, lines, loop, nest, readCounter, times } from './support.js';

const using = (compare, more) => ({
  correspondence: Correspondence.from(compare, 'fits'),
  ...more,
});
const boom = () => {
  throw new Error('boom');
};

function largestMatching([row, ...rows], taken = []) {
  if (!row) return 0;
  const free = row.filter((index) => !taken.includes(index));
  return Math.max(
    largestMatching(rows, taken),
    ...free.map((index) => 1 + largestMatching(rows, [...taken, index])),
  );
}

test('both matchers find as many pairs as brute force', () => {
  const graphs = fc.array(fc.uniqueArray(fc.nat(5), { maxLength: 3 }), { maxLength: 7 });
  holdsFor(
    [graphs],
    (rows) => {
      const actual = times(6, Number);
      const placeholders = rows.map((row) =>
        satisfying((n) => (row.includes(n) ? null : [simpleFact('no')])),
      );
      for (const result of [
        containsAtLeast(
          actual,
          rows,
          using((n, row) => row.includes(n)),
        ),
        containsAtLeast(actual, placeholders),
      ]) {
        assert.is(rows.length - (result?.[0].value.length ?? 0), largestMatching(rows));
      }
    },
    500,
  );
});

test('the containment families agree with counting', () => {
  const lists = fc.array(fc.nat(4), { maxLength: 20, size: 'max' });
  const isSubsequence = (part, whole) =>
    whole.reduce((next, n) => next + (part[next] === n), 0) === part.length;
  const copies = (list, n) => list.filter((one) => one === n).length;
  holdsFor(
    [lists, fc.oneof(lists, fc.array(fc.nat(6), { maxLength: 3 })), fc.boolean()],
    (actual, expected, lazy) => {
      const holds = (check) => check(lazy ? actual.values() : actual, expected) === null;
      const atLeast = expected.every((n) => copies(actual, n) >= copies(expected, n));
      assert.is(holds(containsAtLeast), atLeast);
      assert.is(holds(containsExactly), atLeast && actual.length === expected.length);
      assert.is(holds(containsAtLeastInOrder), isSubsequence(expected, actual));
      assert.is(
        holds(containsAnyOf),
        expected.some((n) => actual.includes(n)),
      );
      assert.is(holds(containsNoneOf), !expected.some((n) => actual.includes(n)));
    },
  );
});

test('an augmenting path through every element is found', () => {
  // Each expected element prefers its neighbour's only match.
  const size = 400;
  const fits = (actual, expected) => actual === expected || actual === expected - 1;
  assert.is(
    containsExactly(times(size, Number), [...times(size - 1, (n) => n + 1), 0], using(fits)),
    null,
  );
});

test('unordered matching reads each element a bounded number of times, however alike they are', () => {
  const PREFIX = 'x'.repeat(50);
  const shapes = {
    plain: (value) => value,
    deep: (value) => nest(12, value),
    large: (value) => [...Array(70).fill(0), value],
    set: (value) => new Set([value, 0]),
    mapKey: (value) => new Map([[value, 0]]),
    cyclic: (value) => ({ inner: loop({ value }) }),
    error: (cause) => new Error('e', { cause }),
  };
  const leaves = [
    Number,
    (n) => n + 0.5,
    (n) => `${PREFIX}${n}`,
    (n) => new Date(n),
    (n) => n % 2,
    BigInt,
  ];
  const cases = [
    ...Object.values(shapes).map((shape) => [shape, Number]),
    ...leaves.map((leaf) => [shapes.plain, leaf]),
  ];
  const size = 600;
  for (const [shape, leaf] of cases) {
    const counter = readCounter();
    const actual = times(size, (n) => shape(counter.wrap(leaf(n))));
    const expected = times(size, (n) => shape({ n: leaf(n) })).reverse();
    assert.is(containsExactly(actual, expected), null);
    assert.ok(areEqual(new Set(actual), new Set(expected)));
    assert.ok(containsExactly(actual, [...expected.slice(1), 'other']));
    containsNoDuplicates(actual);
    // Comparing every pair would take several times `size` reads of each.
    assert.ok(counter.reads < 500 * size, `${shape} of ${leaf}: ${counter.reads} reads`);
  }
});

test('a large value that every element shares is walked once, equal or not', () => {
  for (const [first, last] of [
    [0, 0],
    [0, 1],
    [1, 0],
    [new Date(0), 0],
    [new Date(0), 1],
    [new Date(1), 0],
  ]) {
    const counter = readCounter();
    const list = (shared) => times(200, (id) => ({ shared, id }));
    const actual = list([first, ...times(200, counter.wrap), last]);
    const expected = list([
      first instanceof Date ? new Date(0) : 0,
      ...times(200, (n) => ({ n })),
      0,
    ]);
    const equal = !Number(first) && !last;
    assert.is(containsExactly(actual, expected) === null, equal);
    assert.is(differences(actual, expected).length === 0, equal);
    assert.ok(counter.reads < 50 * 200, `${first}, ${last}: ${counter.reads} reads`);
  }
});

test("a Set's own lookup never stands in for equality", () => {
  assert.is(contains(new Set([1]), 1), null);
  assert.is(contains(new Set([[1]]), [1]), null);
  assert.ok(contains(new Set([0]), -0));
  assert.ok(
    contains(
      new Set([1]),
      1,
      using(() => false),
    ),
  );
  assert.ok(containsKey(new Map([[0, 'a']]), -0));
});

test('a compare that throws fails the check, even if a match was found', () => {
  const options = using((actual, expected) => actual.length === expected);
  for (const result of [
    contains(['a', null], 1, options),
    doesNotContain([null], 1, options),
    containsAtLeast(['a', null], [1], options),
    containsAnyOf(['a', null], [1, 2], options),
  ]) {
    assert.match(lines(result)[0], 'checking threw: TypeError');
    assert.equal(lines(result).slice(1), [
      'actual element: null',
      'expected element: 1',
      'testing whether: actual element fits expected element',
    ]);
  }
});

test('an error from a key or diff function shows, and changes no verdict', () => {
  for (const [key, options] of [
    ['key function threw', { displayingDiffsPairedBy: [boom, boom] }],
    ['diff formatter threw', { formattingDiffsUsing: boom }],
  ]) {
    assert.is(containsExactly([1], [1], options), null);
    assert.ok(lines(containsExactly([1], [2], options)).includes(`${key}: Error: boom`));
  }
});

test('pairing by key skips null keys, and turns off for duplicate expected keys', () => {
  const options = using(() => false, {
    displayingDiffsPairedBy: [(text) => text[0] ?? null, (list) => list[0]],
    formattingDiffsUsing: (a, e) => `${a}/${e}`,
  });
  const hints = (actual, expected) =>
    lines(containsExactly(actual, expected, options)).filter((line) =>
      /^(diff|note|for key)/.test(line),
    );
  assert.equal(hints(['b1', '', 'a1', 'a2', 'c1', 'c2'], [['a', 9], [null], [null], ['z']]), [
    'for key: "a"',
    'diff: a1/a,9',
    'for key: "a"',
    'diff: a2/a,9',
  ]);
  assert.equal(
    hints(
      ['a1'],
      [
        ['a', 1],
        ['a', 2],
      ],
    ),
    ['note: not paired by key, since expected elements share a key'],
  );
});

test('without keys, a diff shows only where one element is missing', () => {
  const correspondence = {
    description: 'is',
    compare: Object.is,
    formatDiff: (a, e) => (a > e ? 'too high' : null),
  };
  const diffs = (actual, expected) =>
    lines(containsExactly(actual, expected, { correspondence })).filter((line) =>
      line.startsWith('diff'),
    );
  assert.equal(diffs([3, 0], [1]), ['diff: too high']);
  assert.equal(diffs([3], [1, 2]), []);
});

test('a correspondence can transform both sides', () => {
  const correspondence = Correspondence.transforming(
    (user) => [user.id],
    (id) => [Number(id)],
    'has the id',
  );
  assert.is(containsExactly([{ id: 1 }, { id: 2 }], ['2', '1'], { correspondence }), null);
  assert.ok(contains([{ id: 1 }], '2', { correspondence }));
});

test('a long list of missing elements says how many it left out', () => {
  assert.match(
    lines(containsExactly([], times(1000, Number)))[0],
    /^missing \(1000\): 0, 1, [^]*, 142, … 857 more,$/,
  );
});

test.run();
