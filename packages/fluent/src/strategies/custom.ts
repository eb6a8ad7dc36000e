import { SubjectBuilder } from '../builder.js';
import type { FailureStrategy } from '../metadata.js';
import { metadataFor } from '../pick-subject.js';

/** Starts chains whose failures go to a strategy of your own. */
export function withStrategy(strategy: FailureStrategy): SubjectBuilder {
  // Only `fail` is passed on, so that no other method of the user's is taken for a hook.
  return new SubjectBuilder(metadataFor({ fail: (error) => strategy.fail(error) }));
}
