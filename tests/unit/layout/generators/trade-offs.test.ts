import { describe, expect, it } from "vitest";
import {
  arrangementOf,
  distancesOn,
  locationGridOf,
} from "@/lib/layout/generators/equal-locations/location-grid";
import { scoreOf, timesDistance } from "@/lib/layout/generators/equal-locations/scoring";
import { scoreDistribution } from "@/lib/layout/generators/trade-offs/generate";
import { objectiveCharts, weighObjectives } from "@/lib/layout/generators/trade-offs/weigh-objectives";
import expected from "@/tests/fixtures/cases/four-objectives/expected.json";
import { example, mirrorImages, near, numbered, rowsOf, run } from "./problems";

function shareBeaten(problem, grid, seed) {
  const locations = locationGridOf(problem);
  const scoring = timesDistance(weighObjectives(problem).values, distancesOn(locations, problem));
  const { shareWorseThan, ...rest } = scoreDistribution(locations, scoring, seed);
  return {
    share: shareWorseThan(scoreOf(scoring, arrangementOf(problem, locations, grid, "The layout"))),
    ...rest,
  };
}

const chenSha = example("four-objectives");
const { pairwise, ...unweighted } = chenSha;
const upper = (matrix) => matrix.flatMap((row, at) => row.slice(at + 1));

describe("Chen and Sha's example", () => {
  const result = run({ ...chenSha, basis: expected.basis.grid });
  const [basis, best] = rowsOf(result, "comparison");

  it("repairs the matrix, tests the repair and gives the weights", () => {
    expect(rowsOf(result, "pairwise")).toEqual(pairwise);
    expect(upper(rowsOf(result, "revised"))).toEqual(near(expected.revisedUpperTriangle, 4));
    expect(rowsOf(result, "rank-correlation")).toEqual([
      near([expected.spearman, expected.exactOneSidedP], 4),
    ]);
    expect(rowsOf(result, "weights")).toEqual([near(expected.weights, 6)]);
    expect(result.notices).toEqual([]);
  });

  it("gives the final layout, and proves it optimal", () => {
    const [layout] = result.layouts;
    expect(mirrorImages(expected.final.grid)).toContainEqual(layout.grid);
    expect(layout.objective).toBeCloseTo(expected.final.weighted, 5);
    expect(layout.figures.map(({ value }) => value)).toEqual(expected.final.objectives);
    expect(result.provedOptimal).toBe(expected.final.optimal);
    expect(best.slice(0, 4)).toEqual(expected.final.objectives);
    expect(best[6]).toBeCloseTo(expected.final.shareOfLayoutsWorse, 6);
  });

  it("sets the paper's basis beside it", () => {
    expect(rowsOf(result, "basis")).toEqual(expected.basis.grid);
    expect(basis.slice(0, 4)).toEqual(expected.basis.objectives);
    expect(basis[5]).toBe(expected.basis.weightedAtEqualWeights);
    expect(basis[7]).toBeCloseTo(expected.basis.shareOfLayoutsWorse, 5);
  });

  it("finds a better basis than the paper's, with equal weights or beside the final layout", () => {
    expect(run(unweighted).layouts[0].objective).toBe(expected.basis.optimumAtEqualWeights);
    expect(rowsOf(run(chenSha), "comparison")[0][5]).toBe(expected.basis.optimumAtEqualWeights);
  });

  it("gives the same layout at the printed weights", () => {
    const [layout] = run({ ...unweighted, weights: expected.printedWeights }).layouts;
    expect(mirrorImages(expected.final.grid)).toContainEqual(layout.grid);
    expect(layout.objective).toBeCloseTo(expected.final.weightedAtPrintedWeights, 3);
  });
});

describe("a pairwise matrix", () => {
  const small = (pairwise) => ({
    method: "weighted-objectives",
    departments: ["A", "B"],
    rows: 1,
    columns: 2,
    objectives: numbered(pairwise.length).map((name) => ({
      name,
      chart: [
        [0, 1],
        [1, 0],
      ],
    })),
    pairwise,
  });

  it("may leave one triangle blank", () => {
    expect(
      rowsOf(
        run(
          small([
            [null, 3],
            [null, null],
          ]),
        ),
        "weights",
      ),
    ).toEqual([near([0.75, 0.25])]);
  });

  it.each([
    [
      "not each other's reciprocals",
      [
        [1, 3],
        [3, 1],
      ],
    ],
    [
      "too few or too alike to test",
      [
        [1, 2, 2],
        [null, 1, 3],
        [null, null, 1],
      ],
    ],
    [
      "contradict each other",
      [
        [1, 9, 1 / 8, 2],
        [null, 1, 7, 1 / 3],
        [null, null, 1, 4],
        [null, null, null, 1],
      ],
    ],
  ])("gets the notice: %s", (notice, matrix) => {
    expect(run(small(matrix)).notices).toContainEqual(expect.stringContaining(notice));
  });
});

describe("a chart", () => {
  const symmetric = [
    [7, 6, 2],
    [6, 0, 4],
    [2, 4, 0],
  ];
  const above = [
    [null, 6, 2],
    [null, null, 4],
    [null, null, null],
  ];
  const below = [
    [0, 0, 0],
    [6, 0, 0],
    [2, 4, 0],
  ];
  const directed = [
    [0, 5, 2],
    [1, 0, 0],
    [0, 4, 0],
  ];
  const valuesOf = (chart, rate) => {
    const objectives = [
      { name: "Flow", chart },
      ...(rate ? [{ name: "Time", chart: rate, times: "Flow" }] : []),
    ];
    return upper(objectiveCharts({ objectives }).at(-1));
  };

  it.each(Object.entries({ symmetric, above, below, directed }))(
    "gives each pair one amount: %s",
    (_, chart) => {
      expect(valuesOf(chart)).toEqual([6, 2, 4]);
      for (const rate of [symmetric, above, below]) expect(valuesOf(chart, rate)).toEqual([36, 4, 16]);
    },
  );

  it("of rates that differ by direction meets each direction's amount", () => {
    const rate = [
      [0, 10, 1],
      [20, 0, 1],
      [1, 3, 0],
    ];
    expect(valuesOf(directed, rate)).toEqual([70, 2, 12]);
    expect(valuesOf(symmetric, rate)).toEqual([90, 2, 8]);
  });
});

describe("the share of layouts beaten", () => {
  /** Only the distance between departments 1 and 2 counts, so the share can be worked out by hand. */
  const line = (count, rest = {}) => ({
    method: "weighted-objectives",
    departments: numbered(count),
    rows: 1,
    columns: count,
    objectives: [
      { name: "Flow", chart: numbered(count).map((i) => numbered(count).map((j) => +(i + j === "12"))) },
    ],
    ...rest,
  });

  it("is counted for nine departments", () => {
    expect(shareBeaten(line(9), [numbered(9)], 1)).toEqual({
      share: near(7 / 9),
      counted: true,
      layouts: 362_880,
    });
  });

  it("counts only the layouts that keep fixed departments, and uses spare locations", () => {
    const problem = line(3, { columns: 5, fixed: [{ department: "2", row: 1, column: 2 }] });
    expect(shareBeaten(problem, [numbered(3)], 1)).toEqual({ share: 0.5, counted: true, layouts: 12 });
  });

  it("is sampled by the seed for ten", () => {
    const [first, again, other] = [1, 1, 2].map((seed) => shareBeaten(line(10), [numbered(10)], seed));
    expect(first).toMatchObject({ share: near(0.8, 2), counted: false });
    expect(again).toEqual(first);
    expect(other.share).not.toBe(first.share);
  });
});
