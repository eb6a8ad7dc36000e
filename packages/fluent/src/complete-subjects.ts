import { guarded } from './chains/guard.js';
import { failAsUnsuited } from './chains/recorder.js';
import { ANY_ARGUMENTS } from './chains/signatures.js';
import type { FailureMetadata, SubjectFactory } from './metadata.js';
import { chainOf, guardSubject } from './subjects/base.js';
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
  for (const kind of kinds) guardSubject(builtIns[kind]);
  for (const kind of kinds) {
    const base: SubjectClass = builtIns[kind];
    const Picked = class extends base {};
    completed[kind] = Picked;
    for (const other of kinds) {
      lend(Picked, builtIns[other], (subject, name) => {
        const borrowed = new completed[other](chainOf(subject).metadata, subject.actual);
        return Reflect.get(borrowed, name).bind(borrowed);
      });
    }
    for (const custom of customs) {
      lend(Picked, custom, (subject, name) =>
        guarded(
          name,
          () => failAsUnsuited(subject, name),
          ANY_ARGUMENTS,
          () => {},
        ).bind(subject),
      );
    }
  }
  return completed;
}
