import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { bundlers, gzippedSize } from '../bundle.js';

/**
 * Bytes, minified and gzipped. Where a `budget` is not met, `ceiling` keeps the bundle from
 * growing further, and every run says that the budget is missed.
 */
const bundles = [
  { name: 'isGreaterThan', from: '@sooth/core', budget: 600 },
  { name: 'isEqualTo', from: '@sooth/core', budget: 5000, ceiling: 8000 },
  { name: 'assertThat', from: '@sooth/fluent', budget: 16_000, ceiling: 23_700 },
];

/** By export, a piece of text that only its code has. */
const OPTIONAL = {
  softly: 'has ended',
  assume: 'An assumption failed',
  expect: 'console.error',
  assertEventually: 'never settled',
  expectFailure: 'expected one failure',
  DecimalSubject: 'finite decimal',
  MultimapSubject: 'a list for each key',
  TableSubject: 'a row of a table',
};

for (const [bundler, bundle] of Object.entries(bundlers)) {
  for (const { name, from, budget, ceiling } of bundles) {
    test(`${name} keeps within its ${ceiling ? 'ceiling' : 'budget'} under ${bundler}`, async () => {
      const size = gzippedSize(await bundle(`export { ${name} } from '${from}';`));
      console.log(
        `${name}, ${bundler}: ${size} B; the budget of ${budget} B is ${size <= budget ? 'met' : 'MISSED'}`,
      );
      assert.ok(size <= (ceiling ?? budget), `${size} B`);
    });
  }

  test(`unused strategies and opt-in subjects drop out under ${bundler}`, async () => {
    const lean = await bundle("export { assertThat } from '@sooth/fluent';");
    const whole = await bundle("export * from '@sooth/fluent';");
    for (const [name, text] of Object.entries(OPTIONAL)) {
      assert.ok(whole.includes(text), `the text for ${name} is out of date`);
      assert.not.ok(lean.includes(text), name);
    }
  });

  test(`nothing that runs on import is left under ${bundler}`, async () => {
    assert.ok((await bundle("export { fact } from '@sooth/core';")).length < 100);
    assert.ok((await bundle("export { factsOf } from '@sooth/fluent';")).length < 300);
  });
}

test.run();
