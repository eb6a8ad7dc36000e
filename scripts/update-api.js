// Takes the built declarations as the reviewed public API.
import { cpSync } from 'node:fs';

for (const name of ['core', 'fluent']) {
  cpSync(`packages/${name}/dist/index.d.ts`, `api/${name}.d.ts`);
}
