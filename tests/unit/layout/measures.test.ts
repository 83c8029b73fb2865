import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FORMULA_NAMES, FORMULAS } from "@/lib/layout/measures";
import { evenPlan } from "@/lib/layout/plan/grid";
import expected from "../../fixtures/inputs/expected.json";
import { chart, gridOf, plantOf } from "./plants";

const flows = readFileSync("tests/fixtures/inputs/flows-list.csv", "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(","))
  .map(([from, to, volume]) => ({ from, to, value: Number(volume) }));

// A is 4 × 2 with its centre at (2, 1); B is 2 × 6 at (5, 3); C is 3 × 4 at (2.5, 4).
const uneven = { grid: gridOf("AAB", ".CB"), columnWidths: [1, 3, 2], rowHeights: [2, 4] };

test.each(expected.layouts)("the sample run's layout costs $cost", ({ grid, cost }) => {
  expect(FORMULAS["handling-cost"].compute(evenPlan(gridOf(...grid)), plantOf({ flows }))).toBeCloseTo(
    cost,
    4,
  );
});

test.each([
  ["rectilinear", 31 * 10],
  ["euclidean", 31 * Math.sqrt(52)],
  ["squared-euclidean", 31 * 52],
] as const)("%s distance is in real units, and a unit cost holds one way only", (distance, cost) => {
  const plant = plantOf(
    { distance, flows: chart({ AB: 10, BA: 1 }), rate: 1, unitCosts: chart({ AB: 3 }) },
    { cellSize: 2 },
  );
  expect(FORMULAS["handling-cost"].compute(uneven, plant)).toBeCloseTo(cost, 8);
});

test.each([
  ["all", (6 + 3) * 2 * 5 * 10],
  ["along-width", 6 * 2 * 5 * 10],
] as const)("wall cost counts %s walls between departments, and none against empty floor", (walls, cost) => {
  const plant = plantOf({}, { walls, cellSize: 2, wallHeight: 5, wallCost: 10 });
  expect(FORMULAS["wall-cost"].compute(uneven, plant)).toBe(cost);
});

test("adjacency counts a pair once, whichever way it is charted; corners don't count, and the rest are U", () => {
  const plant = plantOf({
    relationships: chart({ BA: "A", AC: "X", AD: "E" } as const),
    closenessValues: { A: 1000, E: 100, I: 0, O: 0, U: 1, X: -10 },
  });
  expect(FORMULAS.adjacency.compute(evenPlan(gridOf("AB", "AB", "CD")), plant)).toBe(1000 - 10 + 1 + 1);
});

test("shape ratios are those of the bounding boxes, to 12 digits", () => {
  expect(FORMULAS["mean-shape-ratio"].compute(uneven, plantOf({}))).toBe(2.11111111111);
  expect(FORMULAS["worst-shape-ratio"].compute(uneven, plantOf({}))).toBe(3);
});

test.each(FORMULA_NAMES)("%s is null with nothing to go on", (formula) => {
  expect(FORMULAS[formula].compute(evenPlan(gridOf("..")), plantOf({}))).toBeNull();
});

test("a charted department that the plan lacks gives null, unless its flows are 0", () => {
  const plant = plantOf({ flows: chart({ AB: 1, AZ: 1 }), relationships: chart({ AZ: "A" } as const) });
  expect(FORMULAS["handling-cost"].compute(uneven, plant)).toBeNull();
  expect(FORMULAS.adjacency.compute(uneven, plant)).toBeNull();
  expect(FORMULAS["handling-cost"].compute(uneven, plantOf({ flows: chart({ AB: 1, AZ: 0 }) }))).toBe(5);
});

test("an uneven plan measures the same as the even grid that it stands for", () => {
  const plant = plantOf(
    { flows: chart({ AB: 3, CA: 7 }), relationships: chart({ AB: "A", BC: "X" } as const) },
    { wallHeight: 3, wallCost: 7 },
  );
  const four = <Value>(item: fc.Arbitrary<Value>) => fc.array(item, { minLength: 4, maxLength: 4 });
  const sizes = four(fc.integer({ min: 1, max: 4 }));
  const repeat = <Value>(items: Value[], times: number[]) =>
    items.flatMap((item, at) => Array<Value>(times[at]).fill(item));
  fc.assert(
    fc.property(
      four(four(fc.constantFrom("A", "B", "C", null))),
      sizes,
      sizes,
      (grid, columnWidths, rowHeights) => {
        const fine = evenPlan(
          repeat(
            grid.map((row) => repeat(row, columnWidths)),
            rowHeights,
          ),
        );
        for (const { compute } of Object.values(FORMULAS)) {
          expect(compute({ grid, columnWidths, rowHeights }, plant)).toBe(compute(fine, plant));
        }
      },
    ),
    { seed: 1 },
  );
});
