import type { FailureMetadata } from '../metadata.js';
import { pickSubject } from '../pick-subject.js';
import type { SubjectFor } from '../types/subject-for.js';

const LOGGING: FailureMetadata = {
  strategy: { fail: (error) => console.error(error.message) },
  pickSubject,
  sentence: true,
};

/**
 * **Never fails a test**: a failure is printed with `console.error`, and the code goes on. To go
 * on after a failure and still fail the test, use `softly`.
 */
export function expect<T>(actual: T): SubjectFor<T> {
  return pickSubject(LOGGING, actual) as SubjectFor<T>; // The run-time twin of that type.
}
