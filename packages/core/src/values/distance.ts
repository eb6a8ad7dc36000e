/** Whether two finite numbers are at most `tolerance` apart. Exact where a bigint meets an integer. */
export function isWithinDistance(
  a: number | bigint,
  b: number | bigint,
  tolerance: number | bigint,
): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= tolerance;
  if ([a, b].some((value) => typeof value === 'number' && value % 1)) {
    return Math.abs(Number(a) - Number(b)) <= tolerance;
  }
  const distance = BigInt(a) - BigInt(b);
  return distance <= tolerance && -distance <= tolerance;
}
