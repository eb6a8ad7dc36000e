import * as sooth from '@sooth/fluent';
import { mock, test } from 'node:test';
import sinon from 'sinon';
import habits from '../habits.cjs';

test('mocks', () => habits.mocks(sooth, () => mock.fn()));
test('fake timers', () =>
  habits.fakeTimers(sooth, () => {
    mock.timers.enable();
    return { advance: (time) => mock.timers.tick(time), restore: () => mock.timers.reset() };
  }));
test(
  'done is called once',
  sooth.skippable((t, done) => {
    done();
    sooth.assume().that(1).isZero();
  }),
);

for (const name of ['spy', 'stub', 'fake']) {
  test(`Sinon's ${name}`, () => habits.mocks(sooth, () => sinon[name]()));
}
test("Sinon's placeholders", () => habits.placeholders(sooth, sinon.match.number, sinon.match));
test("Sinon's fake timers", () =>
  habits.fakeTimers(sooth, () => {
    const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    return { advance: clock.tick, restore: clock.restore };
  }));
