import { hasMethod, type Fields } from './primitives.js';

/** Up to this many bytes, a loop is done before a call to the runtime would be. */
const SHORT = 64;

/** The visible bytes of a buffer, or of a view of one. */
export function bytesOf(value: object): Uint8Array {
  if (value instanceof Uint8Array) return value;
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer); // The callers have classified it.
}

/** Whether a buffer or view is best read as bytes, rather than as wider numbers. */
export function isRawBytes(value: Fields): boolean {
  return (value.BYTES_PER_ELEMENT ?? 1) === 1;
}

/** The first offset at which the two differ, or -1. */
export function firstDifferingByte(a: Uint8Array, b: Uint8Array): number {
  // Node's `Buffer`, where there is one, compares memory many times faster than a loop can.
  const buffer: unknown = a.length > SHORT && Reflect.get(globalThis, 'Buffer');
  if (hasMethod(buffer, 'compare') && !buffer.compare(a, b)) return -1;
  let offset = 0;
  while (offset < a.length && a[offset] === b[offset]) offset++;
  return offset < Math.max(a.length, b.length) ? offset : -1;
}
