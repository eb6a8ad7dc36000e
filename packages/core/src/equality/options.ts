import { requireTolerance } from '../arguments.js';
import { requireArgument } from '../refusal.js';

/** Ways to relax equality. They combine. */
export interface EqualityOptions {
  /** Paths to leave out, such as `id`, `items.*.createdAt` or `**.updatedAt`. */
  readonly ignoringFields?: readonly string[];
  /** At every depth, ignores the extra keys of actual objects, and their class. */
  readonly comparingExpectedFieldsOnly?: boolean;
  /** At every depth, lets the elements of arrays pair off in any order. */
  readonly ignoringArrayOrder?: boolean;
  /** Lets every number inside be off by this much. */
  readonly usingTolerance?: number;
  /** Compares instances by their content even where they have an `equals` method. */
  readonly ignoringEqualsMethods?: boolean;
}

export function validateOptions({ usingTolerance, ignoringFields = [] }: EqualityOptions): void {
  if (usingTolerance !== undefined) requireTolerance(usingTolerance);
  const valid =
    Array.isArray(ignoringFields) &&
    ignoringFields.every((path) => path && typeof path === 'string');
  requireArgument(valid, 'field paths', ignoringFields, 'a list of paths, such as "a.*.b"');
}
