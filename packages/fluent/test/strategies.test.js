import {
  assertThat,
  assume,
  Expect,
  expect,
  factsOf,
  skippable,
  softly,
  warnUnless,
  withStrategy,
} from '@sooth/fluent';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { failureOf, messageOf, pause, thrownBy, topFrame } from './support.js';

const later = (value, milliseconds = 1) => pause(milliseconds).then(() => value);
const actuals = (error) =>
  factsOf(error)
    .filter(({ key }) => key === 'but was')
    .map(({ value }) => value);

async function printedBy(method, body) {
  const original = console[method];
  const printed = [];
  console[method] = (line) => printed.push(line);
  try {
    await body();
  } finally {
    console[method] = original;
  }
  return printed;
}

test('warnUnless, and expect, print a sentence and go on', async () => {
  for (const start of [warnUnless, expect]) {
    assert.equal(await printedBy('error', () => start(1).isZero().isAtLeast(0).isNaN()), [
      'Expected 1 to be zero.',
      'Expected 1 to be NaN.',
    ]);
  }
});

test("withStrategy calls the user's strategy, and nothing else on it", () => {
  const strategy = {
    messages: [],
    start: assert.unreachable,
    fail(error) {
      this.messages.push(error.message);
    },
  };
  withStrategy(strategy).withMessage('a').that(1).isZero();
  assert.equal(strategy.messages, ['a\nexpected to be zero\nbut was: 1']);
});

test('softly throws every failure, numbered, each with its own line', async () => {
  assert.is(
    softly((soft) => soft.that(1).isAtLeast(1)),
    undefined,
  );
  const error = await failureOf(() =>
    softly((soft) => {
      soft.that(1).isZero();
      soft.withMessage('second').that(2).isZero();
    }),
  );
  const line = Number(/:(\d+):\d+\)?$/.exec(topFrame(error))[1]);
  const place = (offset) => `(${import.meta.filename} line ${line + offset})`;
  assert.is(
    error.message,
    `2 failures:\n\n1. ${place(0)}\n   expected to be zero\n   but was: 1\n\n2. ${place(1)}\n   second\n   expected to be zero\n   but was: 2`,
  );
});

test('softly waits for async assertions, awaited or not', async () => {
  const error = await failureOf(() =>
    softly(async (soft) => {
      soft.that(later(3, 15)).eventually().isZero();
      await soft.that(later(1)).succeedsWith(0);
      soft.that(2).isZero();
    }),
  );
  assert.equal(actuals(error).sort(), [1, 2, 3]);
  assert.equal(
    actuals(
      await failureOf(() =>
        softly(
          (soft) =>
            void soft
              .that([later(4)])
              .eachElement()
              .eventually()
              .isZero(),
        ),
      ),
    ),
    [4],
  );
});

test('an error from the callback shows beside the collected ones', async () => {
  const thrown = new RangeError('boom');
  const body = (soft) => {
    soft.that(1).isZero();
    throw thrown;
  };
  for (const callback of [body, async (soft) => body(soft)]) {
    const error = await failureOf(() => softly(callback));
    assert.match(
      error.message,
      /but was: 1\n\n2\. \(.*strategies.test.js line \d+\)\n {3}threw: RangeError: boom$/,
    );
    assert.is(error.cause, thrown);
  }
  assert.is(await thrownBy(() => softly(() => Promise.reject(thrown))), thrown);
  assert.match(
    await messageOf(() => softly((soft) => (soft.fail('a'), Promise.reject('text')))),
    '2.\n   threw: "text"',
  );
  assert.match(await messageOf(() => softly(() => assertThat(1).isZero())), /^1 failure:/);
});

test('concurrent collectors keep their own failures', async () => {
  const errors = await Promise.all(
    [5, 1, 3].map((n) =>
      failureOf(() => softly(async (soft) => soft.that(await later(n, n)).isZero())),
    ),
  );
  assert.equal(errors.map(actuals), [[5], [1], [3]]);
});

test('use after the end throws, so that no failure is lost', async () => {
  let soft, builder, subject;
  softly(
    (given) => void ([soft, builder, subject] = [given, given.withMessage('a'), given.that(1)]),
  );
  for (const body of [() => soft.that(1), () => builder.that(1)]) assert.throws(body, /has ended/);
  await failureOf(() => subject.isZero());
});

test('an Expect is checked by hand, and can then be used again', async () => {
  const soft = Expect.create();
  assert.is(soft.hasFailures(), false);
  soft.that(1).isZero();
  assert.is(soft.hasFailures(), true);
  assert.throws(() => soft.checkAndClearFailures(), /but was: 1/);
  assert.is(soft.checkAndClearFailures(), undefined);
  soft.that(later(2)).eventually().isZero();
  assert.equal(actuals(await failureOf(() => soft.checkAndClearFailures())), [2]);
});

test('disposing of an Expect throws its failures and ends it', async () => {
  const soft = Expect.create();
  soft.that(1).isZero();
  assert.throws(() => soft[Symbol.dispose](), /but was: 1/);
  assert.throws(() => soft.that(1), /has ended/);

  const patient = Expect.create();
  patient.that(later(2)).succeedsWith(0);
  assert.equal(actuals(await failureOf(() => patient[Symbol.asyncDispose]())), [2]);

  const hasty = Expect.create();
  hasty.that(later(0)).succeeds();
  assert.throws(() => hasty[Symbol.dispose](), /await using/);
});

const REASON = 'needs a database; expected to be true; but was: false';
const assumeDatabase = () => assume().withMessage('needs a database').that(false).isTrue();

test('outside skippable, a failed assumption fails and says how to wrap it', async () => {
  assume().that(1).isEqualTo(1);
  const error = await thrownBy(assumeDatabase);
  assert.match(error.message, /skippable\(.*\nneeds a database/);
  assert.match(topFrame(error), 'strategies.test.js');
});

test('skippable skips in the way of the runner at hand', async () => {
  const calls = [];
  const skip = (...args) => calls.push(args);
  skippable(assumeDatabase)({ skip, diagnostic() {} });
  await skippable(async () => assumeDatabase())({}, { skip, titlePath: [] });
  skippable(() => softly(assumeDatabase)).call({ skip, runnable() {} });
  Object.assign(globalThis, { jasmine: {}, pending: skip });
  try {
    skippable(assumeDatabase)();
  } finally {
    delete globalThis.jasmine;
    delete globalThis.pending;
  }
  assert.equal(calls, [[REASON], [true, REASON], [], [REASON]]);
});

test('where a runner cannot skip, it says so, and calls done', async () => {
  let doneCalls = 0;
  const printed = await printedBy('warn', () =>
    skippable((done) => (assumeDatabase(), done('not reached')))(function done(error) {
      doneCalls += error ? 9 : 1;
    }),
  );
  assert.equal(printed, [`Assumption failed (${REASON}); this runner counts the test as passed.`]);
  assert.is(doneCalls, 1);
});

test('a row of test data is not taken for the runner', async () => {
  const printed = await printedBy('warn', () => {
    skippable((row) => assumeDatabase(row))({ skip: assert.unreachable });
    skippable((callback) => assumeDatabase(callback))(assert.unreachable);
  });
  assert.is(printed.length, 2);
});

test('done is called once, whether or not the test got as far', () => {
  for (const callsDone of [true, false]) {
    let calls = 0;
    const body = (context, done) => (callsDone && done(), assumeDatabase());
    skippable(body)({ skip() {}, diagnostic() {} }, () => calls++);
    assert.is(calls, 1);
  }
});

test('skippable lets all else through, and looks like the test that it wraps', async () => {
  function body(a, b) {
    return [this, a, b];
  }
  const wrapped = skippable(body);
  assert.equal([wrapped.call(0, 1, 2), wrapped.length, `${wrapped}`], [[0, 1, 2], 2, `${body}`]);
  await failureOf(skippable(async () => assertThat(1).isZero()));
  await failureOf(skippable(() => softly((soft) => (soft.fail('real'), assumeDatabase()))));
});

test.run();
