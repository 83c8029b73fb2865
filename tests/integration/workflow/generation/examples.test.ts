import { describe, expect, test } from "vitest";
import { repeatGeneration } from "@/lib/workflow/generation/repeat-generation";
import { setUpGenerator } from "@/lib/workflow/generation/set-up-generator";
import { viewGenerator } from "@/lib/workflow/generation/view-generator";
import { example, near } from "../../../support/generating";
import { finishJobs } from "../../../support/world";

const mirrors = (grid) =>
  [grid, grid.toReversed()].flatMap((rows) => [rows, rows.map((row) => row.toReversed())]);
const offDiagonal = (matrix) => matrix.flatMap((row, i) => row.filter((_, j) => i !== j));

describe("the examples reproduce their cases", () => {
  test("goals in words", async () => {
    const { run, table, expected } = await example("linguistic-patterns", "goals");
    expect(run).toMatchObject({ provedOptimal: true, layouts: { 0: { objective: expected.difference } } });
    expect(await table("constructed")).toEqual(expected.constructed);
    expect(offDiagonal(await table("composite-distance"))).toEqual(offDiagonal(expected.compositeDistance));
    expect(offDiagonal(await table("desirable-closeness"))).toEqual(offDiagonal(expected.desirableTruth));
  });

  test("trade-off questions", async () => {
    const { run, questions, expected } = await example("four-objectives", "trade-offs");
    const { verdict, spearman, weights } = questions.review;
    expect([verdict, spearman.correlation, spearman.p]).toEqual([
      "survived",
      ...near([expected.spearman, expected.exactOneSidedP], 4),
    ]);
    expect(weights).toEqual(near(expected.weights, 6));
    expect(questions.subjects.map(({ basis }) => basis)).toEqual(expected.basis.objectives);
    expect(run.provedOptimal).toBe(true);
    expect(mirrors(expected.final.grid)).toContainEqual(run.layouts[0].grid);
    const [basis, best] = run.comparison.rows.map(({ values }) => values);
    expect(basis.slice(0, 4)).toEqual(expected.basis.objectives);
    expect(best.slice(0, 5)).toEqual(near([...expected.final.objectives, expected.final.weighted], 5));
    expect(best[6]).toBeCloseTo(expected.final.shareOfLayoutsWorse, 6);
  });

  test("a line with disturbances, by either arithmetic", async () => {
    const { run, expected, call, generate, setUps } = await example("closeness-distance", "keep-apart");
    const setUp = { ...setUps["keep-apart"], arithmetic: "alpha-cut" };
    await call(setUpGenerator, { generator: { name: "keep-apart", setUp } });
    for (const [{ layouts }, { order, objective }] of [
      [run, expected.vertex],
      [(await generate("keep-apart")).run, expected.alphaCut],
    ]) {
      expect(mirrors([order])).toContainEqual(layouts[0].grid);
      expect(layouts[0].objective).toBeCloseTo(objective, 3);
    }
  });
});

test.each([
  ["linguistic-patterns", "goals"],
  ["closeness-distance", "keep-apart"],
])("a run of %s is repeated exactly, with its proof", async (name, generator) => {
  const { call, run } = await example(name, generator);
  await call(repeatGeneration, { jobId: run.id });
  await finishJobs();
  const outcome = ({ settings, provedOptimal, layouts }) => [
    settings,
    provedOptimal,
    layouts.map(({ grid }) => grid),
  ];
  const again = (await call(viewGenerator, { generator })).run;
  expect(again.id).not.toBe(run.id);
  expect(outcome(again)).toEqual(outcome(run));
});
