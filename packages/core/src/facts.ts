/** One line of a failure, as plain data. */
export interface Fact {
  /** What the line is about, such as `expected to be greater than`. */
  readonly key: string;
  /** The raw value, for tools. */
  readonly value?: unknown;
  /** How to show the value, where the usual rendering will not do. */
  readonly text?: string;
}

/** What a check returns: the facts of its failure, or `null` when it holds. */
export type Result = Fact[] | null;

/** A function shaped like a core check, with its expected values already bound. */
export type Check<T = unknown> = (actual: T) => Result;

/** Makes a fact that shows a value. */
export function fact(key: string, value: unknown): Fact {
  return { key, value };
}

/** Makes a fact that shows text as it is, without quotes. */
export function textFact(key: string, text: string): Fact {
  return { key, text };
}

/** Makes a fact that is only a key. */
export function simpleFact(key: string): Fact {
  return { key };
}

export function butWas(actual: unknown): Fact {
  return fact('but was', actual);
}

export function note(text: string): Fact {
  return textFact('note', text);
}

/** Divides the details of a failure from the summary that ends it. */
export function divider(): Fact {
  return simpleFact('---');
}

/** The usual verdict: `null` if it holds, otherwise what was expected and what was found. */
export function verdict(
  holds: boolean,
  actual: unknown,
  phrase: string,
  ...expected: [unknown?]
): Result {
  if (holds) return null;
  const key = `expected ${phrase}`;
  return [expected.length ? fact(key, expected[0]) : simpleFact(key), butWas(actual)];
}
