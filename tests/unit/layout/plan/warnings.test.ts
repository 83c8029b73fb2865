import { expect, test } from "vitest";
import { placementOf } from "@/lib/layout/hall/placement";
import { breachesOf } from "@/lib/layout/hall/rules";
import { evenPlan } from "@/lib/layout/plan/grid";
import { areaReport, planWarnings } from "@/lib/layout/plan/warnings";
import { departments, gridOf, plantOf } from "../plants";

const breaches = (plan, plant) => breachesOf(placementOf(plan, plant.hall), plant).map(({ words }) => words);

const plan = evenPlan(gridOf("AABZ", "CBBC"));
const plant = plantOf(
  { departments: departments({ A: 9, B: 8, C: null, D: 12 }) },
  { cellSize: 2, blocked: [[1, 1]] },
);

test("areas are in real units, and are off only by whole cells", () => {
  expect(areaReport(plan, plant)).toEqual([
    { code: "A", area: 8, required: 9, cellsOff: 0, pieces: 1 },
    { code: "B", area: 12, required: 8, cellsOff: 1, pieces: 1 },
    { code: "C", area: 8, required: null, cellsOff: 0, pieces: 2 },
    { code: "D", area: 0, required: 12, cellsOff: -3, pieces: 0 },
    { code: "Z", area: 4, required: null, cellsOff: 0, pieces: 1 },
  ]);
});

test("warnings name the departments", () => {
  expect(planWarnings(plan, plant)).toEqual([
    "Z is not in the department list.",
    "Shop B has 12 m², and the department list asks for 8 m².",
  ]);
  expect(breaches(plan, plant)).toEqual([
    "Shop D is not in the floor plan.",
    "Shop B covers floor that can't be used.",
    "Shop C is in 2 pieces.",
  ]);
});

test("with no department list, no department is a stranger", () => {
  expect(planWarnings(plan, plantOf({}))).toEqual([]);
});

test("on an uneven plan a blocked cell is found by where it lies", () => {
  const wide = { grid: gridOf("ABC"), columnWidths: [2.5, 0.5, 4], rowHeights: [3] };
  expect(
    breaches(
      wide,
      plantOf(
        {},
        {
          blocked: [
            [1, 2],
            [2, 0],
          ],
        },
      ),
    ),
  ).toEqual(["A covers floor that can't be used.", "B covers floor that can't be used."]);
});
