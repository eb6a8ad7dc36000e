import { fact, simpleFact, textFact, type Fact } from '@sooth/core';

/** One call in a chain. */
export type Step = readonly [name: string, args: unknown[]];

/** Whatever a step gave, seen as something whose methods can be called. */
type Link = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** An object on which any method can be called, apart from its `own` members. */
export function recorder(own: object, onStep: (step: Step) => unknown): object {
  return new Proxy(own, {
    get: (_, name) =>
      typeof name === 'symbol' || name === 'then' || name in own
        ? Reflect.get(own, name)
        : (...args: unknown[]) => onStep([name, args]),
  });
}

/** The rest of a chain that has already failed: it accepts every step and does nothing. */
export function silentChain(actual?: unknown): object {
  return recorder({ actual }, () => silentChain(actual));
}

/** Fails any subject, even one from another copy of Sooth, through its public methods alone. */
function failThrough(subject: unknown, check: (actual: unknown) => Fact[]): void {
  (subject as Link).satisfies!(check);
}

/** Fails a subject for lacking a method, and silences the rest of its chain. */
export function failAsUnsuited(subject: unknown, name: string): object {
  failThrough(subject, (actual) => [
    textFact('expected to be a value for', `${name}()`),
    fact('but was', actual),
  ]);
  return silentChain();
}

export function playStep(subject: unknown, [name, args]: Step): unknown {
  const link = subject as Link;
  return link[name] || !link.satisfies ? link[name]!(...args) : failAsUnsuited(link, name);
}

/** Plays a whole chain. Since its end is known, one that stops short of its verdict fails. */
export function playSteps(subject: unknown, steps: readonly Step[]): unknown {
  const end = steps.reduce(playStep, subject);
  const [last] = steps.at(-1) ?? [];
  if (last === 'isWithin' || last === 'isNotWithin') {
    failThrough(end, () => [simpleFact(`expected .of(expected) to follow ${last}(…)`)]);
  }
  return end;
}
