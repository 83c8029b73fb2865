import { expect, test } from "vitest";
import { swapDepartments } from "@/lib/layout/craft/exchange";
import { gridOf, rowsOf } from "../plants";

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
