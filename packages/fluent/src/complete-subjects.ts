import { failAsUnsuited, silentChain } from './chains/recorder.js';
import { enter } from './failure/call-site.js';
import type { FailureMetadata, SubjectFactory } from './metadata.js';
import type { Subject } from './subjects/subject.js';

export type SubjectClass = new (metadata: FailureMetadata, actual: unknown) => Subject;

/** Gives `target` each method of `lender` that it lacks, as made by `borrow` when asked for. */
function lend(
  target: SubjectClass,
  lender: SubjectFactory,
  borrow: (subject: Subject, name: string) => unknown,
): void {
  for (let source = lender.prototype; source; source = Object.getPrototypeOf(source)) {
    for (const name of Object.getOwnPropertyNames(source)) {
      if (name in target.prototype) continue;
      // A getter, since a forwarding method would stay on the stack above the test's line.
      Object.defineProperty(target.prototype, name, {
        get(this: Subject) {
          return borrow(this, name);
        },
      });
    }
  }
}

/**
 * Kinds whose subjects hold nothing but their metadata and value. Four at most, since V8 stops
 * optimizing a constructor that has made more kinds of object.
 */
const STATELESS = ['number', 'string', 'value', 'object'];

/** A subclass that skips the constructors of its bases, which cost more than a simple check does. */
function flatSubclass(base: SubjectClass): SubjectClass {
  class Flat {
    constructor(
      readonly metadata: FailureMetadata,
      readonly actual: unknown,
    ) {}
  }
  Object.setPrototypeOf(Flat.prototype, base.prototype);
  return Flat as unknown as SubjectClass; // It has just inherited the rest.
}

/**
 * Extends each built-in subject with the assertions that it lacks, so that one that does not apply
 * is an ordinary failure rather than "not a function". A built-in assertion is borrowed, and fails
 * in core. A custom one is not run at all, since it may not expect such a value.
 */
export function completeSubjects<K extends string>(
  builtIns: Record<K, SubjectClass>,
  customs: readonly SubjectFactory[],
): Record<K, SubjectClass> {
  const completed = { ...builtIns };
  const kinds = Object.keys(builtIns) as K[]; // It has no others.
  for (const kind of kinds) {
    const base: SubjectClass = builtIns[kind];
    const target = STATELESS.includes(kind) ? flatSubclass(base) : class extends base {};
    completed[kind] = target;
    for (const other of kinds) {
      lend(target, builtIns[other], (subject, name) => {
        const borrowed = new completed[other](subject['metadata'], subject.actual);
        return Reflect.get(borrowed, name).bind(borrowed);
      });
    }
    for (const custom of customs) {
      lend(target, custom, (subject, name) =>
        enter.bind(undefined, () => failAsUnsuited(subject, name), silentChain()),
      );
    }
  }
  return completed;
}
