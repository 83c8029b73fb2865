import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UserError } from "@/lib/common/errors";
import { seededRandom } from "@/lib/common/random";
import { rectanglesPlan } from "@/lib/layout/generators/real-areas/generate";
import { appraise } from "@/lib/layout/generators/real-areas/solver/appraise";
import type { AreaProblem } from "@/lib/layout/generators/real-areas/solver/problem";
import { RandomDraws } from "@/lib/layout/generators/real-areas/solver/random-draws";
import { siteOf } from "@/lib/layout/generators/real-areas/solver/site";
import { SoftWalk } from "@/lib/layout/generators/real-areas/solver/soft/soft-walk";
import { solveAreas } from "@/lib/layout/generators/real-areas/solver/solve-areas";
import { buildAreaModel } from "@/lib/layout/generators/real-areas/solver/tree/model";
import { TreeWalk } from "@/lib/layout/generators/real-areas/solver/tree/walk";
import { handlingCost } from "@/lib/layout/measures/costs";
import { footprintsOf } from "@/lib/layout/plan/footprints";
import type { Box } from "@/lib/record/hall";
import { DIRECT_DISTANCES, EMPTY_PLANT } from "@/lib/record/plant";
import { faultsOf } from "./areas-faults";

/** A building cut up at random, with limits that those pieces keep: so the problem has a layout. */
function madeUp({
  seed = 1,
  count = 8,
  length = 1.5,
  used = 1,
  limits = "ratio",
  unit = 1,
  apart = 0,
}): AreaProblem {
  const random = seededRandom(seed);
  const [width, height] = [length * unit, unit];
  const pieces = [[width, height]];
  while (pieces.length < count) {
    const [long, short] = pieces.shift().sort((a, b) => b - a);
    const share = 0.3 + 0.4 * random();
    pieces.push([long * share, short], [long * (1 - share), short]);
  }
  const ratio = Math.max(...pieces.map(([a, b]) => Math.max(a / b, b / a)));
  return {
    width,
    height,
    areas: pieces.map(([a, b]) => a * b * used),
    weights: pieces.map(() => pieces.map(() => (random() < 0.4 ? 10 * (random() - apart) : 0))),
    maxAspectRatio: limits.includes("ratio") ? 1.2 * ratio : undefined,
    minSide: limits.includes("side") ? 0.9 * Math.min(...pieces.flat()) * Math.sqrt(used) : undefined,
  };
}

const problems = fc
  .record({
    seed: fc.nat(),
    count: fc.integer({ min: 1, max: 14 }),
    length: fc.constantFrom(0.2, 1, 1.7, 9),
    used: fc.constantFrom(1, 1 + 1e-10, 1 - 1e-10, 0.99999, 0.98, 0.7, 0.1),
    limits: fc.constantFrom("ratio", "side", "ratio and side", "none"),
    unit: fc.constantFrom(0.01, 30, 50_000),
    apart: fc.constantFrom(0, 0.3, 1),
    distance: fc.constantFrom(...DIRECT_DISTANCES),
  })
  .map(({ distance, ...shape }) => ({ ...madeUp(shape), distance }));

/** Unit squares, each with a weight to the next. */
function chain(count: number, width: number, height: number, weight = 1): AreaProblem {
  const areas = Array(count).fill(1);
  const weights = areas.map((_, from) => areas.map((_, to) => (to === from + 1 ? weight : 0)));
  return { width, height, areas, weights, maxAspectRatio: 1 };
}

const costOf = (problem: AreaProblem, steps = 10_000) =>
  solveAreas(problem, { seed: 1, steps }).found[0].cost;

describe("solving for real areas", () => {
  test("every layout is feasible and costs what it says, as rectangles and as a floor plan", () => {
    fc.assert(
      fc.property(problems, (problem) => {
        const codes = problem.areas.map((_, at) => `D${at}`);
        const flows = problem.weights.flatMap((row, from) =>
          row.map((value, to) => ({ from: codes[from], to: codes[to], value })),
        );
        const { found } = solveAreas(problem, { seed: 1, steps: 9000, keep: 2 });
        expect(found.length).toBeGreaterThan(0);
        for (const layout of found) {
          expect(faultsOf(layout, problem)).toEqual([]);

          const plan = rectanglesPlan(layout.rectangles, codes, problem);
          const footprints = footprintsOf(plan);
          const rectangles = codes.map((code, at) => {
            const { area, centre, width, height } = footprints.get(code);
            expect(area / problem.areas[at]).toBeCloseTo(1, 8);
            return { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
          });
          const cost = handlingCost.compute(plan, { ...EMPTY_PLANT, distance: problem.distance, flows }) ?? 0;
          expect(faultsOf({ rectangles, cost }, problem)).toEqual([]);
        }
      }),
      { seed: 6, numRuns: 60 },
    );
  });

  test("a hundred departments get a feasible layout within the largest grid", () => {
    const problem = madeUp({ count: 100, used: 0.85 });
    const [layout] = solveAreas(problem, { seed: 1, steps: 15_000 }).found;
    expect(faultsOf(layout, problem)).toEqual([]);
    const { columnWidths, rowHeights } = rectanglesPlan(
      layout.rectangles,
      problem.areas.map(String),
      problem,
    );
    expect(Math.max(columnWidths.length, rowHeights.length)).toBeLessThanOrEqual(200);
  });

  test("a chain of squares winds through the building, each next to the last", () => {
    expect(costOf(chain(9, 3, 3), 20_000)).toBeCloseTo(8, 9);
  });

  test("two departments take the thinnest shapes allowed, long sides together, and leave the spare floor", () => {
    const pair = { ...chain(2, 10, 10), areas: [4, 16], maxAspectRatio: 4 };
    expect(costOf(pair)).toBeCloseTo((1 + 2) / 2, 9);
    expect(costOf({ ...pair, minSide: 1.5 })).toBeCloseTo((1.5 + 2) / 2, 9);
  });

  test.each(DIRECT_DISTANCES)(
    "soft rectangles alone turn a jumbled row of squares into a thin stack (%s)",
    (distance) => {
      const site = siteOf({ ...chain(5, 10, 10), areas: Array(5).fill(4), maxAspectRatio: 4, distance });
      const row = [4, 0, 8, 2, 6].map((x) => ({ x, y: 0, width: 2, height: 2 }));
      const walk = new SoftWalk(site, row, new RandomDraws(1));
      Array.from(walk.cool(0.1, 30));
      expect(appraise(site, walk.recordPlaces).handling).toBeCloseTo(4, 1);
    },
  );

  test("where all departments are tied, a walk's running cost stays the true one", () => {
    const problem = madeUp({ count: 16 });
    const site = siteOf({ ...problem, weights: problem.areas.map((area) => problem.areas.map(() => area)) });
    const model = buildAreaModel(site, { held: site.fixed, zones: site.clear, years: Infinity });
    const walk = new TreeWalk(model, new RandomDraws(1));
    const first = walk["cost"];
    walk.temperature = 0.001 * first;
    walk.take(2000);
    expect(walk["cost"]).toBeLessThan(first);
    expect(walk["cost"]).toBeCloseTo(appraise(site, walk.places).handling, 8);
  });

  test("spare floor goes between departments that should be apart", () => {
    expect(costOf(chain(2, 7, 4, -1))).toBeCloseTo(-(6 + 3), 9);
  });

  test("a seed and a step count reproduce a run, however it was stopped", () => {
    const problem = madeUp({ count: 12, used: 0.8, apart: 0.2 });
    const stopped = solveAreas(problem, { seed: 7, keep: 3, shouldStop: ({ steps }) => steps > 30_000 });
    expect(solveAreas(problem, { seed: 7, keep: 3, steps: stopped.steps })).toEqual(stopped);
    expect(solveAreas(problem, { seed: 8, keep: 3, steps: stopped.steps })).not.toEqual(stopped);
  });

  test("progress is the lowest cost so far, and doesn't depend on the steps allowed", () => {
    const problem = madeUp({ count: 12 });
    const watch = (steps: number) => {
      const costs: number[] = [];
      const result = solveAreas(problem, { seed: 1, steps, shouldStop: ({ cost }) => costs.push(cost) < 0 });
      expect(result.steps).toBe(steps);
      expect(costs.at(-1)).toBeCloseTo(result.found[0].cost, 8);
      return costs;
    };
    const [short, long] = [watch(5000), watch(20_001)];
    expect(long.slice(0, short.length - 1)).toEqual(short.slice(0, -1));
    expect(long).toEqual(long.toSorted((a, b) => b - a));
    expect(long.at(-1)).toBeLessThan(long[0]);
  });

  test("the layouts kept come best first, and none mirrors another", () => {
    const costs = solveAreas(madeUp({}), { seed: 1, steps: 40_000, keep: 4 }).found.map(({ cost }) => cost);
    expect(new Set(costs).size).toBe(4);
    expect(costs).toEqual(costs.toSorted((a, b) => a - b));
    expect(solveAreas(chain(2, 2, 1), { seed: 1, steps: 20_000, keep: 4 }).found).toHaveLength(1);
  });

  test.each([
    [{ areas: [20, 30.5] }, "need an area of 50.5, but the hall (10 × 5) has 50, which is 0.5 too little"],
    [{ areas: [20, 30.000001] }, "which is 0.000001 too little"],
    [{ minSide: 3 }, "Department Paint, with an area of 4, is too small for a shortest side of 3"],
    [{ minSide: 6 }, "A shortest side of 6 doesn't fit in the hall (10 × 5)"],
    [
      { maxAspectRatio: 1.5 },
      "Department Store, with an area of 40, is too large for an aspect ratio of 1.5",
    ],
    [
      { areas: [4, 46], maxAspectRatio: 2 },
      "No layout that keeps every department's shape within the limits was found in 1,000 steps",
    ],
  ])("%j is refused", (change, message) => {
    const problem = {
      ...chain(2, 10, 5),
      areas: [4, 40],
      maxAspectRatio: 4,
      names: ["Paint", "Store"],
      ...change,
    };
    expect(() => costOf(problem, 1000)).toThrow(UserError);
    expect(() => costOf(problem, 1000)).toThrow(message);
  });

  test.each([{ steps: -1 }, { steps: 2.5 }, { steps: NaN }, { keep: 0 }])(
    "a search with %o is refused",
    (search) => {
      expect(() => solveAreas(chain(2, 2, 1), { seed: 1, ...search })).toThrow("must be a whole number");
    },
  );
});

test("a plan of rectangles covers the building, and merges lines that differ by rounding", () => {
  const rectangles: Box[] = [
    { x: 0, y: 0, width: 0.1 + 0.2, height: 1 },
    { x: 0.3, y: 0.5, width: 0.2, height: 1.5 - 1e-15 },
  ];
  expect(rectanglesPlan(rectangles, ["A", "B"], { width: 1, height: 2 })).toEqual({
    grid: [
      ["A", null, null],
      ["A", "B", null],
      [null, "B", null],
    ],
    columnWidths: [0.3, 0.2, 0.5],
    rowHeights: [0.5, 0.5, 1],
  });
});
