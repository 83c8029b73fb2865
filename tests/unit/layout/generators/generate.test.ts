import { describe, expect, it } from "vitest";
import { shapeKey } from "@/lib/layout/generators/distinct-layouts";
import { laneSeed, mergeLanes } from "@/lib/layout/generators/lanes";
import { evenPlan } from "@/lib/layout/plan/grid";
import { costOfPlan, madeUpChart, mirrorImages, near, numbered, onGrid, run } from "./problems";

const byMethod = (problems) => problems.map((problem) => [problem.method, problem]);

const site = {
  rows: 3,
  columns: 4,
  cellSize: 5,
  cellHeight: 2,
  fixed: [{ department: "3", row: 3, column: 4 }],
  blocked: [{ row: 2, column: 2 }],
};

describe.each(byMethod(onGrid(6, site)))("%s with fixed, blocked and spare locations", (_, problem) => {
  const result = run(problem, { keep: 3, steps: 2_000 });

  it("places each department once, where it may be", () => {
    for (const { grid, columnWidths, rowHeights } of result.layouts) {
      expect(grid.flat().filter(Boolean).sort()).toEqual(numbered(6));
      expect([grid[2][3], grid[1][1], columnWidths, rowHeights]).toEqual([
        "3",
        null,
        [5, 5, 5, 5],
        [2, 2, 2],
      ]);
    }
  });

  it("gives alternatives, best first", () => {
    const objectives = result.layouts.map(({ objective }) => objective);
    expect(objectives).toHaveLength(3);
    expect(objectives).toEqual(objectives.toSorted((a, b) => a - b));
  });

  it("is plain JSON, with tables of even rows and keys of their own", () => {
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(new Set(result.working.map(({ key }) => key)).size).toBe(result.working.length);
    for (const { columns, rows } of result.working)
      expect(rows.filter(({ values }) => values.length !== columns.length)).toEqual([]);
  });
});

it("measures distance in the locations' own width and height", () => {
  const [, problem] = onGrid(6, site);
  const [best] = run(problem, { steps: 500 }).layouts;
  expect(best.figures[0].value).toEqual(near(costOfPlan(best, numbered(6), problem.objectives[0].chart)));
});

const rectangles = {
  method: "unequal-area",
  departments: numbered(16),
  width: 6,
  height: 7,
  areas: numbered(16).map((_, at) => 1 + (at % 4)),
  flow: madeUpChart(16, 1),
};

it.each(byMethod([...onGrid(16, { rows: 4, columns: 4 }), rectangles]))(
  "%s repeats a run that was stopped, from its seed and steps",
  (_, problem) => {
    const stopped = run(problem, { seed: 7, steps: undefined, shouldStop: ({ steps }) => steps >= 40 });
    expect(stopped.steps).toBeGreaterThanOrEqual(40);
    expect(run(problem, { seed: 7, steps: stopped.steps })).toEqual(stopped);
  },
);

const nothing = [
  [0, 0],
  [0, 0],
];
const twoFixed = {
  rows: 1,
  columns: 2,
  fixed: [1, 2].map((at) => ({ department: at, row: 1, column: 3 - at })),
};

describe.each(byMethod(onGrid(2, { rows: 1, columns: 2 })))("%s at the smallest", (_, problem) => {
  it("takes empty charts", () => {
    const empty = JSON.parse(JSON.stringify(problem), (key, value) =>
      ["links", "chart", "flow"].includes(key) ? nothing : value,
    );
    const { layouts, provedOptimal } = run(empty);
    expect([layouts.length, Number.isFinite(layouts[0].objective), provedOptimal]).toEqual([1, true, true]);
  });

  it("takes a plant in which all is fixed, and no steps", () => {
    expect(run({ ...problem, ...twoFixed }, { steps: 0 }).layouts).toMatchObject([{ grid: [["2", "1"]] }]);
  });
});

describe("the shape of a plan", () => {
  const grid = [
    ["A", "B", "C"],
    ["D", "E", null],
  ];
  const keyOf = (grid) => shapeKey(evenPlan(grid));

  it("is the same when mirrored, turned or shifted", () => {
    const turned = [
      ["D", "A"],
      ["E", "B"],
      [null, "C"],
    ];
    const shifted = [[null, null, null, null], ...grid.map((owners) => [null, ...owners])];
    expect(new Set([grid, turned, shifted].flatMap(mirrorImages).map(keyOf)).size).toBe(1);
  });

  it("differs when departments or sizes do", () => {
    expect(
      keyOf([
        ["B", "A", "C"],
        ["D", "E", null],
      ]),
    ).not.toBe(keyOf(grid));
    expect(shapeKey({ ...evenPlan(grid), rowHeights: [1, 2] })).not.toBe(keyOf(grid));
  });
});

describe("lanes", () => {
  it("have seeds of their own, the first being the run's", () => {
    const seeds = [1, 2].flatMap((seed) => [0, 1, 2, 3].map((lane) => laneSeed(seed, lane)));
    expect([seeds[0], new Set(seeds).size]).toEqual([1, 8]);
  });

  it("merge into the best distinct layouts, with the working of the best", () => {
    const lane = (steps, provedOptimal, ...layouts) => ({
      steps,
      provedOptimal,
      working: [`of ${steps}`],
      layouts: layouts.map(([objective, order]) => ({ objective, ...evenPlan([[...order]]) })),
    });
    const lanes = [
      lane(10, false, [5, "ABCD"], [9, "ACBD"]),
      lane(20, true, [4, "BACD"], [5, "DCBA"], [7, "ABDC"]),
    ];
    const merged = mergeLanes({}, lanes, 3);
    expect(merged.layouts.map(({ grid }) => grid[0].join(""))).toEqual(["BACD", "ABCD", "ABDC"]);
    expect(merged).toMatchObject({ steps: 30, laneSteps: [10, 20], provedOptimal: true, working: ["of 20"] });
  });
});
