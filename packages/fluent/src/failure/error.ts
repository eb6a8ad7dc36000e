import type { Fact } from '@sooth/core';

/** What a failure knows beyond its message. */
export interface Details {
  readonly facts: readonly Fact[];
  /** The facts as they were printed. */
  readonly rows: readonly Fact[];
  /** The stack from the test's line down. */
  readonly site: string;
}

// Under a symbol, since runners dump other properties. Registered, so ESM and CommonJS copies agree.
const DETAILS = /* @__PURE__ */ Symbol.for('sooth.details');

/** The error that a failed assertion gives. `factsOf` reads its facts. */
export class SoothAssertionError extends Error {
  // Only a type: it tells this class from other errors, so that they get other subjects.
  declare protected readonly soothFailure: never;

  // Not `AssertionError`, for which runners add a diff of their own.
  override get name(): string {
    return 'SoothAssertionError';
  }

  override set name(value: string) {
    Object.defineProperty(this, 'name', { value, writable: true, configurable: true });
  }
}

/** Makes an error's stack start at the test's line. */
export function setStack(error: Error, site: string): void {
  const { name, message } = error;
  // uvu prints the message and then the stack from its second line. Others need the whole header.
  const header = 'UVU_QUEUE' in globalThis ? message.split('\n', 1)[0] : message;
  error.stack = `${name}: ${header}\n${site}`;
}

export function createError(
  message: string,
  details: Details,
  options?: ErrorOptions,
): SoothAssertionError {
  const error = new SoothAssertionError(message, options);
  if (details.site) setStack(error, details.site);
  return Object.defineProperty(error, DETAILS, { value: details });
}

export function detailsOf(error: unknown): Details | undefined {
  try {
    return Reflect.get(Object(error), DETAILS);
  } catch {
    return undefined; // A revoked proxy.
  }
}

/** The facts of a Sooth failure. Any other value has none. */
export function factsOf(error: unknown): Fact[] {
  return [...(detailsOf(error)?.facts ?? [])];
}
