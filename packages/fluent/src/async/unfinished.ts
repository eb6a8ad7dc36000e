/** Work whose failures nobody has taken on: an async assertion, or an `Expect`. */
export interface Unfinished {
  /** The failure of an async assertion, once it has come. */
  failure?: { readonly error: unknown; wasRaised: boolean };
  /** Waits for the work, and takes its failures, so that nothing else reports them. */
  takeFailures(): Promise<unknown[]>;
}

// Registered, so that a hook from the ESM copy sees the assertions of the CommonJS one.
const UNFINISHED = /* @__PURE__ */ Symbol.for('sooth.unfinished');

/** Work leaves this set as soon as it has passed, or somebody awaits it. */
export function unfinished(): Set<Unfinished> {
  if (!(UNFINISHED in globalThis)) {
    Object.defineProperty(globalThis, UNFINISHED, { value: new Set(), configurable: true });
  }
  return Reflect.get(globalThis, UNFINISHED);
}
