import fc from "fast-check";
import { expect, test } from "vitest";
import { swapDepartments } from "@/lib/layout/craft/exchange";
import { scaleBarLength } from "@/lib/layout/drawing/labels";
import { drawPlan, movedDepartments } from "@/lib/layout/drawing/outlines";
import { evenPlan } from "@/lib/layout/plan/grid";
import { packGrid, unpackGrid } from "@/lib/record/floor-plan";
import { gridOf, rowsOf } from "./plants";

test("departments of equal area trade places from afar", () => {
  expect(rowsOf(swapDepartments(gridOf("AA.B", "CC.B"), "A", "B"))).toEqual(["BB.A", "CC.A"]);
});

test("the smaller neighbour takes the far end, and the wall stays straight", () => {
  const grid = gridOf(...Array<string>(6).fill("ABBBB"));
  expect(rowsOf(swapDepartments(grid, "B", "A"))).toEqual(Array(6).fill("BBBBA"));
  expect(rowsOf(grid)).toEqual(Array(6).fill("ABBBB"));
});

test.each([
  ["unequal and apart", ["A.BB"]],
  ["meeting only at a corner", ["A..", ".BB"]],
  ["at the end of one row and the start of the next", ["..A", "BB."]],
  ["bound to be split", ["..B..", "BBBBB", "..A..", "..A..", "..A.."]],
  ["equal, but one is in pieces", ["ABBA"]],
  ["not both there", ["AA"]],
])("no swap is made of two that are %s", (_, rows) => {
  expect(swapDepartments(gridOf(...rows), "A", "B")).toBeNull();
});

test("what moved is told by outlines, whatever grid they were drawn on", () => {
  const before = drawPlan(evenPlan(gridOf("AABC", "AABD")));
  const after = drawPlan({ grid: gridOf("ACB", "AEB"), columnWidths: [2, 1, 1], rowHeights: [1, 1] });
  expect(movedDepartments(before, after)).toEqual(["B", "C", "D", "E"]);
});

test("a packed grid comes back through JSON as it was", () => {
  const row = fc.array(fc.constantFrom("A", "A", "null", "", null), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(row), (grid) => {
      expect(unpackGrid(JSON.parse(JSON.stringify(packGrid(grid))))).toEqual(grid);
    }),
    { seed: 1 },
  );
  expect(packGrid(gridOf("AAA", "A..")).runs).toEqual([0, 4, 1, 2]);
});

test("a scale bar has a round length near a fifth of the width", () => {
  expect([0.9, 20, 68, 100, 360, 1500].map(scaleBarLength)).toEqual([0.2, 5, 10, 20, 100, 200]);
});
