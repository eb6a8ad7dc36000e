/**
 * Each entry loads one library and words three assertions in it. An assertion throws on a wrong
 * input. One that the library lacks is left out.
 */
export const libraries = {
  async Sooth() {
    const { assertThat } = await import('@sooth/fluent');
    return {
      greater: (a, b) => assertThat(a).isGreaterThan(b),
      equal: (a, b) => assertThat(a).isEqualTo(b),
      sameElements: (a, b) => assertThat(a).containsExactlyElementsIn(b),
    };
  },
  async 'node:assert'() {
    const assert = await import('node:assert');
    return { equal: (a, b) => assert.deepStrictEqual(a, b) };
  },
  async Chai() {
    const { expect } = await import('chai');
    return {
      greater: (a, b) => expect(a).to.be.above(b),
      equal: (a, b) => expect(a).to.deep.equal(b),
      sameElements: (a, b) => expect(a).to.have.deep.members(b),
    };
  },
  async Jest() {
    return jestLike((await import('expect')).expect);
  },
  async Vitest() {
    return jestLike((await import('vitest')).expect);
  },
  async Earl() {
    const { expect } = await import('earl');
    return {
      greater: (a, b) => expect(a).toBeGreaterThan(b),
      equal: (a, b) => expect(a).toEqual(b),
      sameElements: (a, b) => expect(a).toEqualUnsorted(b),
    };
  },
  async uvu() {
    const assert = await import('uvu/assert');
    return { equal: (a, b) => assert.equal(a, b) };
  },
  async Certainty() {
    const { ensure } = (await import('certainty')).default;
    return {
      greater: (a, b) => ensure(a).isGreaterThan(b),
      equal: (a, b) => ensure(a).isDeeplyEqualTo(b),
      sameElements: (a, b) => ensure(a).containsExactlyIn(b),
    };
  },
  // It only compares, so it marks the practical limit.
  async 'fast-equals'() {
    const { deepEqual } = await import('fast-equals');
    return {
      equal(a, b) {
        if (!deepEqual(a, b)) throw new Error('not equal');
      },
    };
  },
};

function jestLike(expect) {
  return {
    greater: (a, b) => expect(a).toBeGreaterThan(b),
    equal: (a, b) => expect(a).toStrictEqual(b),
    sameElements(a, b) {
      expect(a).toHaveLength(b.length);
      expect(a).toEqual(expect.arrayContaining(b));
    },
  };
}
