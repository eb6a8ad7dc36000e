import { createHash } from 'node:crypto';
import { areEqual } from '@sooth/core';
import { platformFaults } from './platform.js';

const { faults, tried } = await platformFaults(globalThis);
const hash = (text) => createHash('md5').update(text);
if (areEqual(hash('a'), hash('b'))) faults.push('Hash passes wrongly');
console.log(JSON.stringify({ faults, enough: tried >= 18 }));
