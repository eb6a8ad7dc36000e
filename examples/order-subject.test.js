import { assertAbout, expectFailureAbout, factsOf } from '@sooth/fluent';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { OrderSubject } from './order-subject.js';

const order = { status: 'shipped', lines: [{ sku: 'pen', price: 1.1, quantity: 3 }] };

const factsFrom = (chain, actual) =>
  factsOf(expectFailureAbout(OrderSubject, (whenTesting) => chain(whenTesting.that(actual))));

test('a matching order passes', () => {
  assert.not.throws(() =>
    assertAbout(OrderSubject).that(order).isShipped().hasTotal(3.3).skus().containsExactly('pen'),
  );
});

test('a pending order is not shipped', () => {
  const pending = { ...order, status: 'pending' };
  assert.equal(
    factsFrom((subject) => subject.isShipped(), pending),
    [{ key: 'expected to be shipped' }, { key: 'but was', value: pending }],
  );
});

test('a wrong total is named, and the order shown', () => {
  const facts = factsFrom((subject) => subject.hasTotal(4), order);
  assert.equal(facts[0], { key: 'value of', text: 'order.total()' });
  assert.equal(facts.at(-1), { key: 'order was', value: order });
});

test('what is no order fails once', () => {
  for (const chain of [(subject) => subject.hasTotal(0), (subject) => subject.skus().isEmpty()]) {
    assert.equal(factsFrom(chain, null), [
      { key: 'expected to be an order' },
      { key: 'but was', value: null },
    ]);
  }
});

test.run();
