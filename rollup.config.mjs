import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const CORE = '@sooth/core';
const PLUGIN = 'tools/eslint-plugin';

const FORMATS = [
  { format: 'es', code: 'js', types: 'd.ts' },
  { format: 'cjs', code: 'cjs', types: 'd.cts' },
];

const external = [CORE, 'eslint', 'estree', /^node:/];

/** In a git install, the plugin's fixes must import from the one package that there is. */
const importingFromRoot = {
  name: 'importing-from-root',
  renderChunk: (code) => ({
    code: code.replace("DEFAULT_SOURCE = '@sooth/fluent'", "DEFAULT_SOURCE = 'sooth'"),
    map: null,
  }),
};

/**
 * Each package is built twice over: into its own `dist`, and into the root's. The root package,
 * `sooth`, is what a git install gives, so there fluent finds core in the file beside it.
 */
function configsFor(folder, rootName, { banner, rootPlugins } = {}) {
  const input = `${folder}/src/index.ts`;
  const tsconfig = `${folder}/tsconfig.json`;
  const outputs = (kind, options) =>
    FORMATS.flatMap((format) => [
      { ...options(format), file: `${folder}/dist/index.${format[kind]}` },
      {
        ...options(format),
        file: `dist/${rootName}.${format[kind]}`,
        paths: { [CORE]: `./core.${format.code}` },
        plugins: rootPlugins,
      },
    ]);
  return [
    {
      input,
      external,
      plugins: [
        typescript({
          tsconfig,
          filterRoot: false,
          noEmitOnError: true,
          sourceMap: true,
          inlineSources: true,
        }),
      ],
      output: outputs('code', ({ format }) => ({
        format,
        sourcemap: true,
        generatedCode: 'es2015',
        exports: 'named',
      })),
    },
    {
      input,
      external,
      plugins: [dts({ tsconfig })],
      output: outputs('types', () => ({ format: 'es', banner })),
    },
  ];
}

/** The ready-made ESLint config, which finds the plugin in the file beside it. */
const migrateConfig = {
  input: `${PLUGIN}/migrate.config.js`,
  external: ['@sooth/eslint-plugin', 'typescript-eslint'],
  output: [
    { file: `${PLUGIN}/dist/migrate.config.js`, paths: { '@sooth/eslint-plugin': './index.js' } },
    { file: 'dist/migrate.config.js', paths: { '@sooth/eslint-plugin': './eslint-plugin.js' } },
  ],
};

for (const folder of ['.', 'packages/core', 'packages/fluent', PLUGIN]) {
  rmSync(`${folder}/dist`, { recursive: true, force: true });
}

export default [
  ...configsFor('packages/core', 'core'),
  ...configsFor('packages/fluent', 'index', {
    banner: '/// <reference lib="esnext.disposable" />',
  }),
  ...configsFor(PLUGIN, 'eslint-plugin', { rootPlugins: [importingFromRoot] }),
  migrateConfig,
];
