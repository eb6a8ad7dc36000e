import { formatValue } from '@sooth/core';
import { createError, detailsOf, type SoothAssertionError } from './error.js';

/** Writes a stack's first place as `path line 2`, which no runner takes for a frame. */
function placeOf(stack: unknown): string {
  const frame =
    typeof stack === 'string' &&
    /^(?:\s*at (?:async )?(?:.*? \()?|\S*@)(.+):(\d+):\d+\)?$/m.exec(stack);
  return frame ? ` (${frame[1].replace(/^file:\/\//, '')} line ${frame[2]})` : '';
}

function describe(error: unknown, index: number): string {
  const details = detailsOf(error);
  // Only a Sooth failure has details, and its message is already safe to print.
  const text = details ? (error as Error).message : `threw: ${formatValue(error)}`;
  const stack =
    details?.site ?? (error instanceof Error && error.stack?.replace(error.message, ''));
  return `${index + 1}.${placeOf(stack)}\n${text.replace(/^/gm, '   ')}`;
}

/** One error that shows every failure, numbered, and whatever else was thrown. */
export function combineFailures(errors: readonly unknown[]): SoothAssertionError {
  const details = errors.flatMap((error) => detailsOf(error) ?? []);
  const others = errors.filter((error) => !detailsOf(error));
  const heading = `${errors.length} ${errors.length === 1 ? 'failure' : 'failures'}:`;
  return createError(
    [heading, ...errors.map(describe)].join('\n\n'),
    {
      facts: details.flatMap(({ facts }) => facts),
      rows: details.flatMap(({ rows }) => rows),
      site: details[0]?.site ?? '',
    },
    others.length ? { cause: others[0] } : undefined,
  );
}
