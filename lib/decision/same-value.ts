export const ROUNDING = 1e-12;

/**
 * Whether two values differ by no more than rounding could explain: two sets of ratings with the same mean
 * can differ in the last bit. The test is relative, so the unit of a measure doesn't matter.
 */
export function sameValue(a: number, b: number): boolean {
  return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b));
}
