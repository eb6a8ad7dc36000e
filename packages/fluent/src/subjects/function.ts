import * as core from '@sooth/core';
import { derive } from '../chains/steps.js';
import { SubjectBuilder } from '../builder.js';
import { forAnotherValue } from '../metadata.js';
import type { SubjectFor } from '../types/subject-for.js';
import type { ErrorSubject } from './error.js';
import { ObjectSubject } from './object.js';

/** The assertions for functions and classes. */
export class FunctionSubject<in out T = () => unknown> extends ObjectSubject<T> {
  /** Calls the function, checks that it throws, and goes on with what it threw. */
  throws(): ErrorSubject<unknown>;
  /** Calls the function, checks that it throws an instance of `type`, and goes on with that. */
  throws<E>(type: core.Class<E>): SubjectFor<E>;
  throws(...args: [core.Class?]): unknown {
    // A class that is `undefined`, as after a mistyped import, must not mean "anything".
    const type = args.length ? (args[0] ?? (null as never)) : undefined;
    return derive(
      this,
      (onThrown) => core.throws(this.actual, type, onThrown),
      () => new SubjectBuilder(forAnotherValue(this.metadata, { name: this.metadata.name })),
    );
  }

  /** Calls the function and checks that it does not throw. */
  doesNotThrow(): this {
    return this.report(core.doesNotThrow(this.actual));
  }

  /** Checks that the class is `base` or extends it. */
  isAssignableTo(base: core.Class): this {
    return this.report(core.isAssignableTo(this.actual, base));
  }

  /** Checks that the class has a static or prototype member of its own. */
  declaresField(name: PropertyKey): this {
    return this.report(core.declaresField(this.actual, name));
  }
}
