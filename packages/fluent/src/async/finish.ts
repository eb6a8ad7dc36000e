import { throwFailures } from '../failure/combine.js';
import { unfinished } from './unfinished.js';

/**
 * For `afterEach(finishAssertions)`. Waits for the async assertions that nobody awaited, then fails
 * with their failures and those of any `Expect` that was never ended.
 */
export async function finishAssertions(): Promise<void> {
  const failures = new Set<unknown>();
  // An assertion that is waited for here may start another.
  while (unfinished().size) {
    const work = [...unfinished()];
    unfinished().clear();
    const taken = await Promise.all(work.map((one) => one.takeFailures()));
    for (const error of taken.flat()) failures.add(error);
  }
  throwFailures([...failures]);
}
