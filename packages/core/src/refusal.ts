import { butWas, fact, simpleFact, textFact, type Fact, type Result } from './facts.js';

// Registered, since a correspondence from the CommonJS copy may refuse inside a check of the ESM one.
const REFUSAL = /* @__PURE__ */ Symbol.for('sooth.refusal');

/**
 * Leaves a check that can reach no verdict, so that a negative check cannot mistake that for "does
 * not hold". `attempt` turns what is thrown into facts: it never reaches the caller.
 */
export function refuse(...facts: Fact[]): never {
  throw { [REFUSAL]: facts };
}

export function factsOfThrown(thrown: unknown): Fact[] {
  const threw = [fact('checking threw', thrown)];
  try {
    // Not a plain read, which a thrown proxy may answer for any key.
    return Object.getOwnPropertyDescriptor(thrown, REFUSAL)?.value ?? threw;
  } catch {
    return threw; // `null`, `undefined` or a revoked proxy.
  }
}

/** Runs the body of a check, turning whatever it throws into facts. */
export function attempt(check: () => Result): Result {
  try {
    return check();
  } catch (thrown) {
    return factsOfThrown(thrown);
  }
}

/** Refuses a value under test that is of the wrong kind. */
export function requireKind(holds: unknown, actual: unknown, kind: string): asserts holds {
  if (!holds) refuse(simpleFact(`expected to be ${kind}`), butWas(actual));
}

/** Refuses a senseless argument. */
export function requireArgument(
  holds: unknown,
  name: string,
  value: unknown,
  rule: string,
): asserts holds {
  if (!holds) refuse(fact(`invalid ${name}`, value), textFact('must be', rule));
}
