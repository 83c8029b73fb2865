import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { maximise } from "@/lib/decision/solvers/simplex";

const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);
const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const subsets = (items, size) =>
  size === 0
    ? [[]]
    : items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));
const determinant = ([top, ...rest]) =>
  top
    ? top.reduce(
        (sum, value, j) => sum + (-1) ** j * value * determinant(rest.map((row) => row.toSpliced(j, 1))),
        0,
      )
    : 1;

/** The best of all the corners, each by Cramer's rule. With whole numbers, that is exact until the last division. */
function bestCorner(objective, rows) {
  const walls = [
    ...rows.map((normal) => ({ normal, bound: 1 })),
    ...objective.map((_, j) => ({ normal: objective.map((_, k) => -Number(j === k)), bound: 0 })),
  ];
  const values = subsets(walls, objective.length).flatMap((met) => {
    const divisor = determinant(met.map(({ normal }) => normal));
    const x = objective.map(
      (_, j) => Math.sign(divisor) * determinant(met.map(({ normal, bound }) => normal.with(j, bound))),
    );
    const isCorner =
      divisor !== 0 && walls.every(({ normal, bound }) => dot(normal, x) <= bound * Math.abs(divisor));
    return isCorner ? dot(objective, x) / Math.abs(divisor) : [];
  });
  return Math.max(...values);
}

describe("the simplex method", () => {
  it.each([
    ["zeros and ones", 6, 4, 1],
    ["many ties", 8, 3, 3],
    ["more variables than constraints", 2, 4, 9],
    ["few ties", 7, 3, 100],
  ])("finds the best corner, with %s", (_, count, size, largest) => {
    const check = (rows) => {
      const x = maximise(rows[0], rows.slice(1));
      expect(Math.min(...x)).toBeGreaterThanOrEqual(0);
      expect(Math.max(...rows.slice(1).map((row) => dot(row, x)))).toBeLessThan(1 + 1e-12);
      expect(dot(rows[0], x)).toBeCloseTo(bestCorner(rows[0], rows.slice(1)), 11);
    };
    const bounded = (rows) => rows[0].every((_, j) => rows.slice(1).some((row) => row[j] > 0));
    fc.assert(fc.property(exactly(count + 1, exactly(size, fc.nat(largest))).filter(bounded), check), {
      seed: 1978,
      numRuns: 50,
    });
  });
});
