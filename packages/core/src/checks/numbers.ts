import { requireTolerance } from '../arguments.js';
import { fact, verdict, type Result } from '../facts.js';
import { attempt, requireArgument, requireKind } from '../refusal.js';
import { isWithinDistance } from '../values/distance.js';
import { isFiniteNumeric, isNumeric } from '../values/primitives.js';

function numberVerdict(holds: boolean, actual: unknown, phrase: string): Result {
  return verdict(isNumeric(actual), actual, 'to be a number') ?? verdict(holds, actual, phrase);
}

function within(
  wanted: boolean,
  actual: unknown,
  tolerance: number | bigint,
  expected: number | bigint,
): Result {
  return attempt(() => {
    requireTolerance(tolerance);
    requireArgument(isFiniteNumeric(expected), 'expected value', expected, 'a finite number');
    requireKind(isFiniteNumeric(actual), actual, 'a finite number');
    const holds = isWithinDistance(actual, expected, tolerance) === wanted;
    const facts = verdict(holds, actual, `${wanted ? '' : 'not '}to be close to`, expected);
    return facts && [...facts, fact('tolerance', tolerance)];
  });
}

/** Checks that a finite number is at most `tolerance` away from `expected`. */
export function isWithin(
  actual: unknown,
  tolerance: number | bigint,
  expected: number | bigint,
): Result {
  return within(true, actual, tolerance, expected);
}

/** Checks that a finite number is more than `tolerance` away from `expected`. */
export function isNotWithin(
  actual: unknown,
  tolerance: number | bigint,
  expected: number | bigint,
): Result {
  return within(false, actual, tolerance, expected);
}

/** Like `isWithin`, with a tolerance that defaults to 1e-8. */
export function isApproximately(
  actual: unknown,
  expected: number | bigint,
  tolerance: number | bigint = 1e-8,
): Result {
  return within(true, actual, tolerance, expected);
}

/** Checks that the value is `0`, `-0` or `0n`. */
export function isZero(actual: unknown): Result {
  return numberVerdict(actual === 0 || actual === 0n, actual, 'to be zero');
}

/** Checks that the value is a number or bigint other than zero. */
export function isNonZero(actual: unknown): Result {
  return numberVerdict(actual !== 0 && actual !== 0n, actual, 'not to be zero');
}

/** Checks that the value is `NaN`. */
export function isNaN(actual: unknown): Result {
  return numberVerdict(Number.isNaN(actual), actual, 'to be NaN');
}

/** Checks that the value is a number or bigint other than `NaN`. */
export function isNotNaN(actual: unknown): Result {
  return numberVerdict(!Number.isNaN(actual), actual, 'not to be NaN');
}

/** Checks that the value is a bigint, or a number that is neither infinite nor `NaN`. */
export function isFinite(actual: unknown): Result {
  return numberVerdict(isFiniteNumeric(actual), actual, 'to be finite');
}

/** Checks that the value is `Infinity`. */
export function isPositiveInfinity(actual: unknown): Result {
  return numberVerdict(actual === Infinity, actual, 'to be Infinity');
}

/** Checks that the value is `-Infinity`. */
export function isNegativeInfinity(actual: unknown): Result {
  return numberVerdict(actual === -Infinity, actual, 'to be -Infinity');
}

/** Checks that the value is a whole number or a bigint. */
export function isInteger(actual: unknown): Result {
  return numberVerdict(
    typeof actual === 'bigint' || Number.isInteger(actual),
    actual,
    'to be an integer',
  );
}
