import { simpleFact } from '@sooth/core';
import { startChain } from './chains/start.js';
import { callSite, methodsOnStack } from './failure/call-site.js';
import { lenientFormat } from './format/lenient-format.js';
import { reportFailure } from './failure/report.js';
import type { FailureMetadata, SubjectFactory } from './metadata.js';
import type { MapSubject } from './subjects/map.js';
import type { SubjectFor, UnknownSubject } from './types/subject-for.js';

/** The base of a builder that defines its own `that`, generic or overloaded, for `about`. */
export abstract class CustomSubjectBuilder {
  /** @param metadata What `that` passes to the constructor of the subject it makes. */
  constructor(protected readonly metadata: FailureMetadata) {}
}

/** Starts chains about one kind of subject. */
export interface SimpleSubjectBuilder<S, A> {
  /** Starts a chain about `actual`. */
  that(actual: A): S;
}

/** `MapSubject` itself, and not a subclass, whose own methods the overload for it would lose. */
export type JustMapSubject<F> = F & (typeof MapSubject extends F ? unknown : never);

/** Starts chains about maps, typed by each map's keys and values. */
export interface MapSubjectBuilder {
  /** Starts a chain about `actual`. */
  that<T extends object | null | undefined>(actual: T): MapSubject<T>;
}

/** Starts chains that share a failure strategy and messages. It is immutable. */
export class SubjectBuilder {
  /** @internal */
  protected readonly metadata: FailureMetadata;

  /** @internal */
  constructor(metadata: FailureMetadata) {
    this.metadata = metadata;
  }

  /** Starts a chain about `actual`. */
  that<T extends null | undefined>(actual: T): UnknownSubject;
  /** Starts a chain about `actual`. */
  that<T>(actual: T): SubjectFor<T>;
  that(...args: unknown[]): unknown {
    return startChain(this.metadata, this.that, args);
  }

  /** Adds a line before any failure. `%s` and `%d` take the arguments. */
  withMessage(format: string, ...args: unknown[]): SubjectBuilder {
    const messages = [...(this.metadata.messages ?? []), lenientFormat(format, args)];
    return new SubjectBuilder({ ...this.metadata, messages });
  }

  /** Starts chains about a plain object or an Immutable.js map, as a map. */
  about<F extends typeof MapSubject>(factory: JustMapSubject<F>): MapSubjectBuilder;
  /** Starts chains with a custom builder. */
  about<B extends CustomSubjectBuilder>(builder: new (metadata: FailureMetadata) => B): B;
  /** Starts chains with a given subject, whatever the value's type. */
  about<S, A>(factory: SubjectFactory<S, A>): SimpleSubjectBuilder<S, A>;
  about(factory: SubjectFactory): unknown {
    const { metadata } = this;
    const that = (...args: unknown[]): unknown => startChain(metadata, that, args, factory);
    // Told by its method, not by `instanceof`: it may extend another copy's base class.
    return factory.prototype?.that ? that(undefined) : { that };
  }

  /** Fails at once, with the builder's messages and the given one. */
  fail(format?: string, ...args: unknown[]): void {
    const { metadata } = format === undefined ? this : this.withMessage(format, ...args);
    const facts = metadata.messages ? [] : [simpleFact('fail() was called')];
    reportFailure(
      { ...metadata, sentence: false },
      { facts, site: metadata.site ?? callSite(methodsOnStack([this])) },
    );
  }
}
