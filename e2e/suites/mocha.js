import * as sooth from '@sooth/fluent';

import cases from './cases.cjs';

for (const [name, body] of Object.entries(cases(sooth))) it(name, body);
