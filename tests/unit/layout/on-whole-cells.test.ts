import { expect, test } from "vitest";
import { evenPlan } from "@/lib/layout/floor-plan";
import { onWholeCells } from "@/lib/layout/on-whole-cells";

const plant = { departments: [{ code: "B", name: "Boiler" }] };
const strip = (columnWidths) => ({ grid: [["A", "B", null]], columnWidths, rowHeights: [2] });

test("each wall goes to the nearest line of the building's grid", () => {
  const row = ["A", "A", "B", "B", "B", null];
  expect(onWholeCells(strip([2.4, 2.3, 1.3]), plant)).toEqual(evenPlan([row, row]));
});

test("a plan that ends on half a cell loses nothing", () => {
  expect(onWholeCells({ ...strip([1, 1.5]), grid: [["A", "B"]] }, plant).grid[0]).toEqual(["A", "B", "B"]);
});

test("a department that would vanish is named", () => {
  expect(() => onWholeCells(strip([2.6, 0.3, 3.1]), plant)).toThrow("too coarse for Boiler");
});

test("a plan that would outgrow a grid is refused", () => {
  expect(() => onWholeCells(strip([100, 100, 1e9]), plant)).toThrow("a grid may have 200");
});
