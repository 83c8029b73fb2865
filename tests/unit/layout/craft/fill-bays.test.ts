import { expect, test } from "vitest";
import { fillBays } from "@/lib/layout/craft/starting-layouts";
import { departments, plantOf, rowsOf } from "../plants";

const hall = { rows: 3, columns: 4 };

test("bays run down and then up, in the order given, with areas rounded to cells", () => {
  const plant = plantOf({ departments: departments({ A: 17, B: 15, C: 1 }) }, { ...hall, cellSize: 2 });
  expect(rowsOf(fillBays(plant, { order: ["B"], bayWidth: 2 }))).toEqual(["BB..", "BB.C", "AAAA"]);
});

test("a department goes round a wall that cuts its bay", () => {
  const plant = plantOf(
    { departments: departments({ A: 7, B: 3 }) },
    {
      ...hall,
      blocked: [
        [1, 0],
        [1, 1],
      ],
    },
  );
  expect(rowsOf(fillBays(plant, { order: [], bayWidth: 2 }))).toEqual(["AAAB", "..AB", "AAAB"]);
});

test("fixed departments keep their places and sizes, and need no area", () => {
  const plant = plantOf({ departments: departments({ A: 4, F: null, B: 6 }, "F") }, hall);
  plant.hall.fixed = [{ code: "F", x: 0, y: 0, width: 2, height: 1 }];
  expect(rowsOf(fillBays(plant, { order: ["F", "A", "B"], bayWidth: 2 }))).toEqual(["FFBB", "AABB", "AABB"]);
});

test.each([
  [{}, [], 2, "There are no departments"],
  [{ A: 2, B: null }, [], 2, "Enter an area for Shop B"],
  [{ A: 5, B: 5 }, [], 2, "need 10 cells (10 m²), and the hall has only 9 cells (9 m²) free"],
  [{ A: 7 }, [], 2, "Shop A doesn't fit in one piece"],
  [{ A: 2 }, ["Z"], 2, "There is no department “Z”"],
  [{ A: 2 }, ["A", "A"], 2, "Shop A is in the order twice"],
  [{ A: 2 }, [], 0, "whole number of cells"],
])("areas %j in order %j and bays of %d are refused: %s", (areas, order, bayWidth, message) => {
  const plant = plantOf(
    { departments: departments(areas) },
    {
      ...hall,
      blocked: [
        [0, 1],
        [1, 1],
        [2, 1],
      ],
    },
  );
  expect(() => fillBays(plant, { order, bayWidth })).toThrow(
    expect.objectContaining({ name: "UserError", message: expect.stringContaining(message) }),
  );
});
