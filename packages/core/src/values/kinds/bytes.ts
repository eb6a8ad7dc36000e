import { bytesOf, firstDifferingByte, isRawBytes } from '../bytes.js';
import type { ValueKind } from '../kind.js';

/** Typed arrays, buffers and views. Only what is visible counts, and extra keys do not. */
export const bytesKind: ValueKind = {
  name: 'bytes',
  classes: { ArrayBuffer: null, SharedArrayBuffer: null },
  equalsMethod: 'ignored',
  verify: (value) => value.byteLength,
  content: (value) => ({
    essence: value[Symbol.toStringTag],
    // A view with a length is a typed array.
    items: 'length' in value ? (value as unknown as Uint8Array) : bytesOf(value),
  }),
  settle(actual, expected, tolerance) {
    if (actual[Symbol.toStringTag] !== expected[Symbol.toStringTag]) return false;
    if (firstDifferingByte(bytesOf(actual), bytesOf(expected)) < 0) return true;
    // Raw bytes are one difference. Wider elements are numbers, and NaN has many encodings.
    return isRawBytes(actual) && !tolerance ? false : undefined;
  },
};
