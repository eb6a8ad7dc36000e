import type { Check } from '../facts.js';
import { PLACEHOLDER } from '../values/classify.js';

/**
 * Stands, inside an expected value, for anything that passes `check`. It is typed as the value
 * that it stands for, so that it fits wherever that would.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- fits anywhere when nothing infers T
export function satisfying<T = any>(check: Check<NoInfer<T>>): T {
  return Object.create({ [PLACEHOLDER]: check });
}
