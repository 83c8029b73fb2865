import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readProblem } from "@/lib/formats/json/read-problem";
import { checkProblem } from "@/lib/layout/generators/check-problem";
import { boxOf, costOfPlan, example, madeUpChart, near, numbered, rowsOf, run } from "./problems";

const building = (count) => ({
  method: "unequal-area",
  departments: numbered(count),
  width: 10,
  height: 8,
  areas: numbered(count).map((_, at) => 4 + at),
  maxAspectRatio: 4,
});

function expectFeasible(layout, { departments, areas, maxAspectRatio = Infinity, minSide = 0 }) {
  departments.forEach((name, at) => {
    const { width, height } = boxOf(layout, name);
    expect(width * height).toBeCloseTo(areas[at], 6);
    expect(Math.max(width / height, height / width)).toBeLessThanOrEqual(maxAspectRatio + 1e-6);
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(minSide - 1e-6);
  });
}

describe("unequal areas", () => {
  it("count every cell of a flow chart, even of a symmetric one", () => {
    const half = madeUpChart(6, 1);
    const problem = { ...building(6), flow: half.map((row, i) => row.map((value, j) => value + half[j][i])) };
    for (const layout of run(problem, { steps: 5_000 }).layouts) {
      expectFeasible(layout, problem);
      expect(layout.objective).toBeCloseTo(costOfPlan(layout, problem.departments, problem.flow), 6);
    }
  });

  it("take the pair values of weighted objectives, and score each objective", () => {
    const { method, objectives, pairwise } = example("four-objectives");
    const result = run({ ...building(8), pairValues: { method, objectives, pairwise } }, { steps: 5_000 });
    const [best] = result.layouts;
    const twice = (chart) => costOfPlan(best, numbered(8), chart);
    expect(best.objective).toBeCloseTo(twice(rowsOf(result, "pair-values")) / 2, 6);
    expect(best.figures[3]).toEqual({ name: "Hazard", value: near(twice(objectives[3].chart) / 2, 6) });
  });

  it("take the pair values of closeness against distance, negative ones too", () => {
    const { departments, rows: _rows, columns: _columns, ...pairValues } = example("closeness-distance");
    const result = run({ ...building(6), pairValues }, { steps: 5_000 });
    const values = rowsOf(result, "pair-values").map(([, byVertices]) => byVertices);
    const chart = departments.map((_, i) => departments.map((_, j) => (i < j ? values.shift() : 0)));
    expect(result.layouts[0].objective).toBeLessThan(0);
    expect(result.layouts[0].objective).toBeCloseTo(costOfPlan(result.layouts[0], departments, chart), 6);
  });
});

const outside = process.env.OUTSIDE_DATA;

describe.skipIf(!outside)("the benchmark problems (needs OUTSIDE_DATA)", () => {
  it.each(["vC10Ra", "MB12", "Ba12", "AB20-ar05", "SC30", "Du62"])("%s runs as it is", (name) => {
    const { problem } = readProblem({ name, bytes: readFileSync(`${outside}/unequal-area/${name}.json`) });
    const [best] = run(problem, { steps: 1_000_000, shouldStop: ({ cost }) => cost < Infinity }).layouts;
    expectFeasible(best, problem);
    expect(best.objective / costOfPlan(best, problem.departments, problem.flow)).toBeCloseTo(1, 9);
  });
});

it.each([
  [{ maxAspectRatio: 0.5 }, "maxAspectRatio: it must be 1 or more"],
  [{ minSide: -1 }, "minSide: it must be 0 or more"],
  [{ width: NaN }, "width: it must be a number, not NaN"],
  [{ areas: [4, 0] }, "areas, item 2: it must be above 0"],
  [{ areas: [] }, "areas: it has 0 values, and needs 2"],
  [{ flow: [[0, 1]] }, "flow: it has 1 row, and needs 2"],
  [
    {
      flow: [
        [0, NaN],
        [0, 0],
      ],
    },
    "flow, row 1, column 2: it must be a number",
  ],
])("%j is refused before the solver sees it", (change, message) => {
  const problem = {
    method: "unequal-area",
    departments: ["Paint", "Store"],
    width: 10,
    height: 5,
    areas: [4, 40],
  };
  expect(() =>
    checkProblem({
      ...problem,
      flow: [
        [0, 1],
        [0, 0],
      ],
      ...change,
    }),
  ).toThrow(message);
});
