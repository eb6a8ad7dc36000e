// Failures that nobody awaits. What real runners make of them is tried end to end.
import { assertEventually, assertThat, Expect, finishAssertions, softly } from '@sooth/fluent';
import { mock } from 'node:test';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { messageOf, pause, runScript } from './support.js';

const CHAINS = [
  'assertThat(Promise.resolve(1)).succeedsWith("lost")',
  'assertThat(Promise.resolve(1)).succeedsWith("lost").then(() => {}).finally(() => {})',
  'assertThat(Promise.resolve(1)).eventually().isAtLeast(0).isEqualTo("lost").isZero()',
  'assertEventually(() => 1, { timeout: 5 }).isEqualTo("lost")',
  'softly((e) => { e.that(1).isEqualTo("lost"); e.that(Promise.resolve()).succeeds(); })',
];

const copiesIn = (output) => output.match(/expected: "lost"/g)?.length;

const HOSTS = {
  'plain Node': '',
  'a host that swallows rejections': 'process.on("unhandledRejection", () => {});',
  'a host like Mocha': 'globalThis.specify = 1; process.on("unhandledRejection", () => {});',
};

for (const [name, setUp] of Object.entries(HOSTS)) {
  test(`in ${name}, a failure that nobody awaits is printed once and fails the process`, () => {
    for (const chain of CHAINS) {
      const { status, output } = runScript(setUp + chain);
      assert.equal([status, copiesIn(output)], [1, 1], `${chain}\n${output}`);
    }
  });

  test(`in ${name}, one that is awaited, caught or finished stays quiet`, () => {
    const handled = CHAINS.map(
      (chain) =>
        `try { await ${chain} } catch {}; ${chain}.catch(() => {}); ${chain}; await finishAssertions().catch(() => {});`,
    );
    assert.equal(runScript(setUp + handled.join('')), { status: 0, output: '' });
  });
}

test('a host that exits at once, as Jasmine does, still fails', () => {
  const { status, output } = runScript(
    `globalThis.jasmine = {}; ${CHAINS[0]}; for (let n = 0; n < 20; n++) await 0; process.exit(0)`,
  );
  assert.equal([status, copiesIn(output)], [1, 1]);
});

test('finishAssertions waits, fails with each failure and its line, and then has none', async () => {
  await finishAssertions().catch(() => {}); // Those that other files left on purpose.
  /* eslint-disable sooth/await-async-assertions -- these are to be left unawaited */
  assertThat(pause(5).then(() => 1)).succeedsWith(2);
  assertThat(Promise.resolve(3)).eventually().isZero();
  assertThat(Promise.resolve()).succeeds();
  /* eslint-enable sooth/await-async-assertions */
  const forgotten = Expect.create();
  forgotten.that(4).isZero();
  forgotten
    .that(pause(1).then(() => 5))
    .eventually()
    .isZero();
  const message = await messageOf(finishAssertions);
  assert.match(message, /^4 failures:/);
  assert.is(new Set(message.match(/unawaited.test.js line \d+/g)).size, 4);
  assert.is(await finishAssertions(), undefined);
});

test('finishAssertions leaves alone what is awaited or ended', async () => {
  const awaited = assertThat(pause(5))
    .fails()
    .catch(() => 'caught');
  const ended = Expect.create();
  ended.that(1).isZero();
  assert.throws(() => ended.checkAndClearFailures());
  assert.throws(() => softly((expect) => expect.that(1).isZero()));
  assert.is(await finishAssertions(), undefined);
  assert.is(await awaited, 'caught');
});

test('no memory is held for assertions that are done', () => {
  const script = `
    const refs = [];
    const value = () => { const made = {}; refs.push(new WeakRef(made)); return made; };
    await (async () => {
      assertThat(Promise.resolve(value())).eventually().isNotNull();
      await assertThat(Promise.resolve(value())).fails().catch(() => {});
      Expect.create().that(Promise.resolve(value())).succeeds();
      assertThat(Promise.resolve(value())).fails();
      await finishAssertions().catch(() => {});
    })();
    await new Promise((resolve) => setTimeout(resolve, 5));
    gc();
    console.log(String(refs.filter((ref) => ref.deref()).length));`;
  assert.equal(runScript(script, '--expose-gc'), { status: 0, output: '0\n' });
});

test('assertEventually makes a last try at the deadline', async () => {
  let tries = 0;
  await assertEventually(() => ++tries, { timeout: 5, interval: 1e6 }).isEqualTo(2);
  assert.is(tries, 2);
});

test('under fake timers it goes by the real clock, and by the fake one too', async () => {
  mock.timers.enable({ apis: ['setTimeout'] });
  try {
    let tries = 0;
    await assertEventually(() => ++tries, { interval: 1, timeout: 1e6 }).isEqualTo(3);
    const failing = messageOf(() =>
      assertEventually(() => 1, { timeout: 1e6, interval: 1e6 }).isZero(),
    );
    await new Promise(setImmediate);
    mock.timers.tick(1e6);
    assert.match(await failing, 'Still failing');
  } finally {
    mock.timers.reset();
  }
});

test.run();
