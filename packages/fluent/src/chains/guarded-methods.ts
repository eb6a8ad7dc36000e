import type { Fact } from '@sooth/core';
import { guarded } from './guard.js';
import { arityOf, misuseFacts, type Arity } from './signatures.js';

const guards = /* @__PURE__ */ new WeakSet<object>();
const guardedClasses = /* @__PURE__ */ new WeakSet<object>();

/** By name, what the methods that are guarded take. Two subjects may differ on one name. */
const arities = /* @__PURE__ */ new Map<string, Arity[]>();

/** Guards the methods of a built-in subject, and of those that it extends. Importing must do no work. */
export function guardMethods<S>(
  type: { prototype: S & object },
  fail: (subject: S, facts: Fact[]) => void,
): void {
  const parent = Object.getPrototypeOf(type);
  // The class at the top has no assertions, only the means to write them.
  if (guardedClasses.has(type) || !parent.prototype) return;
  guardedClasses.add(type);
  guardMethods(parent, fail);
  for (const [name, { value }] of Object.entries(
    Object.getOwnPropertyDescriptors(type.prototype),
  )) {
    if (typeof value !== 'function' || name === 'constructor') continue;
    const arity = arityOf(name, value.length);
    const guard = Object.defineProperty(guarded(name, value, arity, fail), 'name', { value: name });
    // Bun tells frames apart by their names, and only the guard's is the test's own call.
    Object.defineProperty(value, 'name', { value: `${name}Body` });
    guards.add(guard);
    arities.set(name, [...(arities.get(name) ?? []), arity]);
    Reflect.set(type.prototype, name, guard);
  }
}

export function isGuard(method: unknown): boolean {
  return guards.has(Object(method));
}

/** The facts about a call that no built-in assertion of its name would take. */
export function misuseOf(name: string, args: readonly unknown[]): Fact[] | undefined {
  const known = arities.get(name);
  return known && !known.some(([least, most]) => args.length >= least && args.length <= most)
    ? misuseFacts(name, known[0], args)
    : undefined;
}
