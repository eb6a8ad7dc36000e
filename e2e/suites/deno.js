import * as sooth from '@sooth/fluent';

import cases from './cases.cjs';

for (const [name, body] of Object.entries(cases(sooth))) Deno.test(name, body);
