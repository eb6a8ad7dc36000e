import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inTemporaryFolder, root, runOrThrow } from '../command.js';
import { inEmptyProject, packInto, tsc, withTarballs } from '../project.js';

/** Compiles and runs one program as an ES module and as CommonJS. */
function useByImportAndRequire(folder, fluent, core) {
  const program = `
    import { assertThat, factsOf } from '${fluent}';
    import { formatFacts, isGreaterThan } from '${core}';
    assertThat([1, 2]).containsExactly(2, 1);
    try {
      // @ts-expect-error: the types are real
      assertThat(5).startsWith('a');
    } catch (error) {
      console.log(factsOf(error)[0].key);
    }
    console.log(formatFacts(isGreaterThan(5, 10)!));`;
  for (const name of ['use.mts', 'use.cts']) writeFileSync(join(folder, name), program);
  runOrThrow(tsc('node_modules/typescript', 'use.mts', 'use.cts'), folder);
  for (const name of ['use.mjs', 'use.cjs']) {
    assert.is(
      runOrThrow(['node', name], folder),
      'expected to be a string\nexpected to be greater than: 10\nbut was                    : 5\n',
    );
  }
}

test('the tarballs install with npm', () => {
  withTarballs((folder) => useByImportAndRequire(folder, '@sooth/fluent', '@sooth/core'));
});

test('the last commit installs from git, as one package', () => {
  inEmptyProject((folder) => {
    runOrThrow(['npm', 'install', `git+${pathToFileURL(root)}`], folder);
    assert.not.ok(existsSync(join(folder, 'node_modules/@sooth')));
    useByImportAndRequire(folder, 'sooth', 'sooth/core');
    writeFileSync(join(folder, 'a.test.js'), 'expect(1).toBe(1);\n');
    runOrThrow(
      [
        'node',
        join(root, 'node_modules/eslint/bin/eslint.js'),
        '--config',
        'node_modules/sooth/dist/migrate.config.js',
        '--fix',
        'a.test.js',
      ],
      folder,
    );
    assert.is(
      readFileSync(join(folder, 'a.test.js'), 'utf8'),
      "import { assertThat } from 'sooth';\nassertThat(1).isEqualTo(1);\n",
    );
    runOrThrow(['node', '-e', "require('sooth/eslint-plugin').configs.recommended.rules"], folder);
    runOrThrow(['publint', '--strict', '--pack', 'false', 'node_modules/sooth'], folder);
    runOrThrow(['tar', '-czf', 'sooth.tgz', '-C', 'node_modules', 'sooth'], folder);
    runOrThrow(['attw', '--no-definitely-typed', 'sooth.tgz'], folder);
  });
});

test('publint and attw find nothing wrong with the tarballs', () => {
  inTemporaryFolder((folder) => {
    packInto(folder);
    const tarballs = packInto(folder, './tools/*');
    assert.is(tarballs.length, 3);
    for (const tarball of tarballs) {
      assert.match(runOrThrow(['publint', '--strict', tarball]), 'All good');
      assert.match(runOrThrow(['attw', '--no-definitely-typed', tarball]), 'No problems found');
    }
  });
});

test.run();
