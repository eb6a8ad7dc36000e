import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../command.js';

for (const name of ['core', 'fluent']) {
  test(`the public API of ${name} is as reported (if the change is meant, run "pnpm api")`, () => {
    const read = (path) => readFileSync(join(root, path), 'utf8');
    assert.fixture(read(`packages/${name}/dist/index.d.ts`), read(`api/${name}.d.ts`));
  });

  test(`the functions and classes of ${name} keep their names in the minified build`, async () => {
    const named = Object.entries(await import(`@sooth/${name}`)).filter(
      ([, value]) => typeof value === 'function',
    );
    assert.equal(
      named.map(([, value]) => value.name),
      named.map(([key]) => key),
    );
  });
}

test.run();
