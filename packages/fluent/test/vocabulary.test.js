// Runs every case in `vocabulary/`. A case has a `chain`, the values that `pass` it, one that must
// `fail` with exactly these `facts` and this `sentence`, and values of the `wrong` kind. `names`
// are second names for the chain's first method, and `about` is an opt-in subject.
import * as sooth from '@sooth/fluent';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { failureOf, failuresOf, linesOf, topFrame } from './support.js';
import { cases } from './vocabulary/index.js';

const calling = (name) => (subject) => new Proxy({}, { get: () => subject[name].bind(subject) });

for (const {
  chain,
  about,
  names = [],
  pass,
  fail,
  facts,
  sentence,
  wrong = [null, undefined],
} of cases) {
  const start = (builder, value) => (about ? builder.about(about) : builder).that(value);
  const throwing = (value) =>
    about ? sooth.assertAbout(about).that(value) : sooth.assertThat(value);

  for (const rename of [(subject) => subject, ...names.map(calling)]) {
    test(`${chain} passes`, async () => {
      for (const value of pass) {
        const failures = await failuresOf((builder) => chain(rename(start(builder, value))));
        assert.equal(failures.map(linesOf), []);
      }
    });

    test(`${chain} fails with its facts, from the test's line`, async () => {
      const error = await failureOf(() => chain(rename(throwing(fail))));
      assert.equal(linesOf(error), facts);
      assert.match(topFrame(error), '/test/vocabulary/');
    });
  }

  if (sentence) {
    test(`${chain} fails as a sentence`, async () => {
      const { message } = await failureOf(() => chain(sooth.ensure(fail)));
      assert.is(message.split('\n')[0], sentence);
    });
  }

  for (const [index, value] of wrong.entries()) {
    test(`${chain} fails on wrong value ${index}`, async () => {
      const error = await failureOf(() => chain(throwing(value)));
      assert.match(topFrame(error), '/test/vocabulary/');
    });
  }
}

test('every assertion of every subject has a case', () => {
  const covered = cases.flatMap(({ chain, names = [] }) => [
    ...`${chain}`.match(/\w+(?=\()/g),
    ...names,
  ]);
  const internal = /^(constructor|chainOptions|viewForCore)$/;
  const subjects = Object.keys(sooth).filter(
    (name) => /Subject$/.test(name) && name !== 'FailureSubject',
  );
  const prototypes = [
    ...subjects.map((name) => sooth[name].prototype),
    Object.getPrototypeOf(sooth.MapSubject.prototype),
  ];
  const methods = prototypes.flatMap(Object.getOwnPropertyNames);
  assert.equal(
    methods.filter((name) => !internal.test(name) && !covered.includes(name)),
    [],
  );
});

test.run();
