import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inTemporaryFolder, root, runOrThrow } from './command.js';

/** Runs `body` in an empty project outside the checkout. */
export function inEmptyProject(body) {
  return inTemporaryFolder((folder) => {
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    return body(folder);
  });
}

/** Packs the two packages into a folder, and gives the tarballs' paths. */
export function packInto(folder) {
  runOrThrow(
    ['node', 'scripts/pnpm.js', '--filter', './packages/*', 'pack', '--pack-destination', folder],
    root,
  );
  return readdirSync(folder)
    .filter((name) => name.endsWith('.tgz'))
    .map((name) => join(folder, name));
}

/** Runs `body` in a project that has installed the two tarballs with npm. */
export function withTarballs(body) {
  return inEmptyProject((folder) => {
    runOrThrow(['npm', 'install', '--offline', ...packInto(folder)], folder);
    return body(folder);
  });
}

/** The command that type-checks files strictly, with the compiler in a folder of the checkout. */
export function tsc(compiler, ...args) {
  return [
    'node',
    join(root, compiler, 'bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    ...args,
  ];
}
