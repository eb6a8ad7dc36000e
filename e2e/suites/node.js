import * as sooth from '@sooth/fluent';
import { test } from 'node:test';
import cases from './cases.cjs';

for (const [name, body] of Object.entries(cases(sooth))) test(name, body);
