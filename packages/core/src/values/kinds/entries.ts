import { withHiddenState } from '../hidden-state.js';
import type { ValueKind } from '../kind.js';
import { listOf } from '../read.js';
import { entryContent } from './map.js';
import { publicFields } from './platform.js';

/** The web's lists of entries, in which a key may repeat and order counts. */
export const entriesKind: ValueKind = {
  name: 'entries',
  classes: { URLSearchParams: 'getAll', FormData: 'getAll', Headers: 'getSetCookie' },
  verify: (value) => listOf(value, 1),
  content(value, type, maxItems) {
    // The standard has headers in lower case and sorted, but happy-dom keeps them as given.
    const entries =
      type.id === 'Headers'
        ? (listOf(value) as [string, string][])
            .map(([name, text]) => [name.toLowerCase(), text])
            .sort(([a], [b]) => Number(a > b) - Number(a < b))
        : value;
    return {
      ...entryContent(entries, false, maxItems),
      ...withHiddenState(value, type, publicFields(value)),
    };
  },
};
