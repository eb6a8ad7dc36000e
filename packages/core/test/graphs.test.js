// Holds equality on tangled graphs against a slow definition that is plainly right.
import { areEqual, containsExactly, differences } from '@sooth/core';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { holdsFor, nest, times } from './support.js';

const SIZE = 5;

/** Each node has a mark, and links to nodes by index, in order or not. A heavy one gets remembered. */
const graphs = fc.array(
  fc.record({
    mark: fc.constantFrom(0, 0, 0, 1),
    ordered: fc.boolean(),
    links: fc.array(fc.nat(SIZE - 1), { maxLength: 3 }),
  }),
  { minLength: SIZE, maxLength: SIZE },
);

/** Each link is `linkDepth` levels long. Long ones make a cycle span several runs of recursion. */
function build(graph, heavy, reversed, linkDepth = 1) {
  const nodes = graph.map(() => ({ padding: heavy ? Array(70).fill(0) : [] }));
  graph.forEach(({ mark, ordered, links }, index) => {
    const children = links.map((link) => nest(linkDepth, nodes[link], (inner) => [inner]));
    const members = reversed ? [...children].reverse() : children;
    // The mark comes last, so that the links are walked before a difference is met.
    Object.assign(nodes[index], { children: ordered ? children : new Set(members), mark });
  });
  return nodes;
}

/** Starts with every pair equal, and strikes out pairs until none is contradicted. */
function equalPairs(left, right) {
  const equal = times(SIZE, () => times(SIZE, () => true));
  const pairOff = ([first, ...rest], others) =>
    first === undefined ||
    others.some((other, index) => equal[first][other] && pairOff(rest, others.toSpliced(index, 1)));
  const agree = (a, b) =>
    a.mark === b.mark &&
    a.ordered === b.ordered &&
    a.links.length === b.links.length &&
    (a.ordered
      ? a.links.every((link, index) => equal[link][b.links[index]])
      : pairOff(a.links, b.links));
  for (let round = 0; round < SIZE * SIZE; round++) {
    left.forEach((a, i) => right.forEach((b, j) => (equal[i][j] &&= agree(a, b))));
  }
  return equal;
}

test('every way of comparing agrees with the definition', () => {
  holdsFor(
    [graphs, fc.nat(2 * SIZE), fc.boolean(), fc.constantFrom(1, 1, 25, 70)],
    (left, flipped, heavy, depth) => {
      const right = left.map((node, index) =>
        index === flipped ? { ...node, mark: 1 - node.mark } : node,
      );
      const equal = equalPairs(left, right);
      const [actual, expected] = [
        build(left, heavy, false, depth),
        build(right, heavy, true, depth),
      ];
      actual.forEach((a, i) =>
        expected.forEach((b, j) => {
          assert.is(areEqual(a, b), equal[i][j]);
          assert.is(containsExactly([a, 0], [0, b]) === null, equal[i][j]);
        }),
      );
      // With the same keys on both sides, this changes no verdict, but it turns hashing off.
      const unhashed = { comparingExpectedFieldsOnly: true };
      const allEqual = equal.every((row, index) => row[index]);
      assert.is(differences(actual, expected, unhashed).length === 0, allEqual);
      const matched = containsExactly(actual, [...expected].reverse(), unhashed) === null;
      assert.is(
        matched,
        containsExactly(times(SIZE, Number), times(SIZE, Number), {
          correspondence: { description: 'equals', compare: (i, j) => equal[i][j] },
        }) === null,
      );
    },
    60,
  );
});

test('a wrong guess inside a cycle does not part equal sets', () => {
  const graph = [[0, 0, 2], [], [0, 1, 2]].map((links) => ({ mark: 0, ordered: false, links }));
  assert.ok(areEqual(build(graph, true)[2], build(graph, true, true)[2]));
});

test.run();
