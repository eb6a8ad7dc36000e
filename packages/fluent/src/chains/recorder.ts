import { fact, textFact } from '@sooth/core';

/** One call in a chain. */
export type Step = readonly [name: string, args: unknown[]];

type Chain = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** An object on which any method can be called, apart from its `own` members. Callers type it. */
export function recorder(own: object, onStep: (step: Step) => unknown): never {
  return new Proxy(own, {
    get: (_, name) =>
      typeof name === 'symbol' || name === 'then' || name in own
        ? Reflect.get(own, name)
        : (...args: unknown[]) => onStep([name, args]),
  }) as never;
}

/** The rest of a chain that has already failed: it accepts every step and does nothing. */
export function silentChain(actual?: unknown): never {
  return recorder({ actual }, () => silentChain(actual));
}

/** Fails a subject for lacking a method, and silences the rest of its chain. */
export function failAsUnsuited(subject: unknown, name: string): never {
  (subject as Chain).satisfies!((actual: unknown) => [
    textFact('expected to be a value for', `${name}()`),
    fact('but was', actual),
  ]);
  return silentChain();
}

export function playStep(subject: unknown, [name, args]: Step): unknown {
  const chain = subject as Chain; // Whatever the step before returned.
  return chain[name] || !chain.satisfies ? chain[name]!(...args) : failAsUnsuited(chain, name);
}
