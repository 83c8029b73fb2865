import { expect, test } from "vitest";
import { areaOf } from "@/lib/layout/hall/boxes";
import { cellsOf, checkHall, usableFloor, yardOf } from "@/lib/layout/hall/hall";
import { placementOf } from "@/lib/layout/hall/placement";
import { breachesOf } from "@/lib/layout/hall/rules";
import { evenPlan } from "@/lib/layout/plan/grid";
import { departments, gridHall, gridOf, plantOf } from "../plants";
import { expected, lPlan, lPlant } from "./l-hall";

const wordsFor = (plan, plant = lPlant) =>
  breachesOf(placementOf(plan, plant.hall), plant).map(({ words }) => words);

const todayWith = (department, ...boxes) =>
  lPlan(
    expected.today.flatMap((box) =>
      box.department === department ? boxes.map((own) => ({ ...box, ...own })) : box,
    ),
  );

test.each(["today", "reference", "threeYears"])("the case's layout %s keeps every rule", (key) => {
  expect(wordsFor(lPlan(expected[key]))).toEqual([]);
});

test.each([
  ["Saw", [], ["Saw is not in the floor plan."]],
  ["Saw", [{ width: 11 }], ["Saw has 154 m², and needs 168 m²."]],
  ["Saw", [{ width: 6 }, { x: 78, width: 6 }], ["Saw is in 2 pieces."]],
  ["Saw", [{ x: 54, y: 40 }], ["Saw has 168 m² outside the hall."]],
  ["Saw", [{ x: 77 }], ["Saw covers Stairs."]],
  ["Deburring", [{ x: 76, y: 1, width: 7.5, height: 13.5 }], ["Deburring stands in an aisle."]],
  ["Deburring", [{ x: 76, y: 0, width: 8, height: 13 }], ["Deburring is on no aisle."]],
  [
    "Deburring",
    [
      { x: 76, y: 0, width: 8, height: 13 },
      { x: 76, y: 13, width: 2, height: 1 },
    ],
    ["Deburring has 2 m along an aisle, and needs 3 m."],
  ],
  ["Paint", [{ x: 70 }], ["Paint is fixed, and isn't in its place."]],
  ["Paint", [{ x: 73 }], []],
  ["Deburring", [{ x: 76, y: -0.0009, width: 8.0009, height: 14 }], []],
])("%s at %j gives %j", (department, boxes, words) => {
  expect(wordsFor(todayWith(department, ...boxes))).toEqual(words);
});

test("a pair rated X may meet at a corner, but not along a wall", () => {
  const plant = plantOf({
    departments: departments({ A: 1, B: 1 }),
    relationships: [{ from: "A", to: "B", value: "X" }],
  });
  expect(wordsFor(evenPlan(gridOf("A.", ".B")), plant)).toEqual([]);
  expect(wordsFor(evenPlan(gridOf("A", "B")), plant)).toEqual([
    "Shop A and Shop B must be kept apart, and share a wall.",
  ]);
});

test("the yard and the usable floor follow from the outline", () => {
  expect(yardOf(lPlant.hall)).toEqual([{ x: 54, y: 33, width: 36, height: 27 }]);
  expect(areaOf(usableFloor(lPlant.hall))).toBe(90 * 60 - 36 * 27 - 84 - 88 - 360 - 216 - 4 * 27);
});

test("a grid's unusable cells become obstacles, and those give the same cells back", () => {
  const blocked = [
    [0, 1],
    [0, 2],
    [1, 1],
    [1, 2],
    [2, 0],
    [2, 2],
  ];
  const hall = gridHall({ rows: 3, columns: 4, cellSize: 0.3, blocked });
  expect(hall).toMatchObject({ width: 1.2, height: 0.9 });
  expect(hall.obstacles).toHaveLength(3);
  expect(cellsOf(hall)).toMatchObject({ rows: 3, columns: 4, blocked });
});

test.each([
  [
    {
      outline: [
        [0, 0],
        [90, 0],
        [0, 60],
      ],
    },
    "The wall from (90, 0) to (0, 60) is slanted.",
  ],
  [
    {
      outline: [
        [0, 0],
        [90, 0],
      ],
    },
    "The outline encloses no floor.",
  ],
  [{ width: 80 }, "The outline's corner at (90, 0) lies outside the hall's 80 by 60 m."],
  [{ aisles: [{ x: 95, y: 0, width: 3, height: 9 }] }, "The aisle at (95, 0) lies outside"],
  [
    { docks: [...lPlant.hall.docks, { code: "x", name: "shipping", x: 0, y: 0 }] },
    'Two docks are called "shipping".',
  ],
])("a hall with %j is refused", (parts, message) => {
  expect(() => checkHall({ ...lPlant.hall, ...parts })).toThrow(message);
});
