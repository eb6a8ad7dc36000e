import { butWas, fact, simpleFact, textFact, type Fact, type Result } from './facts.js';
import { isObject } from './values/primitives.js';

/**
 * Thrown inside a check when no verdict can be reached, so that a negative check cannot mistake
 * that for "does not hold". `attempt` turns it into facts: it never reaches the caller.
 */
class Refusal {
  readonly #facts: Fact[];

  constructor(facts: Fact[]) {
    this.#facts = facts;
  }

  // Unlike `instanceof`, a private brand is safe to test on a thrown proxy.
  static factsOf(thrown: unknown): Fact[] {
    return isObject(thrown) && #facts in thrown ? thrown.#facts : [fact('checking threw', thrown)];
  }
}

export function factsOfThrown(thrown: unknown): Fact[] {
  return Refusal.factsOf(thrown);
}

export function refuse(...facts: Fact[]): never {
  throw new Refusal(facts);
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
