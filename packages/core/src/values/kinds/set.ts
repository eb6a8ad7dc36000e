import { withHiddenState } from '../hidden-state.js';
import type { ValueKind } from '../kind.js';
import { listOf } from '../read.js';

type Keyed = ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

/** Whether two sets have the very same members, or two maps the very same keys. */
export function haveSameKeys(actual: Keyed, expected: Keyed): boolean {
  try {
    if (actual.size !== expected.size) return false;
    for (const key of actual.keys()) if (!expected.has(key)) return false;
    return true;
  } catch {
    return false; // A forgery.
  }
}

export const setKind: ValueKind = {
  name: 'set',
  classes: { Set: null },
  verify: (value) => value.size,
  restsOnFields: (actual, expected, type) =>
    type.isBuiltIn && haveSameKeys(Object(actual), Object(expected)),
  content: (value, type, maxItems) => ({
    items: listOf(value, maxItems),
    anyOrder: true,
    ...withHiddenState(value, type, value),
  }),
};

/** Its own keys are MobX's book-keeping. */
export const mobxSetKind: ValueKind = {
  name: 'set',
  recognises: (prototype) => 'isMobXObservableSet' in prototype,
  content: (value, _, maxItems) => ({ items: listOf(value, maxItems), anyOrder: true }),
  heading: () => 'ObservableSet',
};
