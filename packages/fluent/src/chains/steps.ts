// The ways in which a chain goes on after an assertion. Each caller knows the type of what it gets.
import type { OnFound, Result } from '@sooth/core';
import type { SubjectBuilder } from '../builder.js';
import { enter } from '../failure/call-site.js';
import type { ChainOptions } from '../metadata.js';
import type { SubjectBase } from '../subjects/base.js';
import { silentChain } from './recorder.js';
import { replayOf } from './replay.js';

export type AnySubject = SubjectBase<unknown>;
type ListCheck<L> = (actual: unknown, expected: L, options?: ChainOptions) => Result;

/** The subject for the part that a check finds, or if that fails, a silent chain. */
export function derive(
  subject: AnySubject,
  find: (onFound: OnFound) => Result,
  start: () => SubjectBuilder,
): never {
  let part: unknown;
  const result = find((found) => (part = found));
  subject['report'](result);
  return result ? silentChain() : (start().that(part) as never);
}

/** Reports a result that the rest of the chain relies on, and silences the rest if it failed. */
export function narrow(subject: AnySubject, result: Result): never {
  subject['report'](result);
  return result ? silentChain(subject.actual) : (subject as never);
}

/** Reports a result, and offers one further step, which is silent if the result failed. */
export function offer(
  subject: AnySubject,
  result: Result,
  name: string,
  step: (argument: never) => unknown,
): never {
  subject['report'](result);
  const offered = enter.bind(undefined, result ? () => {} : (step as () => unknown), subject);
  // A proxy, since a copy would lose a subclass's private fields.
  return new Proxy(subject, {
    get(_, key) {
      const member: unknown = key === name ? offered : Reflect.get(subject, key);
      return typeof member === 'function' && key !== 'actual' && key !== 'constructor'
        ? member.bind(subject)
        : member;
    },
  }) as never;
}

/** Reports a check that takes any order, and offers `inOrder()`, which runs its twin. */
export function offerOrder<L extends object>(
  subject: AnySubject,
  source: () => unknown,
  anyOrder: ListCheck<L>,
  inOrder: ListCheck<L>,
  expected: L,
): never {
  const replay = replayOf(expected);
  // A replay is an iterable, which any check of a list takes.
  const run = (check: ListCheck<L>): Result =>
    check(source(), (replay?.() as L | undefined) ?? expected, subject['chainOptions']);
  return offer(subject, run(anyOrder), 'inOrder', () => subject['report'](run(inOrder)));
}

/** A new subject for the same value, so that options never reach an earlier one. */
export function withOptions(subject: AnySubject, options: ChainOptions): never {
  const metadata = {
    ...subject['metadata'],
    options: { ...subject['metadata'].options, ...options },
  };
  return Reflect.construct(subject.constructor, [metadata, subject.actual]) as never;
}
