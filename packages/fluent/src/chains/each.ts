import { playStep, recorder } from './recorder.js';

/** Plays each step on all the subjects at once. If that makes them async, it can be awaited. */
export function eachChain(subjects: readonly unknown[]): never {
  const then: Promise<unknown>['then'] = (onPass, onFailure) =>
    Promise.all(subjects)
      .then(() => {})
      .then(onPass, onFailure);
  const pending = subjects.some(
    (subject) => typeof (subject as { then?: unknown } | undefined)?.then === 'function',
  );
  return recorder(pending ? { then } : {}, (step) =>
    eachChain(subjects.map((subject) => playStep(subject, step))),
  );
}
