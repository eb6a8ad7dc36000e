import { simpleFact, textFact, type Fact } from '../facts.js';
import { contrast } from './contrast.js';
import { sanitize, shorten } from './text.js';
import { formatValue } from './value.js';

/** Leaves a caller room for its own messages within 8,000 characters. */
const MAX_LENGTH = 6500;
const MAX_TEXT = 2500;
const MAX_PATH = 200;
const MAX_KEY = 300;
const MAX_PADDING = 40;

function holdsValue(fact: Fact | undefined, key: string): boolean {
  return fact?.key === key && fact.text === undefined && 'value' in fact;
}

/**
 * Turns facts into the rows that `formatFacts` prints: facts with text and no value. An `expected`
 * followed by a `but was` is shown so that the difference stands out, with a diff or a note.
 */
export function renderFacts(facts: readonly Fact[]): Fact[] {
  const width = Math.max(160, Math.min(1000, Math.floor(4500 / facts.length)));
  const rows: Fact[] = [];
  for (let index = 0; index < facts.length; index++) {
    const fact = facts[index];
    const next = facts[index + 1];
    const paired = holdsValue(fact, 'expected') && holdsValue(next, 'but was');
    const contrasted = paired ? contrast(fact.value, next.value, width) : [];
    if (contrasted.length) {
      rows.push(...contrasted);
      index++;
      continue;
    }
    const key = sanitize(shorten(String(fact.key), MAX_KEY).replaceAll('\n', '\\n'));
    const limit = key === 'path' ? MAX_PATH : MAX_TEXT;
    if (fact.text !== undefined) {
      rows.push(textFact(key, shorten(sanitize(shorten(String(fact.text), limit)), limit + 40)));
    } else {
      rows.push('value' in fact ? textFact(key, formatValue(fact.value, width)) : simpleFact(key));
    }
  }
  return rows;
}

/** Lays facts out as a table, of a bounded size, that is safe to print. */
export function formatFacts(facts: readonly Fact[]): string {
  const rows = renderFacts(facts);
  const multiline = rows.some(({ text }) => text?.includes('\n'));
  const padding = rows.reduce(
    (most, { key, text }) =>
      text === undefined || key.length > MAX_PADDING ? most : Math.max(most, key.length),
    0,
  );
  let table = '';
  for (const [index, { key, text }] of rows.entries()) {
    let row = key;
    if (text !== undefined) {
      row = multiline
        ? `${key}:\n${text.replace(/^/gm, '    ')}`
        : `${key.padEnd(padding)}: ${text}`;
    }
    if (table.length + row.length > MAX_LENGTH && index) {
      return `${table}… and ${rows.length - index} more facts`;
    }
    table += `${shorten(row, MAX_LENGTH)}\n`;
  }
  return table.slice(0, -1);
}
