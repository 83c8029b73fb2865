import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";
import { addCriterion } from "@/lib/workflow/criteria/add-criterion";
import { answerTradeOff } from "@/lib/workflow/generation/answer-trade-off";
import { beginTradeOffs } from "@/lib/workflow/generation/begin-trade-offs";
import { keepGeneratedLayouts } from "@/lib/workflow/generation/keep-generated-layouts";
import { keepShortlist } from "@/lib/workflow/generation/keep-shortlist";
import { listGenerators } from "@/lib/workflow/generation/list-generators";
import { reopenTradeOff } from "@/lib/workflow/generation/reopen-trade-off";
import { repeatGeneration } from "@/lib/workflow/generation/repeat-generation";
import { setUpGenerator } from "@/lib/workflow/generation/set-up-generator";
import { startGeneration } from "@/lib/workflow/generation/start-generation";
import { viewCriteriaTradeOffs } from "@/lib/workflow/generation/view-criteria-trade-offs";
import { viewGenerator } from "@/lib/workflow/generation/view-generator";
import { viewShortlist } from "@/lib/workflow/generation/view-shortlist";
import { viewWorkingTable } from "@/lib/workflow/generation/view-working-table";
import { cancelJob } from "@/lib/workflow/jobs/cancel-job";
import { importMeasures } from "@/lib/workflow/layouts/import-measures";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { editPlant } from "@/lib/workflow/plant/edit-plant";
import { importPlantTable } from "@/lib/workflow/plant/import-plant-table";
import { createExample } from "@/lib/workflow/projects/create-example";
import { createProject } from "@/lib/workflow/projects/create-project";
import { viewProject } from "@/lib/workflow/projects/view-project";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { finishJobs, newAccount, rank, repoFile, textFile } from "../../support/world";

/** `call(useCase, input)` runs a use case as the project's lead. */
async function project(found = createProject, input = { name: "Green field" }) {
  const lead = await newAccount("The lead");
  const { projectId } = await found(lead, input);
  const call = (useCase, more = {}) => useCase(lead, { projectId, ...more });
  async function generate(purpose, more = {}) {
    await call(startGeneration, { purpose, seconds: 0.2, ...more });
    await finishJobs();
    return call(viewGenerator, { purpose });
  }
  return { lead, projectId, call, generate };
}

async function withFlows() {
  const world = await project();
  await world.call(importPlantTable, {
    table: "flows",
    source: repoFile("tests/fixtures/inputs/flows-chart.csv"),
  });
  return world;
}

async function example(name, purpose) {
  const world = await project(createExample, { example: name });
  await finishJobs();
  const view = await world.call(viewGenerator, { purpose });
  const table = async (key) =>
    (await world.call(viewWorkingTable, { jobId: view.job.id, key })).rows.map(({ values }) => values);
  const expected = JSON.parse(readFileSync(`tests/fixtures/cases/${name}/expected.json`, "utf8"));
  return { ...world, ...view, table, expected };
}

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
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
    await call(setUpGenerator, { generator: { purpose: "keep-apart", setUp } });
    for (const [{ layouts }, { order, objective }] of [
      [run, expected.vertex],
      [(await generate("keep-apart")).run, expected.alphaCut],
    ]) {
      expect(mirrors([order])).toContainEqual(layouts[0].grid);
      expect(layouts[0].objective).toBeCloseTo(objective, 3);
    }
  });
});

test("flows alone give real-area layouts, which say where they came from and can be made again", async () => {
  const { call, generate } = await withFlows();
  const lacks = Object.fromEntries(
    (await call(listGenerators)).map(({ purpose, lack }) => [purpose, lack?.where]),
  );
  expect(lacks).toEqual({ "trade-offs": "trade-offs", "keep-apart": "keep-apart" });
  await expect(generate("keep-apart")).rejects.toThrow("which departments disturb");

  const { run } = await generate("real-areas");
  await call(keepGeneratedLayouts, { jobId: run.id, keep: [{ index: 0, name: "Best" }] });
  const [{ origin, measures }] = (await call(viewLayouts)).layouts;
  expect(measures).toEqual(near([run.layouts[0].objective], 5));

  const [, seed, steps] =
    /^Real areas, run 1 \(flow × distance, .*seed (\d+), steps ([\d+]+)\), result 1$/.exec(origin);
  const plansOf = ({ run }) => run.layouts.map(({ drawing }) => drawing);
  const again = await generate("real-areas", { seed: Number(seed), steps: steps.split("+").map(Number) });
  expect(plansOf(again)).toEqual(plansOf({ run }));
  expect(again.run.layouts[0].keptAs).toBe("Best");

  await call(editPlant, { building: { rows: 30 } });
  await call(repeatGeneration, { jobId: run.id });
  await finishJobs();
  expect(plansOf(await call(viewGenerator, { purpose: "real-areas" }))).toEqual(plansOf({ run }));
});

test.each([
  ["linguistic-patterns", "goals"],
  ["closeness-distance", "keep-apart"],
])("a run of %s is repeated exactly, with its proof", async (name, purpose) => {
  const { call, run } = await example(name, purpose);
  await call(repeatGeneration, { jobId: run.id });
  await finishJobs();
  const outcome = ({ settings, provedOptimal, layouts }) => [
    settings,
    provedOptimal,
    layouts.map(({ grid }) => grid),
  ];
  const again = (await call(viewGenerator, { purpose })).run;
  expect(again.id).not.toBe(run.id);
  expect(outcome(again)).toEqual(outcome(run));
});

test("a search reports its lanes' progress, runs alone, and can be cancelled", async () => {
  const { call } = await withFlows();
  const { jobId } = await call(startGeneration, { purpose: "real-areas", seconds: 600 });
  await expect(call(startGeneration, { purpose: "goals" })).rejects.toThrow(
    "Real areas run 1 is still under way",
  );
  const working = finishJobs();
  const job = async () => (await call(viewGenerator, { purpose: "real-areas" })).job;
  await vi.waitFor(
    async () => expect((await job()).note).toMatch(/steps on \d threads\. Best so far: \d/),
    30_000,
  );
  await call(cancelJob, { jobId });
  await working;
  expect((await job()).status).toBe("cancelled");
});

test("a set-up is audited cell by cell, outlives edits of the plant, and is refused if it is wrong", async () => {
  const { call } = await withFlows();
  const { setUps, departments } = await call(viewGenerator, { purpose: "goals" });
  const [from, to] = departments.map(({ code }) => code);
  const withNoise = (value) => ({
    ...setUps.goals,
    goals: [
      ...setUps.goals.goals,
      { name: "Noise", weight: 2, variable: "qualitative", chart: [{ from, to, value }] },
    ],
  });
  const save = (setUp) => call(setUpGenerator, { generator: { purpose: "goals", setUp } });
  await save(withNoise("High"));
  await save(withNoise("Negative"));
  expect((await call(readTrail)).entries[0].details).toEqual([
    `Noise, ${[from, to].sort().join(" and ")}: from High to Negative`,
  ]);

  await expect(save(withNoise("Loud"))).rejects.toThrow("is not a term");
  await call(editPlant, { building: { rows: 30 } });
  expect((await call(viewGenerator, { purpose: "goals" })).setUps.goals).toEqual(withNoise("Negative"));
});

describe("the trade-off questions", () => {
  const about = "layouts";
  async function asking() {
    const world = await example("four-objectives", "trade-offs");
    const standing = async () => (await world.call(viewGenerator, { purpose: "trade-offs" })).questions;
    const answer = async (...answers) => {
      for (const answer of answers)
        await world.call(answerTradeOff, { about, answered: (await standing()).answered, answer });
      return standing();
    };
    return { ...world, standing, answer };
  }

  test("double and halve as published, go back a step, and refuse an answer from a page that is behind", async () => {
    const { call, standing, answer, expected, generate } = await asking();
    await call(beginTradeOffs, { about });
    const offers = [];
    for (const given of expected.questions.answers) {
      offers.push((await standing()).question.gain);
      await answer(given);
    }
    expect(offers).toEqual(expected.questions.offers);
    await expect(call(answerTradeOff, { about, answered: 3, answer: "equal" })).rejects.toThrow("moved on");
    await expect(generate("trade-offs")).rejects.toThrow("Answer the trade-off questions first");
    await call(reopenTradeOff, { about, answered: 4 });
    expect((await standing()).question).toMatchObject({ pair: 0, gain: 7 });
  });

  test("send the lead back to the pair that fits least, and leave the others settled", async () => {
    const { call, standing, answer, generate, questions } = await asking();
    await call(reopenTradeOff, { about, answered: questions.answered, pair: 1 });
    const { review } = await answer(...Array(7).fill("basis"), "equal");
    expect(review.misfit).toBe(1);

    // The first objective beats the second, which beats the third, which beats the first.
    await call(beginTradeOffs, { about, amounts: Array(4).fill({ loss: 4, firstGain: 4 }) });
    const [more, less] = [
      ["offer", "offer", "equal"],
      ["basis", "basis", "equal"],
    ];
    const circular = await answer(...more, ...less, "offer", "equal", ...more, "equal", "equal");
    expect(circular.review.verdict).toBe("ask-again");
    await expect(generate("trade-offs")).rejects.toThrow("contradict each other");
    await call(reopenTradeOff, { about, answered: circular.answered, pair: 3 });
    expect(await standing()).toMatchObject({ question: { pair: 3, asked: [] }, settled: { length: 5 } });
  });

  test("start from the optimum at equal weights, weigh real areas too, and lapse when an objective goes", async () => {
    const { call, generate, expected, setUps, standing } = await asking();
    const setUp = { ...setUps["real-areas"], minimise: "trade-offs" };
    await call(setUpGenerator, { generator: { purpose: "real-areas", setUp } });
    expect((await generate("real-areas")).run).toMatchObject({
      objectiveName: "Weighted score",
      settings: expect.stringContaining("Workflow at weight 0.3232"),
    });

    const { questions } = await generate("trade-offs", { newBasis: true, seconds: 5 });
    expect(questions.answered).toBe(0);
    expect(questions.subjects.reduce((sum, { basis }) => sum + basis / 4, 0)).toBeCloseTo(
      expected.basis.optimumAtEqualWeights,
      6,
    );

    const fewer = { ...setUps["trade-offs"], objectives: setUps["trade-offs"].objectives.slice(1) };
    await call(setUpGenerator, { generator: { purpose: "trade-offs", setUp: fewer } });
    expect(await standing()).toBeNull();
  });

  test("about ratings stay on the scale, and wait for an open round to close", async () => {
    const { call } = await project(createExample, { example: "plant-study" });
    await call(beginTradeOffs, { about: "criteria" });
    for (let answered = 0; answered < 4; answered++)
      await call(answerTradeOff, { about: "criteria", answered, answer: "basis" });
    const { settled, subjects } = (await call(viewCriteriaTradeOffs)).questions;
    expect(settled).toMatchObject([{ settledBy: "limit", gain: expect.closeTo(1 - subjects[1].basis, 9) }]);

    await call(openRound);
    expect(await call(viewCriteriaTradeOffs)).toMatchObject({
      questions: null,
      obstacle: expect.stringContaining("still open"),
    });
  });

  test("give a ranking its weights, which a check of the project computes again", async () => {
    const world = await project();
    const { call } = world;
    expect((await call(viewCriteriaTradeOffs)).obstacle).toContain("at least two layouts");
    const source = textFile("Layout,Cost,Output\nP,1000,10\nQ,1200,19\nR,1500,20");
    await call(importMeasures, { source, directions: { Cost: "cost", Output: "benefit" } });
    await call(beginTradeOffs, { about: "criteria" });
    // 100 more cost is not worth 2 more output, and is even with 4: the ranges are worth 500 and 250.
    for (const [answered, answer] of ["basis", "equal"].entries())
      await call(answerTradeOff, { about: "criteria", answered, answer });

    const { weighting, questions } = await call(viewCriteriaTradeOffs);
    expect(weighting).toEqual({
      source: "trade-offs",
      trades: [{ a: "Cost", b: "Output", loss: 100, gain: 4 }],
    });
    await rank(world, { model: "weighted-sum", weighting });
    const { weights, ranking } = await call(viewAnalysis);
    expect(weights.map(({ weight }) => weight)).toEqual(near([2 / 3, 1 / 3], 12));
    expect(questions.review.weights).toEqual(near([2 / 3, 1 / 3], 12));
    expect(ranking.map(({ layout }) => layout)).toEqual(["Q", "P", "R"]);
    expect(await call(verifyProject)).toMatchObject({ ok: true });
  });
});

test("a shortlist from candidates and a run becomes the round, all at once or not at all", async () => {
  const { call, run } = await example("four-objectives", "trade-offs");
  const jobId = run.id;
  await call(keepGeneratedLayouts, {
    jobId,
    keep: [
      { index: 0, name: "Kept" },
      { index: 11, name: "Last" },
    ],
  });
  const { layouts, picked, measures, candidates } = await call(viewShortlist, { jobId, size: 3 });
  expect(layouts).toHaveLength(12);
  expect(measures.map(({ name }) => name)).toEqual(["Handling cost", "Closeness", "Handling time", "Hazard"]);
  expect(picked).toHaveLength(3);

  const [kept, last] = candidates.map(({ id }) => id);
  const shortlist = {
    stay: [kept],
    remove: [last],
    add: { jobId, keep: [{ index: 4, name: "New" }] },
    openRound: true,
  };
  const names = async () => (await call(viewLayouts)).layouts.map(({ name }) => name);
  await expect(call(keepShortlist, shortlist)).rejects.toThrow("no rated criterion");
  await call(addCriterion, { name: "Safety", kind: "rated", direction: "benefit" });
  await expect(call(keepShortlist, { ...shortlist, remove: [] })).rejects.toThrow("have changed");
  expect(await names()).toEqual(["Kept", "Last"]);

  await call(keepShortlist, shortlist);
  expect(await names()).toEqual(["Kept", "New"]);
  expect((await call(viewProject)).openRound).toBe(1);
  expect(await call(verifyProject)).toMatchObject({ ok: true });
});
