import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { times } from './data.js';
import { formatTime, printHeading, printRow } from './report.js';

/** Ten assertions about a type of their own, so that the compiler cannot reuse its work. */
const block = (n) => `
interface User${n} { id: number; name?: string; tags: string[]; address: { zip${n}: string } }
export async function test${n}(user: User${n}, users: User${n}[], map: Map<string, User${n}>) {
  assertThat(user.id).isAtLeast(${n});
  assertThat(user.name).exists().startsWith('a');
  assertThat(user).isEqualTo({ id: 1, tags: [], address: { zip${n}: '' } });
  assertThat(user).comparingExpectedFieldsOnly().isEqualTo({ id: 1 });
  assertThat(user).hasField('id').withValue(1);
  assertThat(user.tags).containsExactly('a', 'b').inOrder();
  assertThat(users).contains(user);
  assertThat(users).eachElement().field('id').isZero();
  assertThat(map).containsEntry('a', user);
  await assertThat(Promise.resolve(user)).eventually().isEqualTo(user);
}`;

export function measureTypes() {
  const file = join(import.meta.dirname, 'generated.ts');
  const tsc = join(import.meta.dirname, '../node_modules/typescript/bin/tsc');
  writeFileSync(file, `import { assertThat } from '@sooth/fluent';${times(200, block).join('')}`);
  const start = performance.now();
  const { status } = spawnSync(
    process.execPath,
    [tsc, '--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', file],
    { stdio: 'inherit' },
  );
  const ns = (performance.now() - start) * 1e6;
  rmSync(file);
  if (status !== 0) throw new Error('the generated assertions do not compile');
  printHeading('Types', ['Work', 'Time']);
  printRow(['`tsc` on 2,000 assertions about 200 types', formatTime(ns)]);
}
