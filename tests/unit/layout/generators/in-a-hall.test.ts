import { describe, expect, test } from "vitest";
import expected from "@/examples/l-hall/expected.json";
import lHall from "@/examples/l-hall/problem.json";
import { seededRandom } from "@/lib/common/random";
import { checkProblem } from "@/lib/layout/generators/check-problem";
import { generate } from "@/lib/layout/generators/generate";
import { spotsOf } from "@/lib/layout/generators/real-areas/solver/appraise";
import { siteOf } from "@/lib/layout/generators/real-areas/solver/site";
import { aisleWays } from "@/lib/layout/hall/travel";
import { hallFaults } from "../../../support/hall-faults";
import { madeUpHall } from "../../../support/made-up-halls";

const run = (problem, steps = 20_000, keep = 2) => generate(checkProblem(problem), { seed: 1, steps, keep });
const figure = (layout, name) => layout.figures.find((figure) => figure.name === name).value;
const changed = (boxes, name, change) =>
  boxes.map((box) => (box.department === name ? { ...box, ...change } : box));

const moveCosts = [6, 9, 5, 30, 2, 18, 26, 4, 20, 0, 6, 11, 7, 2.5].map((thousands) => 1000 * thousands);
const fromToday = { ...lHall, today: expected.today, moveCosts };

describe("a layout keeps every rule of its hall, and costs what it says", () => {
  test.each([
    { shape: "T", count: 15, full: 0.95, clutter: 2 },
    { shape: "U", count: 16, full: 0.7, distance: "euclidean" },
    { shape: "ring", count: 15, full: 0.9, hasAisles: false, distance: "rectilinear" },
    { shape: "L", count: 12, full: 0.85, depths: [24, 16, 7] },
    { shape: "L", count: 10, full: 0.8, distance: "squared-euclidean" },
  ])("%j", (recipe) => {
    const { problem } = madeUpHall({ ...recipe, seed: 1 });
    for (const layout of run(problem).layouts) expect(hallFaults(problem, layout)).toEqual([]);
  });

  test("from a today that breaks rules, whose departments at fault all move", () => {
    const today = changed(changed(expected.today, "Grinding", { y: 34, x: 31 }), "Deburring", { y: 48.5 });
    const problem = { ...fromToday, today, years: 0.01, apart: [["Saw", "Heat treatment"]] };
    const { layouts, notices } = run(problem, 60_000);
    for (const layout of layouts) expect(hallFaults(problem, layout)).toEqual([]);
    expect(figure(layouts[0], "Cost of moving")).toBe(11_000 + 2500 + 5000);
    expect(notices.join()).toContain("Grinding and Deburring");
  });

  test("from a today in which all may stay, however the floor's area rounds", () => {
    const recipe = { shape: "L", count: 45, full: 0.7, seed: 502, depths: [12.5, 9, 9], clutter: 3 };
    const { problem, today, moveCosts } = madeUpHall(recipe);
    const [best] = run({ ...problem, today, moveCosts, years: 2 }, 256, 1).layouts;
    expect(figure(best, "Departments moved")).toBe(0);
  });

  test("a department that is no rectangle can be fixed, or stay as it is today", () => {
    const corner = [
      { department: "A", x: 0, y: 0, width: 4, height: 2 },
      { department: "A", x: 0, y: 2, width: 2, height: 2 },
    ];
    const flow = [{ from: "A", to: "B", trips: 1 }];
    const hall = {
      method: "unequal-area",
      departments: ["A", "B"],
      width: 4,
      height: 4,
      areas: [12, 4],
      flow,
    };
    const today = {
      today: [...corner, { department: "B", x: 9, y: 9, width: 2, height: 2 }],
      moveCosts: [99, 0],
      years: 1,
    };
    for (const more of [{ fixed: corner }, today])
      expect(run({ ...hall, ...more }).layouts[0].grid).toEqual([
        ["A", "A"],
        ["A", "B"],
      ]);
  });
});

test("the search's quick distances are the hall's own, on any mesh of aisles", () => {
  const random = seededRandom(3);
  const below = (limit) => Math.floor(random() * limit);
  let joined = 0;
  for (let mesh = 0; mesh < 60; mesh++) {
    const aisles = Array.from({ length: 9 }, (_, at) => {
      const [long, short] = [5 + below(25), 1 + below(3)];
      return { x: below(25), y: below(25), width: at % 2 ? long : short, height: at % 2 ? short : long };
    });
    const docks = aisles.map(({ x, y, width, height }, at) => ({
      code: `${at}`,
      x: x + random() * width,
      y: y + height,
    }));
    const spots = spotsOf(
      siteOf({ width: 60, height: 60, areas: [1], weights: [], aisles, docks, distance: "aisles" }),
      [],
    );
    const wayBetween = aisleWays({ places: new Map(), aisles }, docks);
    for (let to = 1; to < docks.length; to++) {
      const way = wayBetween("0", `${to}`);
      expect(spots.measure(0, to) ? spots.length : null).toEqual(way && expect.closeTo(way.length, 9));
      if (way) joined++;
    }
  }
  expect(joined).toBeGreaterThan(200);
});

describe("the L-shaped hall", () => {
  test("with everything fixed, it is priced", () => {
    const priced = (fixed, more = {}) => run({ ...lHall, fixed, ...more });
    expect(priced(expected.today).layouts.map(({ objective }) => objective)).toEqual([expected.todayCost]);
    expect(priced(expected.today, { distance: "rectilinear" }).layouts[0].objective).toBe(
      expected.todayCostRectilinear,
    );
    expect(priced(expected.reference).layouts[0].objective).toBeCloseTo(expected.referenceCost, 1);
    expect(priced(expected.today, { apart: [["Saw", "Assembly"]] }).notices).toEqual([
      "This layout breaks a rule: Saw and Assembly must be kept apart, and share a wall.",
    ]);
  });

  test("beats the reference", () => {
    const [best] = run(lHall, 250_000, 1).layouts;
    expect(hallFaults(lHall, best)).toEqual([]);
    expect(best.objective).toBeLessThan(expected.referenceCost);
  });

  test("over three years it saves on staying, and leaves some exactly where they are", () => {
    const problem = { ...fromToday, years: 3 };
    const [best] = run(problem, 100_000, 1).layouts;
    expect(hallFaults(problem, best)).toEqual([]);
    expect(best.objective).toBeLessThan(0.95 * 3 * expected.todayCost);
    expect(figure(best, "Departments moved")).toBeLessThan(12);
  });

  test("its ladder runs from the greatest saving down to changing nothing", () => {
    const { layouts } = run({ ...fromToday, ladder: true }, 200_000, 4);
    const rungs = layouts.map((layout) => [figure(layout, "Cost of moving"), figure(layout, "Saving")]);
    expect(rungs).toHaveLength(4);
    expect(rungs.at(-1)).toEqual([0, 0]);
    for (let at = 1; at < rungs.length; at++)
      expect(rungs[at].every((value, which) => value < rungs[at - 1][which])).toBe(true);
    for (const layout of layouts) expect(hallFaults(fromToday, layout)).toEqual([]);
  });

  const [paint] = lHall.fixed;
  const areas = (change) => Object.assign([...lHall.areas], change);
  test.each([
    [
      { flow: [{ from: "Saw", to: "Shiping", trips: 1 }] },
      'flow, item 1: "Shiping" is not a department or a dock',
    ],
    [{ flow: [{ from: "Saw", to: "Press", trips: "many" }] }, "flow, item 1, trips: it must be a number"],
    [{ flow: [{ from: "Saw", to: "Press", trip: 1 }] }, 'flow, item 1: "trip" is not a key'],
    [{ outline: lHall.outline.with(1, [90, 5]) }, "the wall from (0, 0) to (90, 5) is slanted"],
    [{ outline: lHall.outline.with(1, [90]) }, "outline, item 2: it needs exactly 2 items"],
    [
      { aisles: [{ x: 0, y: 14, width: 95, height: 4 }] },
      "aisles, item 1: it is at (0, 14), and doesn't lie within",
    ],
    [{ aisles: [] }, "distance: it is on the aisles, but there are none"],
    [
      { docks: lHall.docks.with(0, { name: "Receiving", x: 0, y: 5 }) },
      "Receiving, at (0, 5), is on no aisle",
    ],
    [{ docks: [...lHall.docks, { name: "Saw", x: 0, y: 16 }] }, 'two are named "Saw"'],
    [{ fixed: [{ ...paint, y: 16 }] }, "fixed: Paint stands in an aisle"],
    [{ fixed: [{ ...paint, y: 20 }] }, "fixed: Paint lies outside the outline"],
    [{ fixed: [{ ...paint, width: 10 }] }, "Paint has an area of 240, but its place has 150"],
    [{ fixed: [paint, { ...paint, department: "Saw" }] }, "fixed, item 2: Saw overlaps Paint"],
    [
      { fixed: expected.today, aisles: lHall.aisles.toSpliced(1, 1) },
      "no way leads on the aisles from Heat treatment to Grinding",
    ],
    [{ apart: [["Saw", "Saw"]] }, "can't be kept apart from itself"],
    [{ years: 3 }, "years: it needs today and moveCosts"],
    [{ ...fromToday, moveCosts: [1] }, "moveCosts: it has 1 value, and needs 14"],
    [
      { areas: areas({ 0: 1200 }) },
      "need an area of 3,637, but the hall has 3,332 beside its aisles, obstacles and fixed departments, which is 305 too little",
    ],
    [{ maxAspectRatio: 1, areas: areas({ 1: 675 }) }, "the floor is 25 deep: allow an aspect ratio of 1.09"],
    [{ frontage: 20, fixed: [] }, "Deburring, with an area of 99, can be 19.9 long at most"],
    [
      { aisles: lHall.aisles.toSpliced(1, 1), maxAspectRatio: 1 },
      /found in 20,000 steps\. The departments take 81% of the open floor\. In the nearest attempt, .*\d/,
    ],
  ])("what can't work is refused, with its cause (%#)", (change, message) => {
    expect(() => run({ ...lHall, ...change })).toThrow(message);
  });
});
