import { kindOf } from '@sooth/core';

/** Holds the reason on a failed assumption. Registered, so ESM and CommonJS copies agree. */
const REASON = /* @__PURE__ */ Symbol.for('sooth.assumption');

export function asAssumption(error: Error, reason: string): Error {
  return Object.defineProperty(error, REASON, { value: reason });
}

/** Why an assumption failed, if that is what was thrown. */
export function assumptionOf(thrown: unknown): string | undefined {
  return kindOf(thrown) === 'error' ? Reflect.get(Object(thrown), REASON) : undefined;
}

/** A failed assumption is on its way to skip the test: it is no error for an assertion to judge. */
export function passOnAssumption(thrown: unknown): void {
  if (assumptionOf(thrown) !== undefined) throw thrown;
}
