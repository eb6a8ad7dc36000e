import {
  areEqual,
  containsExactly,
  containsNoDuplicates,
  differences,
  isEqualTo,
  renderFacts,
} from '@sooth/core';
import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { build, buildChanged, commonRecipes, holdsForAnyValues, recipes } from './arbitraries.js';
import { holdsFor } from './support.js';

test('equality is symmetric, and agrees with the list of differences', () => {
  holdsForAnyValues(2, (a, b) => {
    assert.is(areEqual(a, b), areEqual(b, a));
    assert.is(areEqual(a, b), differences(a, b).length === 0);
  });
});

test('a deep copy is equal, whatever the order of its keys and members', () => {
  holdsFor([recipes], (recipe) => {
    assert.is(isEqualTo(build(recipe), build(recipe, { reversed: true })), null);
  });
});

test('one changed leaf is not equal, and both sides of it show', () => {
  holdsFor([recipes, fc.nat()], (recipe, pick) => {
    const changed = buildChanged(recipe, pick);
    fc.pre(!!changed);
    assert.not.ok(areEqual(build(recipe), changed.value));
    const rows = renderFacts(isEqualTo(build(recipe), changed.value));
    assert.ok(rows.some(({ text }) => text?.includes('changed leaf')));
  });
});

test('equal values hash alike', () => {
  // Out of order, these are only ever compared if their hashes are the same.
  const optionSets = [
    undefined,
    { ignoringArrayOrder: true },
    { ignoringFields: ['**.k1'], usingTolerance: 0 },
  ];
  holdsFor([recipes, fc.constantFrom(...optionSets)], (recipe, options) => {
    const [a, b] = [build(recipe), build(recipe, { reversed: true })];
    assert.is(containsExactly([a, 'other'], ['other', b], options), null);
    assert.is(containsNoDuplicates([a, b], options)[0].key, 'expected not to contain duplicates');
  });
});

test('it agrees with util.isDeepStrictEqual where their rules do', () => {
  // Few distinct leaves make near misses, and equal values, common.
  const coarse = (salt) => (leaf) => (String(leaf).length % salt ? leaf : 0);
  holdsFor([commonRecipes, fc.nat(3), fc.nat(3)], (recipe, saltA, saltB) => {
    const a = build(recipe, { mapLeaf: coarse(saltA + 1) });
    const b = build(recipe, { mapLeaf: coarse(saltB + 1), reversed: true });
    assert.is(areEqual(a, b), isDeepStrictEqual(a, b));
  });
});

test('unequal values always yield a visible difference', () => {
  holdsForAnyValues(
    2,
    (a, b) => {
      fc.pre(!areEqual(a, b));
      const rows = renderFacts(isEqualTo(a, b));
      const visible = rows.some(
        ({ key, text }, index) =>
          /^(missing|unexpected|note|diff|checking threw|limit reached)/.test(key) ||
          (key === 'expected' && text !== rows[index + 1].text),
      );
      assert.ok(visible);
    },
    600,
  );
});

test.run();
