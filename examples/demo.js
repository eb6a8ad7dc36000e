import { formatFacts, isGreaterThan } from '@sooth/core';
import { mock } from 'node:test';
import { assertThat, Correspondence, ensure, softly } from '@sooth/fluent';

const makeOrders = () =>
  Array.from({ length: 1000 }, (_, index) => ({
    id: `A-${1000 + index}`,
    status: index % 10 ? 'shipped' : 'pending',
    total: 19.99 + index,
    address: { city: 'Springfield', zip: `${62000 + index}` },
  }));

function show(title, body) {
  console.log(`\n# ${title}\n`);
  try {
    body();
    console.log('passed');
  } catch (error) {
    console.log(error.message);
  }
}

const orders = makeOrders();

show('Chains that pass', () => {
  assertThat(orders).hasSize(1000).containsNoDuplicates();
  assertThat(orders)
    .eachElement()
    .field('id')
    .matches(/^A-\d+$/);
  assertThat(orders[0]).comparingExpectedFieldsOnly().isEqualTo({ status: 'pending' });
  assertThat([0.1 + 0.2, 1])
    .comparingElementsUsing(Correspondence.tolerance(1e-9))
    .containsExactly(1, 0.3);
});

show('One wrong field among 1,000 orders', () => {
  const saved = makeOrders();
  saved[500].address.zip = '62005';
  assertThat(saved).isEqualTo(orders);
});

show('The wrong elements', () => {
  const statuses = new Set(orders.map((order) => order.status));
  assertThat(statuses).containsExactly('pending', 'Shipped');
});

show('A difference that cannot be seen', () => {
  const csv = 'id,total\r\nA-1000,19.99';
  assertThat(csv).isEqualTo('id,total\nA-1000,19.99');
});

show('A misspelt key', () => {
  assertThat(orders[0].address).isEqualTo({ city: 'Springfield', ZIP: '62000' });
});

show('A mock that was called with the wrong locale', () => {
  const sendReceipt = mock.fn();
  sendReceipt('A-1000', { locale: 'en', attachPdf: true });
  assertThat(sendReceipt).wasCalledWith('A-1000', { locale: 'de', attachPdf: true });
});

show('The wrong error', () => {
  const cityOf = (order) => order.shipping.city;
  assertThat(() => cityOf(orders[0])).throws(RangeError, 'not shipped');
});

show('A habit from another library, which would check less than it says', () => {
  assertThat(orders[0]).hasField('status', 'shipped');
});

show('A failure as a sentence', () => {
  ensure(orders[0].total).named('the first total').isAtLeast(20);
});

show('Several failures at once', () => {
  softly((expect) => {
    expect.that(orders[0].status).isAnyOf('shipped', 'delivered');
    expect.that(orders[0].address).hasField('country');
  });
});

console.log('\n# A core check, called directly\n');
const facts = isGreaterThan(5, 10);
console.log(facts);
console.log(formatFacts(facts));
