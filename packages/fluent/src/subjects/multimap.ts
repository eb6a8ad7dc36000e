import * as core from '@sooth/core';
import { derive, withOptions } from '../chains/steps.js';
import type { MultimapLike, UsingValueCorrespondence } from '../types/containment.js';
import { EntriesSubject } from './entries.js';
import type { IterableSubject } from './iterable.js';

/** The assertions for a map or object of lists, `URLSearchParams`, `FormData` and `Headers`. */
export class MultimapSubject extends EntriesSubject<
  object | null | undefined,
  unknown,
  unknown,
  MultimapLike<unknown>
> {
  /** Goes on with the list of values for a key, which is empty if the key is absent. */
  valuesForKey(key: unknown): IterableSubject<unknown[]> {
    return derive(
      this,
      (onFound) => core.findValuesForKey(this.viewForCore(), key, onFound),
      () => this.check('valuesForKey(%s)', core.formatValue(key)),
    );
  }

  /** Makes the assertions that follow match values by a correspondence. */
  comparingValuesUsing<A, E>(
    correspondence: core.CorrespondenceLike<A, E>,
  ): UsingValueCorrespondence<unknown, E, MultimapLike<E>> {
    // `undefined` would mean equality, so it goes to core as something to refuse.
    return withOptions(this, { correspondence: correspondence ?? (null as never) });
  }

  /** @internal */
  protected override viewForCore(): unknown {
    return core.asMultimap(this.actual);
  }
}
