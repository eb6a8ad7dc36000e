import { assertThat } from '@sooth/fluent';
import { test } from 'vitest';

// These lines are gone from the code that runs, so its places are not this file's.
interface Order {
  total: number;
}

function totalOf(order: Order | undefined): number {
  return order!.total;
}

test('names the value', () => {
  const order: Order = { total: 5 };
  assertThat<number>(order.total).isEqualTo(6);
});

test('shows where an error came from', () => {
  assertThat(() => totalOf(undefined)).doesNotThrow();
});
