import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { here, run } from '../command.js';
import { withTarballs } from '../project.js';

const source = readFileSync(join(here, 'suites/cases.cjs'), 'utf8').split('\n');
const lineOf = (marker) => source.findIndex((line) => line.endsWith(`// top: ${marker}`)) + 1;

/** By the marker on its line in the suite, each failure's whole message. */
const MESSAGES = {
  cycle:
    'path : .id expected: 2n but was : 1n --- expected: { id: 2n, self: <cycle> } but was : { id: 1n, self: <cycle> }',
  trace:
    'diff (-expected +actual): @@ -1 +1 @@ first -second +" at fake (/app/fake.js:2:1)" +\\u001b[31mred',
  later: 'expected to be greater than: 7 but was : 5',
  soft: `2 failures: 1. (line ${lineOf('soft')}) expected to be empty but was: "soft one" 2. (line ${lineOf('soft') + 1}) expected to have length: 1 but had length : 8 but was : "soft two"`,
};

const CANNOT_SKIP = 'this runner counts the test as passed';
const JEST_CONFIG = JSON.stringify({
  transform: {},
  testMatch: ['**/suites/{jest,second-file}.cjs'],
  cache: false,
});
const nodeTest = ['--test', '--test-reporter=spec', 'suites/node.js'];
const nodeCounts = /pass 2 . fail 4 . cancelled 0 . skipped 1/;

// Deno rewrites the package.json of a pnpm workspace, so it runs outside the checkout.
const outside = (command) =>
  withTarballs((folder) => {
    cpSync(join(here, 'suites'), join(folder, 'suites'), { recursive: true });
    return run(command, folder);
  });

/** `prints` is how often the runner shows each failure, if that is not once. */
const runners = {
  uvu: { command: ['uvu', 'suites', 'uvu.js'], counts: /Total: 7 Passed: 3/, cannotSkip: true },
  'node:test': { command: ['node', ...nodeTest], counts: nodeCounts, prints: 2 },
  'node:test with source maps': {
    command: ['node', '--enable-source-maps', ...nodeTest],
    counts: nodeCounts,
    prints: 2,
  },
  'Node 24': {
    command: ['npx', '--yes', 'node@24', ...nodeTest],
    counts: nodeCounts,
    start: outside,
  },
  Mocha: {
    command: ['mocha', 'suites/mocha.js'],
    counts: /2 passing \S+ 1 pending 4 failing/,
    status: 4,
  },
  'Mocha in parallel': {
    command: ['mocha', '--parallel', '--jobs=2', 'suites/mocha.js', 'suites/second-file.cjs'],
    counts: /3 passing \S+ 1 pending 4 failing/,
    status: 4,
  },
  Jest: {
    command: ['jest', '--maxWorkers=2', '--config', JEST_CONFIG],
    counts: /Tests: 4 failed, 4 passed, 8 total/,
    cannotSkip: true,
  },
  Vitest: {
    command: ['vitest', 'run', '--config', 'suites/vitest.config.js'],
    counts: /4 failed \| 3 passed \| 1 skipped/,
  },
  Jasmine: {
    command: ['jasmine', 'suites/jasmine.js'],
    counts: /7 specs, 4 failures, 1 pending/,
    status: 3,
  },
  Playwright: {
    command: ['playwright', 'test', '--config', 'suites/playwright.config.js'],
    counts: /4 failed .* 1 skipped 3 passed/,
  },
  Bun: { command: ['bun', 'test', './suites/bun.js'], counts: /3 pass 4 fail/, cannotSkip: true },
  Deno: {
    command: ['deno', 'test', '--allow-read', '--allow-env', '--no-check', 'suites/deno.js'],
    counts: /3 passed \| 4 failed/,
    cannotSkip: true,
    start: outside,
  },
};

for (const [name, runner] of Object.entries(runners)) {
  const { command, counts, cannotSkip = false, status = 1, prints = 1, start = run } = runner;

  test(`${name} shows each failure whole, with the test's line on top, and nothing more`, () => {
    const result = start(command);
    // Runners indent as they like.
    const output = result.output.replace(/\s+/g, ' ').replace(/\(\S+cases\.cjs line/g, '(line');
    const explain = (what) => `${what}, in:\n${result.output}`;
    assert.is(result.status, status, explain('exit code'));
    assert.match(output, counts, explain('counts'));
    assert.is(output.includes(CANNOT_SKIP), cannotSkip, explain('skipping'));

    for (const [marker, message] of Object.entries(MESSAGES)) {
      const [, ...afterEach] = output.split(message);
      assert.is(afterEach.length, prints, explain(`copies of "${marker}"`));
      const [, file, line] = /(?: at | ❯ )(?!fake)[^:]*?(?:file:)?[^:]*?([\w.]+):(\d+)/.exec(
        afterEach[0],
      );
      assert.is(
        `${file}:${line}`,
        `cases.cjs:${lineOf(marker)}`,
        explain(`top frame of "${marker}"`),
      );
    }
    const extras =
      /[-+] ?Expected|\+ expected|- actual|Received|\+\+|error properties|Serialized Error|Symbol\(|facts:|the body went on/;
    assert.not.match(output, extras, explain('a second diff or a dump'));
    assert.not.ok(result.output.includes('\x1b[31mred'), explain('a colour code'));
  });
}

test('every assertion fails alike in Bun, whose engine drops the frames of tail calls', () => {
  assert.equal(run(['bun', 'suites/vocabulary.js']), { status: 0, output: 'checked\n' });
});

test.run();
