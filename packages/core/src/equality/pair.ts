import { textFact, type Fact } from '../facts.js';
import { DEPTH_OF_NEW_OBJECT } from '../limits.js';
import { factsOfThrown, refuse } from '../refusal.js';
import { isObject, type Fields } from '../values/primitives.js';
import type { Scope } from './scope.js';

/** How a pair is reached from its parent: as a property or index, or as a map's key or value. */
export type Access = 'get' | 'keys' | 'values' | undefined;

/** Two values at the same place in the actual and the expected value. */
export interface Pair {
  actual: unknown;
  expected: unknown;
  /** `null` where the place is ignored. */
  scope: Scope | null;
  depth: number;
  /** How many more instances that getters make anew may be visited from here. */
  allowance: number;
  parent?: Pair;
  key?: unknown;
  access?: Access;
  path?: string;
}

/** Getters such as `negated` lead on for ever, so the walk through them has to stop somewhere. */
const NEW_INSTANCE_ALLOWANCE = 1000;

/** Getters are read twice, to see whether they make new objects, only below this depth. */
const SUSPICIOUS_DEPTH = 1000;

export function rootPair(actual: unknown, expected: unknown, scope: Scope): Pair {
  return { actual, expected, scope, depth: 0, allowance: NEW_INSTANCE_ALLOWANCE, path: '' };
}

export function childPair(
  parent: Pair,
  actual: unknown,
  expected: unknown,
  scope: Scope | null,
  key: unknown,
  access?: Access,
): Pair {
  const { depth, allowance } = parent;
  return { actual, expected, scope, depth: depth + 1, allowance, parent, key, access };
}

/** Reads one property from both sides of a pair of objects. */
export function fieldPair(parent: Pair, key: PropertyKey, derived?: PropertyKey[]): Pair {
  const { actual, expected } = parent as { actual: Fields; expected: Fields }; // They have keys.
  const pair = childPair(parent, undefined, undefined, parent.scope!.enter(key), key);
  if (derived?.includes(key)) pair.allowance = (pair.allowance - 1) / derived.length;
  if (pair.allowance <= 0) return pair;
  try {
    pair.actual = actual[key];
    pair.expected = expected[key];
    if (pair.depth > SUSPICIOUS_DEPTH && isObject(pair.actual) && pair.actual !== actual[key]) {
      pair.depth = parent.depth + DEPTH_OF_NEW_OBJECT;
    }
  } catch (thrown) {
    refuseAt(pair, thrown);
  }
  return pair;
}

function stepTo({ key, access }: Pair): string {
  const text = String(key);
  const literal = typeof key === 'string' ? JSON.stringify(key) : text;
  if (access) return access === 'get' ? `.get(${literal})` : `.${access}()[${text}]`;
  return /^[a-z_$][\w$]*$/i.test(text) ? `.${text}` : `[${/^\d+$/.test(text) ? text : literal}]`;
}

/** The way to a pair, such as `[500].address.zip`. Made only for a failure, and then kept. */
export function pathOf(pair: Pair): string {
  const unnamed: Pair[] = [];
  for (let next = pair; next.path === undefined; next = next.parent!) unnamed.push(next);
  for (const next of unnamed.reverse()) next.path = next.parent!.path + stepTo(next);
  return pair.path!;
}

export function pathFacts(path: string): Fact[] {
  return path ? [textFact('path', path)] : [];
}

export function refuseAt(pair: Pair, thrown: unknown): never {
  refuse(...pathFacts(pathOf(pair)), ...factsOfThrown(thrown));
}
