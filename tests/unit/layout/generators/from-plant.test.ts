import fc from "fast-check";
import { expect, test } from "vitest";
import { checkProblem } from "@/lib/layout/generators/check-problem";
import { framedPlan } from "@/lib/layout/generators/framed-plan";
import { problemFromPlant, problemOrMissing, usualSetUps } from "@/lib/layout/generators/from-plant";
import { generate } from "@/lib/layout/generators/generate";
import { placementOf } from "@/lib/layout/hall/placement";
import { breachesOf } from "@/lib/layout/hall/rules";
import { handlingCost } from "@/lib/layout/measures/costs";
import { areaReport, planWarnings } from "@/lib/layout/plan/warnings";
import { EMPTY_PLANT } from "@/lib/record/plant";
import { lPlant } from "../hall/l-hall";
import { gridHall } from "../plants";

const CODES = [..."ABCDE"];

function inputsOf({
  building = {},
  areas = [],
  fixed = "",
  places = [],
  today = null,
  setUps = {},
  ...charts
} = {}) {
  const plant = {
    ...EMPTY_PLANT,
    hall: { ...gridHall(building), fixed: places },
    departments: CODES.map((code, at) => ({
      code,
      name: `Shop ${code}`,
      area: areas[at] ?? null,
      fixed: fixed.includes(code),
      moveCost: null,
    })),
    flows: ["AB9", "BA2", "BC5", "CD4", "AE7"].map(([from, to, value]) => ({
      from,
      to,
      value: Number(value),
    })),
    unitCosts: [{ from: "B", to: "C", value: 3 }],
    relationships: [{ from: "A", to: "D", value: "E" }],
    ...charts,
  };
  const usual = Object.entries(usualSetUps(plant)).map(([generator, setUp]) => [
    generator,
    { ...setUp, ...setUps[generator] },
  ]);
  return {
    plant,
    setUps: Object.fromEntries(usual),
    today,
    pairwise: null,
  };
}

function best(generator, inputs) {
  const { problem, frame, notices } = problemFromPlant(generator, inputs);
  const [layout] = generate(checkProblem(problem), { seed: 1, steps: 3000, keep: 1 }).layouts;
  const plan = framedPlan(layout, frame, new Map(CODES.map((code) => [`Shop ${code}`, code])));
  const total = (sizes) => sizes.reduce((a, b) => a + b);
  return {
    ...layout,
    plan,
    notices: notices.join(" "),
    size: [plan.columnWidths, plan.rowHeights].map(total),
  };
}

const close = (...values) => values.map((value) => expect.closeTo(value, 6));

test("equal locations cover the building, and the flow's score is the plan's handling cost", () => {
  const inputs = inputsOf({ building: { cellSize: 2.5 } });
  const { plan, figures, size, notices } = best("trade-offs", inputs);
  expect(size).toEqual(close(20, 12));
  expect(figures[0].value).toBeCloseTo(handlingCost.compute(plan, inputs.plant), 6);
  expect(notices).toContain(
    "Areas are ignored: the hall is cut into 2 by 3 equal locations, each 16.7 m by 15 m.",
  );
});

test.each(["goals", "real-areas"])(
  "%s holds a fixed department in its place, or says that it moves",
  (generator) => {
    const place = { x: 13, y: 7.5, width: 7, height: 4.5 };
    const inputs = inputsOf({ fixed: "AB", places: [{ code: "A", ...place }] });
    const { plan, notices } = best(generator, inputs);
    expect(placementOf(plan, inputs.plant.hall).places.get("A")).toEqual([place]);
    expect(notices).toContain("free to move: Shop B.");
  },
);

test("on a grid with no room around it, a fixed department takes the nearest location", () => {
  const places = [{ code: "A", x: 13, y: 5, width: 7, height: 7 }];
  const { plan, notices } = best(
    "goals",
    inputsOf({ fixed: "A", places, setUps: { goals: { grid: { rows: 2, columns: 3 } } } }),
  );
  expect(plan.grid[1][2]).toBe("A");
  expect(notices).toContain("nearest location: Shop A");
});

test("in the L-shaped hall, equal locations keep off the yard, the obstacles and the aisles", () => {
  const inputs = { plant: lPlant, setUps: usualSetUps(lPlant), today: null, pairwise: null };
  const { problem, frame } = problemFromPlant("goals", inputs);
  const [layout] = generate(checkProblem(problem), { seed: 1, steps: 20, keep: 1 }).layouts;
  const placement = placementOf(
    framedPlan(layout, frame, new Map(problem.departments.map((name) => [name, name]))),
    lPlant.hall,
  );
  expect(placement.places.size).toBe(14);
  expect(breachesOf(placement, lPlant).filter(({ rule }) => rule !== "area" && rule !== "frontage")).toEqual(
    [],
  );
});

test("a line runs along the building's longer side", () => {
  const setUps = { goals: { grid: "line" } };
  expect(problemFromPlant("goals", inputsOf({ setUps })).problem).toMatchObject({ rows: 1, columns: 5 });
  expect(problemFromPlant("goals", inputsOf({ setUps, building: { rows: 30 } })).problem).toMatchObject({
    rows: 5,
    columns: 1,
  });
});

test("no method covers a cell that can't be used", () => {
  const cell = fc.tuple(fc.integer({ min: 0, max: 11 }), fc.integer({ min: 0, max: 19 }));
  const holds = (blocked, generator) => {
    const inputs = inputsOf({ building: { blocked }, areas: [4, 4, 4, 4, 4] });
    const { plan, size } = best(generator, inputs);
    expect(size).toEqual(close(20, 12));
    expect(planWarnings(plan, inputs.plant).filter((line) => !line.includes("asks for"))).toEqual([]);
  };
  fc.assert(
    fc.property(
      fc.array(cell, { minLength: 1, maxLength: 6 }),
      fc.constantFrom("goals", "real-areas"),
      holds,
    ),
    { seed: 6, numRuns: 20 },
  );
});

test.each([
  ["no areas", {}, [48, 48, 48, 48, 48], [20, 12], "No department has an area, so each gets 48 m²."],
  [
    "some areas",
    { areas: [60, 20] },
    [60, 20, 40, 40, 40],
    [20, 12],
    "no area for Shop C, Shop D and Shop E",
  ],
  [
    "large cells",
    { areas: [200, 100, 90, 80, 300], building: { cellSize: 2 } },
    [200, 100, 90, 80, 300],
    [20, 12],
    "",
  ],
  [
    "no building",
    { areas: [900, 400, 300, 500, 300] },
    [900, 400, 300, 500, 300],
    [67, 40],
    "67 by 40 m is assumed",
  ],
])("real areas need no further input with %s", (_, given, areas, size, notice) => {
  const inputs = inputsOf(given);
  const found = best("real-areas", inputs);
  expect(areaReport(found.plan, inputs.plant).map(({ area }) => area)).toEqual(close(...areas));
  expect(found.size).toEqual(close(...size));
  expect(found.objective).toBeCloseTo(handlingCost.compute(found.plan, inputs.plant), 5);
  expect(found.notices).toContain(notice);
});

const PILLAR = { building: { blocked: [[6, 12]] }, areas: [160, 10, 10, 10, 10] };
const TODAY = { places: new Map([["A", [{ x: 0, y: 0, width: 6, height: 8 }]]]), aisles: [] };

test.each([
  ["real-areas", { flows: [] }, "plant", "the flows"],
  ["goals", { flows: [], relationships: [] }, "plant", "a goal"],
  ["goals", { setUps: { goals: { grid: { rows: 2, columns: 2 } } } }, "goals", "4 usable locations, for 5"],
  [
    "goals",
    { setUps: { goals: { goals: [{ name: "Noise", weight: 1, chart: [] }] } } },
    "goals",
    "“Noise” is empty",
  ],
  ["trade-offs", { relationships: [] }, "trade-offs", "two objectives"],
  ["keep-apart", {}, "keep-apart", "which departments disturb"],
  ["real-areas", { setUps: { "real-areas": { minimise: "trade-offs" } } }, "trade-offs", "the weights"],
  [
    "real-areas",
    { areas: [99, 99, 1, 1, 1], building: { rows: 10 } },
    "plant",
    "need 201 m², and the hall has 200 m² for them: 1 m² too little",
  ],
  ["real-areas", PILLAR, "plant", "The largest clear rectangle is 12 × 12, which is 16 too little"],
  ["real-areas", { setUps: { "real-areas": { years: 3 } } }, "candidates", "needs today's layout"],
  [
    "real-areas",
    { today: TODAY, setUps: { "real-areas": { years: 3 } } },
    "plant",
    "what each department costs to move",
  ],
])("%s says what it lacks, and where to add it (%#)", (generator, given, where, words) => {
  expect(problemOrMissing(generator, inputsOf(given)).missing).toEqual({
    where,
    message: expect.stringContaining(words),
  });
});

test("a method with equal areas warns just when its layouts couldn't be built", () => {
  for (const [area, canBeBuilt] of [
    [40, true],
    [40.1, true],
    [41, false],
  ]) {
    const inputs = inputsOf({ areas: [10, area] });
    const breaches = breachesOf(placementOf(best("goals", inputs).plan, inputs.plant.hall), inputs.plant);
    expect(breaches.length === 0).toBe(canBeBuilt);
    expect(problemOrMissing("goals", inputs).warning).toEqual(
      canBeBuilt ? null : expect.stringContaining("every department 40 m², which is too little for Shop B."),
    );
    expect(problemOrMissing("real-areas", inputs).warning).toBeNull();
  }
});
