import * as sooth from '@sooth/fluent';
import { test } from 'uvu';
import cases from './cases.cjs';

for (const [name, body] of Object.entries(cases(sooth))) test(name, body);
test.run();
