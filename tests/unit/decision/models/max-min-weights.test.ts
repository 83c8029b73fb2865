import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { transpose } from "@/lib/common/numbers";
import { maxMinWeights } from "@/lib/decision/models/max-min";

const weightsOf = (rows) => maxMinWeights(transpose(rows));

const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);
const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const lowestScore = (rows, weights) => Math.min(...rows.map((row) => dot(row, weights)));
const steps = (count) => fc.nat(count).map((step) => step / count);

const tables = (layouts, criteria, value) =>
  exactly(
    layouts,
    exactly(criteria, value).filter((row) => row.some((cell) => cell > 0)),
  );

/**
 * A score that no allowed weights can lift every layout above, found without the solver. For any multipliers
 * of 0 or more on the rows and the order constraints, weak duality makes |their sum| / (the rows' multipliers)
 * such a ceiling. Hildreth's coordinate ascent lowers it until it comes down to `target`, or gives up.
 */
function ceiling(rows, target) {
  const order = rows[0].map((_, j) => rows[0].map((_, k) => Number(k === j) - Number(k === j + 1)));
  const normals = [...rows, ...order];
  const multipliers = normals.map(() => 0);
  const x = rows[0].map(() => 0);
  let lowest = Infinity;
  for (let sweep = 0; sweep < 200_000 && lowest > target; sweep++) {
    normals.forEach((normal, i) => {
      const change = Math.max(
        -multipliers[i],
        (Number(i < rows.length) - dot(normal, x)) / dot(normal, normal),
      );
      multipliers[i] += change;
      normal.forEach((value, j) => (x[j] += change * value));
    });
    lowest = Math.min(lowest, Math.hypot(...x) / rows.reduce((sum, _, i) => sum + multipliers[i], 0));
  }
  return lowest;
}

function expectAllowed(weights) {
  expect(Math.hypot(...weights)).toBeCloseTo(1, 12);
  weights.forEach((weight, j) => expect(weight).toBeGreaterThanOrEqual(weights[j + 1] ?? 0));
}

describe("max-min weights", () => {
  it.each([
    ["one criterion", 4, 1, 10, 20],
    ["zeros and ones", 12, 5, 1, 200],
    ["fewer layouts than criteria", 3, 9, 4, 200],
    ["many ties", 10, 4, 2, 200],
    ["20 layouts on 8 criteria", 20, 8, 1000, 100],
    ["100 layouts on 20 criteria", 100, 20, 1000, 5],
  ])("reach the ceiling that duality proves, with %s", (_, layouts, criteria, grain, numRuns) => {
    const check = (rows) => {
      const weights = weightsOf(rows);
      expectAllowed(weights);
      const reached = lowestScore(rows, weights);
      expect(ceiling(rows, reached + 1e-11)).toBeCloseTo(reached, 10);
    };
    fc.assert(fc.property(tables(layouts, criteria, steps(grain)), check), {
      seed: 62,
      numRuns,
      endOnFailure: true,
    });
  });

  it("hardly move when layouts are repeated with tiny differences", () => {
    const check = (rows, noise, exponent) => {
      const twins = rows.map((row, i) => row.map((value, j) => value + noise[i][j] * 10 ** -exponent));
      const weights = weightsOf([...twins, ...rows, ...rows]);
      expectAllowed(weights);
      // The twins are no worse than the originals, so the optimum is the same.
      expect(weights).toEqual(weightsOf(rows).map((weight) => expect.closeTo(weight, 9)));
    };
    const exponents = fc.integer({ min: 6, max: 17 });
    fc.assert(fc.property(tables(8, 5, steps(3)), tables(8, 5, steps(9)), exponents, check), {
      seed: 62,
      numRuns: 300,
    });
  });

  it.each([1, 1e-9, 1e-200])("follow a lone weakest layout, when its values are about %s", (size) => {
    const rows = [
      [1, 1],
      [0.4 * size, 0.3 * size],
    ];
    expect(weightsOf(rows)).toEqual([expect.closeTo(0.8, 12), expect.closeTo(0.6, 12)]);
  });

  it("are level where the weakest layout would like them to rise", () => {
    expect(
      weightsOf([
        [0, 0, 0.2],
        [1, 1, 1],
      ]),
    ).toEqual(Array(3).fill(expect.closeTo(3 ** -0.5, 12)));
  });
});
