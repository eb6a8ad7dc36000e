import { formatFacts, formatValue, simpleFact, type Fact } from '@sooth/core';

const INLINE_WIDTH = 80;

function fitsInline(text = '\n'): boolean {
  return text.length <= INLINE_WIDTH && !text.includes('\n');
}

/**
 * Words printed facts as a sentence, followed by those that it did not use. What was expected is
 * the first fact after the last divider.
 */
export function wordAsSentence(rows: readonly Fact[], actual: unknown, label?: string): string {
  const keys = rows.map((row) => row.key);
  const start = keys.lastIndexOf('---') + 1;
  const { key, text } = rows[start] ?? simpleFact('');
  const used = new Set<number>();

  const atActual = key === 'path' ? -1 : keys.indexOf('but was', start);
  let subject =
    label ??
    (/^(path|diff)/.test(key) ? '' : (rows[atActual]?.text ?? formatValue(actual, INLINE_WIDTH)));
  if (label === undefined) {
    if (subject && fitsInline(subject)) used.add(atActual);
    else subject = 'the value';
  }

  const contents = keys.some((one) => /^((missing|unexpected) \(|contents match)/.test(one));
  const implied = `expected ${contents ? 'to contain exactly' : 'to be equal to'}`;
  const phrase = /^expected (?:(?!not )(.+?) )??((?:not )?to .+)/.exec(
    key === 'expected' ? implied : key,
  );
  let sentence = `Expected ${subject} to pass its check`;
  if (keys.some((one) => /^(invalid |limit reached|checking threw)/.test(one))) {
    sentence = `Could not check ${subject}`;
  } else if (phrase) {
    const inline = text === undefined || fitsInline(text);
    const value = text === undefined ? '' : ` ${inline ? text : 'what is shown below'}`;
    sentence = `Expected ${phrase[1] ? `${phrase[1]} of ` : ''}${subject} ${phrase[2]}${value}`;
    if (inline) used.add(start).add(start - 1);
  } else if (/^(path|diff)/.test(key)) {
    sentence = `Expected ${subject} to be equal to the expected value`;
  }

  const rest = rows.filter((_, index) => !used.has(index));

  return `${sentence}.\n${formatFacts(rest)}`.trimEnd();
}
