import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

function checkConfig(...args) {
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  const { status, stdout } = spawnSync(process.execPath, ['check-config.js', ...args], options);
  return { status, output: stdout };
}

test('a sound config passes', () => {
  assert.equal(checkConfig('configs/sound.json'), { status: 0, output: 'No problems.\n' });
});

test('problems print as text', () => {
  const { status, output } = checkConfig('configs/faulty.json');
  assert.is(status, 1);
  assert.match(
    output,
    'port\n  expected to be a number\n  but was: "8080"\n\norigins\n  expected all elements to use https\n',
  );
});

test('problems print as JSON', () => {
  const [port] = JSON.parse(checkConfig('configs/faulty.json', '--json').output);
  assert.equal(port, {
    field: 'port',
    facts: [{ key: 'expected to be a number' }, { key: 'but was', value: '8080' }],
  });
});

test('a file that cannot be read is no verdict', () => {
  for (const args of [[], ['missing.json'], ['demo.js']]) assert.is(checkConfig(...args).status, 2);
});

test.run();
