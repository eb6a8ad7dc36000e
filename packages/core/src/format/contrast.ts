import { note, textFact, type Fact } from '../facts.js';
import { bytesOf, firstDifferingByte, isRawBytes } from '../values/bytes.js';
import { classOf } from '../values/classify.js';
import { isObject, type Fields } from '../values/primitives.js';
import { shapeOf } from '../values/shape.js';
import { classNameOf } from './heading.js';
import { lineDiff } from './line-diff.js';
import { excerpt, firstDifference, hex } from './text.js';
import { formatValue } from './value.js';

const BYTES_AROUND = 8;

function sideBySide([expected, actual]: string[]): Fact[] {
  return [textFact('expected', expected), textFact('but was', actual)];
}

function contrastTexts(expected: string, actual: string, width: number): Fact[] {
  const texts = [expected, actual];
  const index = firstDifference(expected, actual);
  const shown = Math.min(width >> 1, 100);
  const facts =
    texts.every((text) => text.includes('\n')) && texts.some((text) => /\n./.test(text))
      ? [textFact('diff (-expected +actual)', lineDiff(expected, actual, 2 * width))]
      : sideBySide(texts.map((text) => excerpt(text, index, shown)));
  const codes = texts.map((text) => text.codePointAt(index) ?? 0);
  if (facts.length === 1 && (`${expected}\n` === actual || expected === `${actual}\n`)) {
    facts.push(note('they differ only in a line break at the end'));
  } else if (expected.normalize() === actual.normalize()) {
    facts.push(note('they differ only in Unicode normalization (NFC, NFD)'));
  } else if (Math.max(...codes) > 126 && !codes.includes(0)) {
    const [wanted, found] = codes.map((code) => `U+${hex(code, 4).toUpperCase()}`);
    facts.push(note(`index ${index} has ${found}, not ${wanted}`));
  } else if (facts.length > 1 && texts.some((text) => text.length > shown)) {
    facts.push(note(`they first differ at index ${index}`));
  }
  return facts;
}

function contrastBytes(values: object[]): Fact[] {
  const [expected, actual] = values.map(bytesOf);
  const offset = firstDifferingByte(expected, actual);
  const start = Math.max(0, offset - BYTES_AROUND);
  const end = offset + BYTES_AROUND + 1;
  const windows = [expected, actual].map((bytes) => {
    const shown = Array.from(bytes.subarray(start, end), (byte) => hex(byte, 2)).join(' ');
    return `${classNameOf(values[0])}(${bytes.length}) [${start ? '… ' : ''}${shown}${end < bytes.length ? ' …' : ''}]`;
  });
  return offset < 0 ? [] : [...sideBySide(windows), note(`they first differ at offset ${offset}`)];
}

function contrastNodes(expected: Fields, actual: Fields, width: number): Fact[] | string {
  const [wanted, found] = [expected, actual].map((node) => `${node.outerHTML ?? node.nodeValue}`);
  return wanted === found ? 'isEqualNode tells them apart' : contrastTexts(wanted, found, width);
}

/** Rows of their own for two objects, or why they differ, or nothing if that is plain to see. */
function contrastObjects(
  expected: Fields,
  actual: Fields,
  width: number,
): Fact[] | string | undefined {
  if (classOf(expected).id !== classOf(actual).id) {
    const sameName = classNameOf(expected) === classNameOf(actual);
    return sameName ? 'they are of different classes of one name' : undefined;
  }
  const { category, essence } = shapeOf(expected, false, 0);
  if (category === 'bytes' && isRawBytes(expected)) return contrastBytes([expected, actual]);
  if (category === 'node') return contrastNodes(expected, actual, width);
  if (category === 'equatable') return 'their equals method tells them apart';
  if (typeof essence === 'symbol') return 'they hold different symbols';
  if (typeof expected === 'function') return 'they are different functions';
  if (category === 'opaque') {
    return 'their content cannot be read, so each equals only itself; give the class an equals method';
  }
}

function contrastPrimitives(expected: unknown, actual: unknown): string | undefined {
  if (isObject(expected) || isObject(actual) || String(expected) !== String(actual)) return;
  if (typeof expected === 'symbol' && typeof actual === 'symbol') {
    return 'they are different symbols';
  }
  if (typeof expected !== typeof actual) {
    return `the same text, but of type ${typeof actual}, not ${typeof expected}`;
  }
}

function contrastValues(expected: unknown, actual: unknown, width: number): Fact[] {
  const texts = [expected, actual].map((value) => formatValue(value, width));
  const alike = texts[0] === texts[1];
  // A long URL, pattern, bigint or Immutable.js collection may differ just where it was cut.
  if (alike && / more characters\)…/.test(texts[0]) && !Array.isArray(actual)) {
    const [wanted, found] = [expected, actual].map(String);
    if (wanted !== found) return contrastTexts(wanted, found, width);
  }
  const result =
    isObject(expected) && isObject(actual)
      ? contrastObjects(expected, actual, width)
      : contrastPrimitives(expected, actual);
  if (typeof result !== 'string') return result ?? [];
  return [...sideBySide(texts), note(`${alike ? 'they only print alike: ' : ''}${result}`)];
}

/**
 * Shows an expected and an actual value so that their difference can be seen. Gives nothing if
 * printing each on its own does that.
 */
export function contrast(expected: unknown, actual: unknown, width: number): Fact[] {
  try {
    if (Object.is(expected, actual)) return [];
    return typeof expected === 'string' && typeof actual === 'string'
      ? contrastTexts(expected, actual, width)
      : contrastValues(expected, actual, width);
  } catch {
    return [];
  }
}
