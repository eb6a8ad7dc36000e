import { formatFacts, kindOf, renderFacts, textFact, type Fact } from '@sooth/core';
import type { FailureMetadata } from '../metadata.js';
import { createError } from './error.js';
import { wordAsSentence } from './sentence.js';

/** What a subject knows about its own failure. */
export interface Failure {
  readonly facts: readonly Fact[];
  readonly site: string;
  readonly actual?: unknown;
  /** The name or path of the value, if it has one. */
  readonly label?: string;
  /** The value that it was derived from. */
  readonly root?: Fact;
}

const MAX_MESSAGES = 800;
const MAX_LABEL = 200;

/** Makes the user's text safe to print, as the text of a fact is. */
function printable(text: string, limit = Infinity): string {
  const safe = renderFacts([textFact('', text)])[0].text!;
  return safe.length > limit ? `${safe.slice(0, limit)}… (the rest is left out)` : safe;
}

/** Turns a failure into an error, and hands that to the chain's strategy. */
export function reportFailure(metadata: FailureMetadata, failure: Failure): void {
  const { facts, site, actual, root } = failure;
  const label = failure.label && printable(failure.label, MAX_LABEL);
  const before = label ? [textFact('value of', label)] : [];
  const after = root ? [root] : [];
  const rows = renderFacts([...before, ...facts, ...after]);
  const body = metadata.sentence
    ? wordAsSentence(rows.slice(before.length), actual, label)
    : formatFacts(rows);
  const preface = printable(
    metadata.messages?.map((message) => message()).join('\n') ?? '',
    MAX_MESSAGES,
  );
  const { failureMessage } = metadata;
  const message =
    failureMessage === undefined
      ? [preface, body].filter(Boolean).join('\n')
      : printable(failureMessage);

  // The error under test, or one that was not expected, has a stack that is worth showing.
  const thrown = facts
    .filter(({ key }) => /threw|rejected with/.test(key))
    .map(({ value }) => value);
  const cause = [root?.value, actual, ...thrown].find((value) => kindOf(value) === 'error');
  const details = { facts: [...before, ...facts, ...after], rows, site };
  metadata.strategy.fail(createError(message, details, cause ? { cause } : undefined));
}
