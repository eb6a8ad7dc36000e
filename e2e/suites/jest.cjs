const sooth = require('@sooth/fluent');
const cases = require('./cases.cjs');

for (const [name, body] of Object.entries(cases(sooth))) test(name, body);
