import { expect, test } from "vitest";
import { boxesIn } from "@/lib/layout/hall/boxes";
import { draftOf, dragged, outlineFrom, partsFrom, resized, withDepartment } from "@/lib/layout/hall/editing";
import { breachesIn } from "@/lib/layout/hall/rules";
import { evenPlan } from "@/lib/layout/plan/grid";
import { EMPTY_HALL } from "@/lib/record/hall";
import { gridOf, rowsOf } from "../plants";
import { expected, lPlan, lPlant } from "./l-hall";

const { hall } = lPlant;
const box = (x, y, width, height) => ({ x, y, width, height });

test("a hall comes back from its draft as it was", () => {
  const draft = draftOf(hall);
  expect(hall).toMatchObject(partsFrom(draft));
  expect(boxesIn([outlineFrom(draft)])).toEqual(boxesIn([hall.outline]));
});

test("the yard keeps to the edge when the hall grows, and may not be a hole", () => {
  const draft = draftOf(hall);
  expect(boxesIn([outlineFrom(resized(draft, { width: 100 }))])).toEqual([
    box(0, 0, 100, 33),
    box(0, 33, 54, 27),
  ]);
  const hole = { ...draft.parts[0], ...box(5, 5, 5, 5) };
  expect(() => outlineFrom({ ...draft, parts: [hole] })).toThrow("Draw a courtyard as an obstacle");
});

test.each([
  ["goes by steps", [0, 0], { x: 3.3, y: 0.1 }, box(13, 10.25, 5, 4)],
  ["is pulled to a neighbour's edge", [0, 0], { x: 5.2, y: 0 }, box(15.4, 10.25, 5, 4)],
  ["stays in the hall", [0, 0], { x: -30, y: 99 }, box(0, 26, 5, 4)],
  ["resizes from a corner", [-1, 1], { x: -2.2, y: 2 }, box(8, 10.25, 7, 5.75)],
  ["turns inside out", [1, 0], { x: -8, y: 5 }, box(7, 10.25, 3, 4)],
])("a drag %s", (_, grip, by, result) => {
  const snapping = { boxes: [box(20.4, 0, 5, 5)], reach: 0.25, step: 1, within: { width: 40, height: 30 } };
  expect(dragged(box(10, 10.25, 5, 4), grip, by, snapping)).toEqual(result);
});

test("a moved department keeps its shape, and a resized one becomes a rectangle", () => {
  const draft = { plan: evenPlan(gridOf("AA..", "A..B")), boxes: null };
  expect(rowsOf(withDepartment(draft, EMPTY_HALL, "A", box(1, 0, 2, 2)).plan.grid)).toEqual([".AA.", ".A.B"]);
  expect(rowsOf(withDepartment(draft, EMPTY_HALL, "A", box(0, 0, 3, 1)).plan.grid)).toEqual(["AAA.", "...B"]);
});

test("a department that another passes over is whole again after, and a fixed one is never covered", () => {
  const words = ({ plan }) => breachesIn(plan, lPlant).map((breach) => breach.words);
  const over = withDepartment({ plan: lPlan(expected.today), boxes: null }, hall, "Saw", box(48, 0, 12, 14));
  expect(words(over)).toEqual(["Assembly has 336 m², and needs 420 m²."]);
  expect(words(withDepartment(over, hall, "Saw", box(54, 0, 12, 14)))).toEqual([]);
  expect(words(withDepartment(over, hall, "Saw", box(68, 18, 12, 14)))).toEqual([
    "Saw has 84 m², and needs 168 m².",
  ]);
});
