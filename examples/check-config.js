// Checks a server's JSON config with core alone: node check-config.js FILE [--json]
// Exits with 0 if it is sound, 1 if it has problems, and 2 if it cannot be read.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import {
  allOf,
  containsAll,
  containsNoDuplicates,
  formatFacts,
  isBetween,
  isIn,
  isInteger,
  matches,
} from '@sooth/core';

const isHttps = (origin) => String(origin).startsWith('https://');

// `??` stops at the first failure; `allOf` reports them all.
const RULES = {
  name: (name) => matches(name, '[a-z][a-z0-9-]*'),
  port: (port) => isInteger(port) ?? isBetween(port, 1, 65535),
  logLevel: (level) => isIn(level, ['debug', 'info', 'error']),
  origins: (list) =>
    allOf(
      containsNoDuplicates(list),
      Array.isArray(list) ? containsAll(list, 'use https', isHttps) : null,
    ),
};

function readJson(file) {
  const bytes = readFileSync(file);
  // Windows tools often save with a byte-order mark, or as UTF-16.
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
  return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
}

function main() {
  const { values, positionals } = parseArgs({
    options: { json: { type: 'boolean' } },
    allowPositionals: true,
  });
  if (positionals.length !== 1) throw new Error('usage: check-config.js FILE [--json]');
  const config = readJson(positionals[0]);
  const problems = Object.entries(RULES)
    .map(([field, check]) => ({ field, facts: check(config?.[field]) }))
    .filter(({ facts }) => facts);
  const text = problems.map(
    ({ field, facts }) => `${field}\n${formatFacts(facts).replace(/^/gm, '  ')}`,
  );
  console.log(
    values.json ? JSON.stringify(problems, null, 2) : text.join('\n\n') || 'No problems.',
  );
  return problems.length ? 1 : 0;
}

try {
  process.exitCode = main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
