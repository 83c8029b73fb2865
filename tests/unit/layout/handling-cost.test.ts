import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { evenPlan } from "@/lib/layout/floor-plan";
import { handlingCost } from "@/lib/layout/handling-cost";
import expected from "../../fixtures/inputs/expected.json";

const flows = readFileSync("tests/fixtures/inputs/flows-list.csv", "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(","))
  .map(([from, to, volume]) => ({ from, to, volume: Number(volume) }));

test.each(expected.layouts)("the sample run's layout costs $cost", ({ grid, cost }) => {
  expect(handlingCost(evenPlan(grid.map((row) => [...row])), flows)).toBeCloseTo(cost, 4);
});

test("uneven cells weigh by their area", () => {
  const plan = { grid: [["A", "A", "B"]], columnWidths: [1, 3, 2], rowHeights: [5] };
  expect(handlingCost(plan, [{ from: "A", to: "B", volume: 10 }])).toBe(30);
});

test("a flow to a department that isn't there is named", () => {
  expect(() => handlingCost(evenPlan([["A"]]), [{ from: "A", to: "Z", volume: 1 }])).toThrow("“Z”");
});
