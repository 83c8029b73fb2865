import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seededRandom } from "@/lib/common/random";
import { estimateExchanges } from "@/lib/layout/craft/estimates";
import { costOf, floorOf } from "@/lib/layout/craft/floor";
import { runCraft, runFromManyStarts } from "@/lib/layout/craft/run-craft";
import { fillBays } from "@/lib/layout/craft/starting-layouts";
import { cellsOf } from "@/lib/layout/hall/hall";
import { FORMULAS } from "@/lib/layout/measures";
import { cellCounts, evenPlan, splitDepartments } from "@/lib/layout/plan/grid";
import type { Grid } from "@/lib/record/floor-plan";
import { CRAFT_MODES } from "@/lib/record/generators/craft-run";
import { type Distance, DIRECT_DISTANCES } from "@/lib/record/plant";
import {
  chart,
  departments,
  gridOf,
  NO_EXAMPLES,
  plantOf,
  rowsOf,
  WORKED_EXAMPLES,
  workedExample,
} from "../plants";

/** Eight departments, some of equal area and one fixed, round a pillar, with floor to spare. */
function madeUp(seed: number, distance: Distance = "rectilinear") {
  const random = seededRandom(seed);
  const upTo = (most: number) => 1 + Math.floor(random() * most);
  const codes = [..."ABCDEFGH"];
  const pairs = () =>
    codes.flatMap((from) =>
      codes.filter(() => random() < 0.4).map((to) => ({ from, to, value: upTo(50) / 7 })),
    );
  const areas = Object.fromEntries(codes.map((code) => [code, 3 * upTo(5)]));
  const plant = plantOf(
    {
      distance,
      flows: pairs(),
      unitCosts: pairs(),
      departments: departments(
        Object.fromEntries(codes.map((code) => [code, areas[code] * 2.25])),
        codes[upTo(8) - 1],
      ),
    },
    { rows: 9 + upTo(2), columns: 14, cellSize: 1.5, blocked: [[upTo(8), upTo(6)]] },
  );
  return { plant, areas, start: fillBays(plant, { order: [], bayWidth: upTo(5) }) };
}

const only = (grid: Grid, kept: (owner: string | null) => boolean) =>
  grid.map((row) => row.map((owner) => (kept(owner) ? owner : "?")));

describe.each(WORKED_EXAMPLES)("the worked example %s", (name) => {
  test("has the same costs, estimates and first exchange, and ends no higher", ({ skip }) => {
    const example = workedExample(name) ?? skip(NO_EXAMPLES);
    const codes = example.departments;
    const plant = plantOf({
      departments: departments(Object.fromEntries(codes.map((code) => [code, null])), example.fixed?.join()),
      flows: example.flows.flatMap((row, from) =>
        row.map((value, to) => ({ from: codes[from], to: codes[to], value })),
      ),
    });
    for (const { grid, cost, candidates } of example.steps) {
      const floor = floorOf(gridOf(...grid), plant);
      expect(costOf(floor)).toBeCloseTo(cost, 8);
      const ours = estimateExchanges(floor, 2).map(({ cycle, saving }) => [
        cycle
          .map(({ code }) => code)
          .sort()
          .join(),
        cost - saving,
      ]);
      expect(Object.fromEntries(ours)).toEqual(
        Object.fromEntries(
          candidates.map(({ pair, estimated_cost }) => [pair.join(), expect.closeTo(estimated_cost, 8)]),
        ),
      );
    }
    const steps = runCraft(gridOf(...example.steps[0].grid), plant, { mode: "two-way" });
    expect(steps[0].cost).toBe(example.steps[0].cost);
    expect(steps[1].exchanged.toSorted()).toEqual(example.steps[1].exchange);
    expect(steps.at(-1).cost).toBeLessThanOrEqual(example.steps.at(-1).cost);
  });
});

describe.each(DIRECT_DISTANCES)("with %s distance", (distance) => {
  test.each(CRAFT_MODES)(
    "%s keeps areas, pieces, fixed and empty cells, and always lowers the cost",
    (mode) => {
      const sizes = new Set<string>();
      fc.assert(
        fc.property(fc.nat(), (seed) => {
          const { plant, areas, start } = madeUp(seed, distance);
          const fixed = plant.departments.find(({ fixed }) => fixed)?.code;
          const stays = (owner: string | null) => owner === null || owner === fixed;
          const steps = runCraft(start, plant, { mode });
          expect(start[cellsOf(plant.hall).blocked[0][0]][cellsOf(plant.hall).blocked[0][1]]).toBeNull();
          steps.forEach(({ grid, cost, exchanged }, at) => {
            expect(Object.fromEntries(cellCounts(grid))).toEqual(areas);
            expect(splitDepartments(grid).size).toBe(0);
            expect(rowsOf(only(grid, stays))).toEqual(rowsOf(only(start, stays)));
            expect(cost).toBe(FORMULAS["handling-cost"].compute(evenPlan(grid), plant));
            if (at === 0) return;
            expect(cost).toBeLessThan(steps[at - 1].cost);
            const untouched = (owner: string | null) => !exchanged.includes(owner);
            expect(rowsOf(only(grid, untouched))).toEqual(rowsOf(only(steps[at - 1].grid, untouched)));
          });
          sizes.add(
            steps
              .slice(1)
              .map(({ exchanged }) => exchanged.length)
              .join("")
              .replace(/(.)\1+/g, "$1"),
          );
        }),
        { seed: 1, numRuns: 40 },
      );
      const phases = { "two-way": "2", "three-way": "3", "two-then-three": "23", "three-then-two": "32" }[
        mode
      ];
      expect(sizes).toContain(phases);
      expect([...sizes].filter((seen) => !phases.includes(seen))).toEqual([]);
    },
  );

  test.each([2, 3] as const)("an estimate for %d is the saving with their centroids moved round", (size) => {
    const { plant, start } = madeUp(5, distance);
    const floor = floorOf(start, plant);
    const estimates = estimateExchanges(floor, size);
    expect(estimates.length).toBeGreaterThan(5);
    for (const { cycle, saving } of estimates) {
      const moved = new Map(cycle.map((department, at) => [department, cycle[(at + 1) % size].patch]));
      expect(saving).toBeCloseTo(costOf(floor) - costOf(floor, moved), 6);
    }
  });
});

test("every three equal departments are tried once in each direction", () => {
  const floor = floorOf(gridOf("ABCDE"), plantOf({ flows: chart({ AB: 1 }) }));
  expect(estimateExchanges(floor, 3)).toHaveLength(10 * 2);
});

test("three move the way that was estimated", () => {
  const plant = plantOf({
    departments: departments({ X: null, Y: null }, "XY"),
    flows: chart({ XC: 9, YB: 9 }),
  });
  const steps = runCraft(gridOf("XABBCCCY"), plant, { mode: "three-way" });
  expect(steps.map(({ grid }) => rowsOf(grid)[0])).toEqual(["XABBCCCY", "XCCCABBY"]);
});

test("an exchange that only looks better is passed over for the next", () => {
  // The estimate moves A and B two cells each, and promises 4. In truth A moves one and B three, which costs 4.
  const plant = plantOf({
    departments: departments({ X: null, Y: null }, "XY"),
    flows: chart({ XA: 5, XB: 3, YC: 1 }),
  });
  const start = gridOf("XBAAAYDC");
  const [best] = estimateExchanges(floorOf(start, plant), 2);
  expect(best.cycle.map(({ code }) => code)).toEqual(["B", "A"]);
  expect(runCraft(start, plant, { mode: "two-way" })[1].exchanged).toEqual(["D", "C"]);
});

test("progress is told for every layout", () => {
  const { plant, start } = madeUp(1);
  const told: unknown[] = [];
  const steps = runCraft(start, plant, { mode: "two-way", onProgress: (progress) => told.push(progress) });
  expect(told).toEqual(steps.map(({ cost }, iteration) => ({ iteration, cost })));
});

test("a run without flows, or without a department that has flows, is refused", () => {
  const run = (plant) => () => runCraft(gridOf("AB"), plant, { mode: "two-way" });
  expect(run(plantOf({}))).toThrow("CRAFT needs the flows");
  expect(run(plantOf({ departments: departments({ Z: 1 }), flows: chart({ AZ: 1 }) }))).toThrow("Shop Z");
});

describe("many starts", () => {
  const { plant, areas, start: base } = madeUp(2);
  const options = { mode: "two-way", starts: 8, seed: 1 } as const;

  test("repeat with their seed, and come cheapest first", () => {
    const shares: number[] = [];
    const results = runFromManyStarts(plant, { ...options, onProgress: (share) => shares.push(share * 8) });
    expect(shares).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(results).toHaveLength(8);
    expect(results).toEqual(results.toSorted((a, b) => a.cost - b.cost));
    expect(runFromManyStarts(plant, options)).toEqual(results);
    expect(runFromManyStarts(plant, { ...options, seed: 2 })).not.toEqual(results);
  });

  test("take the floor, the areas and the fixed places from a base, which goes first", () => {
    const unsized = { ...plant, departments: plant.departments.map((one) => ({ ...one, area: null })) };
    const results = runFromManyStarts(unsized, { ...options, base });
    const fixed = plant.departments.find(({ fixed }) => fixed)?.code;
    const stays = (owner: string | null) => owner === null || owner === fixed;
    expect(results.length).toBeGreaterThan(4);
    for (const { grid, cost } of results) {
      expect(only(grid, stays)).toEqual(only(base, stays));
      expect(Object.fromEntries(cellCounts(grid))).toEqual(areas);
      expect(splitDepartments(grid).size).toBe(0);
      expect(cost).toBe(FORMULAS["handling-cost"].compute(evenPlan(grid), plant));
    }
    const steps = runCraft(base, plant, options);
    expect(results.find(({ start }) => start === 1)).toMatchObject({
      grid: steps.at(-1).grid,
      iterations: steps.length - 1,
    });
  });

  test("count mirror images as one layout", () => {
    const line = plantOf({ departments: departments({ A: 1, B: 1, C: 1 }), flows: chart({ AB: 1, BC: 1 }) });
    for (const [rows, columns] of [
      [1, 3],
      [3, 1],
    ]) {
      const results = runFromManyStarts(
        { ...line, hall: { ...line.hall, height: rows, width: columns } },
        { ...options, starts: 20 },
      );
      expect(results.map(({ cost }) => cost)).toEqual([2]);
    }
  });

  test("say so when nothing fits", () => {
    const cut = plantOf(
      { departments: departments({ A: 3, B: 1 }), flows: chart({ AB: 1 }) },
      { rows: 1, columns: 5, blocked: [[0, 2]] },
    );
    expect(() => runFromManyStarts(cut, options)).toThrow("No start was found");
  });
});
