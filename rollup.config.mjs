import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const CORE = '@sooth/core';

const FORMATS = [
  { format: 'es', code: 'js', types: 'd.ts' },
  { format: 'cjs', code: 'cjs', types: 'd.cts' },
];

/**
 * Each package is built twice over: into its own `dist`, and into the root's. The root package,
 * `sooth`, is what a git install gives, so there fluent finds core in the file beside it.
 */
function configsFor(name, rootName) {
  const input = `packages/${name}/src/index.ts`;
  const tsconfig = `packages/${name}/tsconfig.json`;
  const outputs = (kind, options) =>
    FORMATS.flatMap((format) => [
      { ...options(format), file: `packages/${name}/dist/index.${format[kind]}` },
      {
        ...options(format),
        file: `dist/${rootName}.${format[kind]}`,
        paths: { [CORE]: `./core.${format.code}` },
      },
    ]);
  const banner = name === 'fluent' ? '/// <reference lib="esnext.disposable" />' : '';
  return [
    {
      input,
      external: [CORE],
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
      })),
    },
    {
      input,
      external: [CORE],
      plugins: [dts({ tsconfig })],
      output: outputs('types', () => ({ format: 'es', banner })),
    },
  ];
}

for (const folder of ['dist', 'packages/core/dist', 'packages/fluent/dist']) {
  rmSync(folder, { recursive: true, force: true });
}

export default [...configsFor('core', 'core'), ...configsFor('fluent', 'index')];
