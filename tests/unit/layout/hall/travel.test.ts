import { expect, test } from "vitest";
import { seededRandom } from "@/lib/common/random";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { pricedFlows, totalCost } from "@/lib/layout/hall/handling";
import { movedFrom, placementOf, planFromBoxes, stopOf } from "@/lib/layout/hall/placement";
import { aisleWays } from "@/lib/layout/hall/travel";
import { handlingCost } from "@/lib/layout/measures/costs";
import { evenPlan } from "@/lib/layout/plan/grid";
import { planWarnings } from "@/lib/layout/plan/warnings";
import { EMPTY_HALL } from "@/lib/record/hall";
import { chart, departments, gridOf, plantOf } from "../plants";
import { coded, expected, lPlan, lPlant } from "./l-hall";

test("today's layout of the L-shaped hall has the reference's distances and costs", () => {
  const plan = lPlan(expected.today);
  const flows = pricedFlows(placementOf(plan, lPlant.hall), lPlant);
  expect(flows.map(({ from, to, distance }) => ({ from, to, distance }))).toEqual(expected.todayDistances);
  expect(totalCost(flows)).toBe(expected.todayCost);
  expect(handlingCost.compute(plan, { ...lPlant, distance: "rectilinear" })).toBe(
    expected.todayCostRectilinear,
  );
});

test("the reference layout has its cost and its moves, from its drawing too and on any cells", () => {
  const today = placementOf(lPlan(expected.today), lPlant.hall);
  for (const cellSize of [1, 0.3, 7]) {
    const hall = { ...lPlant.hall, cellSize };
    const plan = planFromBoxes(coded(expected.reference), hall);
    for (const placement of [placementOf(plan, hall), placementOf(drawPlan(plan), hall)]) {
      expect(totalCost(pricedFlows(placement, lPlant))).toBeCloseTo(expected.referenceCost, 1);
      expect(movedFrom(today.places, placement.places).sort()).toEqual(expected.referenceMoves.toSorted());
    }
  }
});

test("nobody drives through a third department, and the pair without a way is named", () => {
  const plan = evenPlan(gridOf("ABC"));
  const plant = plantOf({
    distance: "aisles",
    departments: departments({ A: 1, B: 1, C: 1 }),
    flows: chart({ AB: 1, AC: 1 }),
  });
  expect(handlingCost.compute(plan, plant)).toBeNull();
  expect(planWarnings(plan, plant)).toEqual([
    "The handling cost has no value: no way on the aisles leads from Shop A to Shop C.",
  ]);
  // With an aisle of the layout's own below them, it is half a cell down, two along and half a cell up.
  expect(handlingCost.compute({ ...plan, aisles: [{ x: 0, y: 1, width: 3, height: 1 }] }, plant)).toBe(1 + 3);
});

test("a ring's trips start at its point nearest to its centroid", () => {
  const { places } = placementOf(evenPlan(gridOf("AAAAA", "A...A", "AAAAA")), EMPTY_HALL);
  expect(stopOf(places.get("A"))).toEqual({ x: 2.5, y: 1 });
});

test("on random floors every way is as long as a walk over the cells' corners finds", () => {
  const random = seededRandom(5);
  const side = 7;
  let [found, cutOff] = [0, 0];
  for (let trial = 0; trial < 300; trial++) {
    const grid = Array.from({ length: side }, () =>
      Array.from({ length: side }, () => "AB=.."[Math.floor(5 * random())]),
    );
    const { places } = placementOf(evenPlan(grid), EMPTY_HALL);
    const way = aisleWays({ places, aisles: places.get("=") }, [])("A", "B");

    const [from, to] = ["A", "B"].map((code) => stopOf(places.get(code)));
    const lines = (axis) =>
      [...new Set([...Array(side + 1).keys(), from[axis], to[axis]])].sort((a, b) => a - b);
    const [xs, ys] = [lines("x"), lines("y")];
    const isFloor = (x, y) =>
      [-1e-9, 1e-9].some((dx) =>
        [-1e-9, 1e-9].some((dy) => "AB=".includes(grid[Math.floor(y + dy)]?.[Math.floor(x + dx)])),
      );
    const lengths = xs.map(() => ys.map(() => Infinity));
    const open = [[xs.indexOf(from.x), ys.indexOf(from.y), 0]];
    for (const [i, j, length] of open) {
      if (length >= lengths[i][j] - 1e-9) continue;
      lengths[i][j] = length;
      for (const [k, l] of [
        [i + 1, j],
        [i - 1, j],
        [i, j + 1],
        [i, j - 1],
      ]) {
        if (isFloor((xs[i] + xs[k]) / 2, (ys[j] + ys[l]) / 2))
          open.push([k, l, length + Math.abs(xs[i] - xs[k]) + Math.abs(ys[j] - ys[l])]);
      }
    }
    const walked = lengths[xs.indexOf(to.x)][ys.indexOf(to.y)];
    expect(way?.length ?? Infinity).toBeCloseTo(walked, 6);
    if (way) found++;
    else cutOff++;
  }
  expect(Math.min(found, cutOff)).toBeGreaterThan(3);
});
