import { kindOf, type Kind } from '@sooth/core';
import { completeSubjects, type SubjectClass } from './complete-subjects.js';
import { detailsOf } from './failure/error.js';
import {
  createSubject,
  type FailureMetadata,
  type FailureStrategy,
  type SubjectFactory,
} from './metadata.js';
import { ErrorSubject } from './subjects/error.js';
import { FailureSubject } from './subjects/failure.js';
import { FunctionSubject } from './subjects/function.js';
import { IterableSubject } from './subjects/iterable.js';
import { MapSubject } from './subjects/map.js';
import { NumberSubject } from './subjects/number.js';
import { ObjectSubject } from './subjects/object.js';
import { PromiseSubject } from './subjects/promise.js';
import { StringSubject } from './subjects/string.js';
import { Subject } from './subjects/subject.js';

type SubjectClasses = Record<Kind | 'failure', SubjectClass>;

// Where two have a method of one name, the earlier lends it.
const BUILT_INS: SubjectClasses = {
  object: ObjectSubject,
  iterable: IterableSubject,
  number: NumberSubject,
  string: StringSubject,
  map: MapSubject,
  error: ErrorSubject,
  failure: FailureSubject,
  function: FunctionSubject,
  promise: PromiseSubject,
  value: Subject,
};

interface Registration {
  readonly test: (value: unknown) => boolean;
  readonly factory: SubjectFactory<object>;
}

/** Newest first. */
let registrations: readonly Registration[] = [];
let completed: SubjectClasses | undefined;

// Made on first use, since importing must do no work.
function subjectClasses(): SubjectClasses {
  return (completed ??= completeSubjects(
    BUILT_INS,
    registrations.map(({ factory }) => factory),
  ));
}

function accepts({ test }: Registration, actual: unknown): boolean {
  try {
    return test(actual);
  } catch {
    return false; // As `(value) => value.kind === 'user'` does on `null`.
  }
}

export function pickSubject(metadata: FailureMetadata, actual: unknown): object {
  for (const registration of registrations) {
    if (accepts(registration, actual)) return createSubject(registration.factory, metadata, actual);
  }
  const kind = kindOf(actual);
  const type = subjectClasses()[kind === 'error' && detailsOf(actual) ? 'failure' : kind];
  return new type(metadata, actual);
}

/** The state at the start of a builder's chains. */
export function metadataFor(strategy: FailureStrategy): FailureMetadata {
  // A builder may be asked about a subclass of any built-in subject, whose guards must then be up.
  subjectClasses();
  return { strategy, pickSubject };
}

function setRegistrations(next: readonly Registration[]): void {
  registrations = next;
  completed = undefined;
}

/** Lets `assertThat` and the other starts pick subjects of your own. */
export const subjectFactory = {
  /**
   * Picks `factory` for every value that passes `test`; the newest registration wins. Returns a
   * function that undoes it. Augment `RegisteredSubjects` to give it types.
   */
  addType(test: (value: unknown) => boolean, factory: SubjectFactory<object>): () => void {
    const registration = { test, factory };
    setRegistrations([registration, ...registrations]);
    return () => setRegistrations(registrations.filter((other) => other !== registration));
  },
};
