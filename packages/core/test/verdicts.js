import { areEqual, containsExactly, differences, isEqualTo, isNotEqualTo } from '@sooth/core';
import * as assert from 'uvu/assert';

/** Holds every way of asking to one verdict, in both directions, and inside unordered matching. */
function verdict(wanted, a, b) {
  for (const [x, y] of [
    [a, b],
    [b, a],
  ]) {
    assert.is(areEqual(x, y), wanted, 'areEqual');
    assert.is(areEqual(x, y, {}), wanted, 'areEqual, past the shortcuts');
    assert.is(isEqualTo(x, y) === null, wanted, 'isEqualTo');
    assert.is(isNotEqualTo(x, y) === null, !wanted, 'isNotEqualTo');
    assert.is(differences(x, y).length === 0, wanted, 'differences');
    assert.is(containsExactly([x, 'other'], ['other', y]) === null, wanted, 'containsExactly');
  }
}
export const equal = (a, b) => verdict(true, a, b);
export const unequal = (a, b) => verdict(false, a, b);

/** Values made alike are equal, and those made from different inputs are not. */
export function tellsApart(make, one = 1, other = 2) {
  equal(make(one), make(one));
  unequal(make(one), make(other));
}
