import { shortestVector, type Constraint } from "./shortest-vector";

/** A weight this small is the solver's rounding of 0. */
const ZERO = 1e-12;

/**
 * The weights w that maximise the lowest row·w, with |w| = 1 and w1 ≥ w2 ≥ … ≥ 0. They point the same way as
 * the shortest ordered x with every row·x ≥ 1, which is a convex problem with one solution.
 *
 * `rows` is a min-max table with some value above 0. Rows of zeros are left out: no weights can help them.
 */
export function maxMinWeights(rows: number[][]): number[] {
  const size = rows[0]?.length ?? 0;
  // One fixed order of the rows gives one path through the solver, and so the same result to the last bit.
  const sorted = rows.filter((row) => row.some((value) => value > 0)).sort(compareRows);
  const x = shortestVector([...scoreConstraints(sorted), ...orderConstraints(size)], size);

  // The solver keeps the order only to within rounding; callers rely on it exactly.
  let floor = 0;
  for (let j = size - 1; j >= 0; j--) {
    if (x[j]! > ZERO) floor = Math.max(floor, x[j]!);
    x[j] = floor;
  }
  const length = Math.hypot(...x);
  return x.map((value) => value / length);
}

/**
 * row·x ≥ c, for any c > 0, gives the same direction. Taking for c the lowest of the rows' peaks, and dividing
 * each row by its own peak, keeps every number near 1 even when a layout is all but worst on everything.
 */
function scoreConstraints(rows: number[][]): Constraint[] {
  const peaked = rows.map((row) => ({ row, peak: row.reduce((a, b) => Math.max(a, b)) }));
  const lowestPeak = peaked.reduce((lowest, { peak }) => Math.min(lowest, peak), Infinity);
  return peaked.map(({ row, peak }) => ({
    normal: row.map((value) => value / peak),
    bound: lowestPeak / peak,
  }));
}

/** Each weight is at least the next one, and the last is at least 0. */
function orderConstraints(size: number): Constraint[] {
  const constraints: Constraint[] = [];
  for (let j = 0; j < size; j++) {
    const normal = new Array<number>(size).fill(0);
    normal[j] = 1;
    if (j + 1 < size) normal[j + 1] = -1;
    constraints.push({ normal, bound: 0 });
  }
  return constraints;
}

function compareRows(a: number[], b: number[]): number {
  for (let j = 0; j < a.length; j++) {
    if (a[j] !== b[j]) return a[j]! - b[j]!;
  }
  return 0;
}
