import { fact, formatValue, kindOf, type Fact, type OnFound, type Result } from '@sooth/core';
import { SubjectBuilder } from '../builder.js';
import { silentChain } from '../chains/recorder.js';
import { callSite, enter } from '../failure/call-site.js';
import { lenientFormat } from '../failure/lenient-format.js';
import { reportFailure } from '../failure/report.js';
import { forAnotherValue, type ChainOptions, type FailureMetadata } from '../metadata.js';

/** What every subject is built from: its value, its name and the ways to fail. It asserts nothing. */
export abstract class SubjectBase<T> {
  /** The value under test. */
  readonly actual: T;
  /** @internal */
  protected metadata: FailureMetadata;

  constructor(metadata: FailureMetadata, actual: T) {
    this.metadata = metadata;
    this.actual = actual;
  }

  /** Names the value in failures. `%s` and `%d` take the arguments. */
  named(format: string, ...args: unknown[]): this {
    this.metadata = { ...this.metadata, name: lenientFormat(format, args) };
    return this;
  }

  /** Replaces the whole message of any failure. */
  withFailureMessage(text: string): this {
    this.metadata = { ...this.metadata, failureMessage: text };
    return this;
  }

  /** What steps such as `ignoringFields` have set, to pass on to a core check. */
  protected get chainOptions(): ChainOptions | undefined {
    return this.metadata.options;
  }

  /** Fails with the result of a core check, unless that is `null`. */
  protected report(result: Result): this {
    if (result) this.deliver(result);
    return this;
  }

  /** Fails with the given facts, followed by `but was` and the value. */
  protected failWithActual(...facts: Fact[]): void;
  /** Fails with one fact, followed by `but was` and the value. */
  protected failWithActual(key: string, value: unknown): void;
  protected failWithActual(...args: unknown[]): void {
    const [key, value] = args;
    // By the overloads, anything but a key and its value is a list of facts.
    const facts =
      typeof key !== 'string' ? (args as Fact[]) : [args.length > 1 ? fact(key, value) : { key }];
    this.deliver([...facts, fact('but was', this.actual)]);
  }

  /** Fails with the given facts alone. */
  protected failWithoutActual(...facts: Fact[]): void {
    this.deliver(facts);
  }

  /** Starts a chain about a part of the value. Its failures name that part, and show the whole. */
  protected check(format: string, ...args: unknown[]): SubjectBuilder {
    const origin = { subject: this, step: lenientFormat(format, args) };
    return new SubjectBuilder(forAnotherValue(this.metadata, { origin }));
  }

  /** Starts a chain whose failures are dropped, for use after this subject has already failed. */
  protected ignoreCheck(): SubjectBuilder {
    return new SubjectBuilder(forAnotherValue(this.metadata, { strategy: { fail() {} } }));
  }

  /** Override it to show the value in failures in a way of your own. */
  protected actualCustomStringRepresentation(): string {
    return formatValue(this.actual);
  }

  /** @internal The subject for the part that a check finds, or if that fails, a silent chain. */
  protected derive(find: (onFound: OnFound) => Result, start: () => SubjectBuilder): never {
    let part: unknown;
    const result = find((found) => (part = found));
    this.report(result);
    return result ? silentChain() : (start().that(part) as never); // The caller knows the type.
  }

  /** @internal Reports a result that the rest of the chain relies on, and silences that if it failed. */
  protected narrow(result: Result): never {
    this.report(result);
    return result ? silentChain(this.actual) : (this as never); // The caller knows the type.
  }

  /** @internal Reports a result, and offers one further step, which is silent if the result failed. */
  protected offer<K extends string, A extends unknown[]>(
    result: Result,
    name: K,
    step: (...args: A) => unknown,
  ): this & Record<K, (...args: A) => this> {
    this.report(result);
    const offered = enter.bind(undefined, result ? () => {} : (step as () => unknown), this);
    // A proxy, since a copy would lose a subclass's private fields. It adds just that one step.
    return new Proxy(this, {
      get(subject, key) {
        const member: unknown = key === name ? offered : Reflect.get(subject, key);
        return typeof member === 'function' && key !== 'actual' && key !== 'constructor'
          ? member.bind(subject)
          : member;
      },
    }) as never;
  }

  /** @internal A new subject for the same value, so that options never reach an earlier one. */
  protected withOptions(options: ChainOptions): never {
    const metadata = { ...this.metadata, options: { ...this.metadata.options, ...options } };
    return Reflect.construct(this.constructor, [metadata, this.actual]) as never; // The caller knows the type.
  }

  /** @internal The stack from the test's line down. */
  protected site(): string {
    return this.metadata.site ?? callSite(this.lineage());
  }

  /** @internal This subject, then those that it was derived from. */
  private lineage(): SubjectBase<unknown>[] {
    const parent = this.metadata.origin?.subject as SubjectBase<unknown> | undefined; // Set by `check`.
    return [this, ...(parent?.lineage() ?? [])];
  }

  /** @internal */
  private label(): string {
    const { name, origin } = this.metadata;
    if (name) return name();
    if (origin) return `${this.lineage()[1].label()}${origin.step().replace(/^(?![.[])/, '.')}`;
    const [, initial, rest] = /^(.)(.*)Subject$/.exec(this.constructor.name) ?? [];
    return initial ? initial.toLowerCase() + rest : kindOf(this.actual);
  }

  /** @internal */
  private represent(actualFact: Fact): Fact {
    const custom =
      this.actualCustomStringRepresentation !==
      SubjectBase.prototype.actualCustomStringRepresentation;
    return custom ? { ...actualFact, text: this.actualCustomStringRepresentation() } : actualFact;
  }

  /** @internal */
  private deliver(facts: Fact[]): void {
    const { metadata, actual } = this;
    const root = this.lineage().pop()!;
    reportFailure(metadata, {
      facts: facts.map((one) =>
        one.key === 'but was' && one.value === actual ? this.represent(one) : one,
      ),
      site: this.site(),
      actual,
      label: metadata.name || metadata.origin ? this.label() : undefined,
      root: metadata.origin && root.represent(fact(`${root.label()} was`, root.actual)),
    });
  }
}
