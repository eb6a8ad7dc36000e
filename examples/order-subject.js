import { fact, simpleFact, Subject } from '@sooth/fluent';

/** Assertions about an order: `{ status, lines: [{ sku, price, quantity }] }`. */
export class OrderSubject extends Subject {
  /** Checks that the order has left the warehouse. */
  isShipped() {
    if (this.actual?.status !== 'shipped') {
      this.failWithActual(simpleFact('expected to be shipped'));
    }
    return this;
  }

  /** Checks the sum of the lines, to the cent. */
  hasTotal(expected) {
    const lines = this.#lines();
    const total = lines?.reduce((sum, { price, quantity }) => sum + price * quantity, 0);
    if (lines) this.check('total()').that(total).isWithin(0.005).of(expected);
    return this;
  }

  /** Goes on with the list of stock codes. */
  skus() {
    const lines = this.#lines();
    return (lines ? this.check('skus()') : this.ignoreCheck()).that(lines?.map(({ sku }) => sku));
  }

  #lines() {
    if (Array.isArray(this.actual?.lines)) return this.actual.lines;
    this.failWithoutActual(simpleFact('expected to be an order'), fact('but was', this.actual));
  }
}
