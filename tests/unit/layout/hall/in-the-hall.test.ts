import { describe, expect, test } from "vitest";
import { sum } from "@/lib/common/numbers";
import { computeCraft } from "@/lib/layout/craft/compute-craft";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { sceneOf } from "@/lib/layout/drawing/scene";
import { flowLines } from "@/lib/layout/hall/flow-lines";
import { placementOf } from "@/lib/layout/hall/placement";
import { breachesIn } from "@/lib/layout/hall/rules";
import { weighPool } from "@/lib/layout/shortlist/weigh-pool";
import { packPlan, unpackPlan } from "@/lib/record/floor-plan";
import { expected, lPlan, lPlant } from "./l-hall";

const moved = (boxes, department, to) =>
  boxes.map((box) => (box.department === department ? { ...box, ...to } : box));
const today = lPlan(expected.today);

describe("flows", () => {
  const lines = flowLines(placementOf(today, lPlant.hall), lPlant);

  test("add up in the middle of an aisle", () => {
    const atTheDock = lines.find(({ from }) => from.x === 0);
    expect(atTheDock).toEqual({
      from: { x: 0, y: 16 },
      to: expect.objectContaining({ y: 16 }),
      trips: 12400,
      oneWay: true,
    });
    expect(Math.max(...lines.map(({ trips }) => trips))).toBeGreaterThan(12400);
  });

  test("of one pair join its two ends, and are hardly longer than its distance", () => {
    for (const { from, to, distance } of expected.todayDistances) {
      const own = flowLines(placementOf(today, lPlant.hall), { ...lPlant, flows: [{ from, to, value: 1 }] });
      const length = sum(own.map(({ from, to, trips }) => trips * Math.hypot(to.x - from.x, to.y - from.y)));
      expect(length).toBeGreaterThanOrEqual(distance);
      expect(length).toBeLessThanOrEqual(distance + 3 * 4);
    }
  });
});

test("a plan shows the hall's outline, names its parts and has a scale", () => {
  const { marks, lettering, parts, scaleBar } = sceneOf({
    drawing: drawPlan(today),
    departments: [],
    hall: lPlant.hall,
  });
  expect(marks[0].path).toBe("M0 0L90 0L90 33L54 33L54 60L0 60Z");
  expect(lettering().labels.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["Receiving", "Shipping", "Paint"]),
  );
  expect(parts).toEqual(["aisle", "obstacle", "fixed", "dock"]);
  expect(scaleBar).toEqual({ length: 20, unit: "m" });
});

test.each([
  ["bays", { order: [], bayWidth: 15 }],
  ["today", packPlan(today)],
  ["a layout that has moved it", packPlan(lPlan(moved(expected.today, "Paint", { x: 56, y: 40 })))],
])("CRAFT from %s keeps a fixed department in its place", (_, start) => {
  const { steps } = computeCraft(
    { plant: lPlant, start, from: "", mode: "two-way", starts: 2, seed: 1 },
    () => {},
  );
  for (const { plan, cost } of steps) {
    expect(cost).toBeGreaterThan(0);
    const broken = breachesIn(unpackPlan(plan.document), lPlant).map(({ rule }) => rule);
    for (const rule of ["fixed", "outside", "obstacle", "aisle"]) expect(broken).not.toContain(rule);
  }
});

test("the shortlist keeps today's layout, and one nearly like it, but never one that can't be built", () => {
  const inTheYard = lPlan(moved(expected.reference, "Saw", { x: 60, y: 40 }));
  const plans = [
    inTheYard,
    lPlan(expected.reference),
    today,
    lPlan(moved(expected.today, "Turning", { x: 57 })),
  ];
  const documents = plans.map((plan) => packPlan(plan).document);
  const pool = { documents, criteria: [], scores: [], plant: lPlant, today: 2, size: 5, ignored: [] };
  const { picked, reserves, findings, measures } = weighPool(pool);
  expect([...picked, ...reserves]).toEqual([2, 1, 3]);
  expect(findings.slice(0, 3).map(({ kind }) => kind)).toEqual(["unbuildable", "balanced", "today"]);
  expect(measures[0]).toMatchObject({
    name: "Handling cost",
    values: [null, expect.any(Number), 106693, expect.any(Number)],
  });
  expect(weighPool({ ...pool, today: 0, size: 2 }).picked).toEqual([0, expect.any(Number)]);
});
