import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { analyse } from "@/lib/decision/analyse";
import { db } from "@/lib/platform/database/client";
import { analysisJob } from "@/lib/workflow/analyses";
import { listAnalyses } from "@/lib/workflow/analyses/list-analyses";
import { runAnalysis } from "@/lib/workflow/analyses/run-analysis";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";
import { chooseScale } from "@/lib/workflow/criteria/choose-scale";
import { removeCriterion } from "@/lib/workflow/criteria/remove-criterion";
import { runJob } from "@/lib/workflow/jobs";
import { awaitJob } from "@/lib/workflow/jobs/await-job";
import { addLayout } from "@/lib/workflow/layouts/add-layout";
import { removeLayout } from "@/lib/workflow/layouts/remove-layout";
import { renameLayout } from "@/lib/workflow/layouts/rename-layout";
import { setMeasures } from "@/lib/workflow/measures/set-measures";
import { openOwnSeat } from "@/lib/workflow/panel/open-own-seat";
import { createExample } from "@/lib/workflow/projects/create-example";
import { viewProject } from "@/lib/workflow/projects/view-project";
import { saveRatings } from "@/lib/workflow/rounds/save-ratings";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import study from "../../../fixtures/cases/plant-study/expected.json";
import {
  answerTo,
  close,
  finishJobs,
  newAccount,
  preparedProject,
  projectWithOpenRound,
  rank,
  rankedProject,
  rateAndSubmit,
} from "../../../support/world";

const latest = ({ lead, projectId }) => viewAnalysis(lead, { projectId });

test("the whole ranking shows, with its marks, while the analysis is still under way", async () => {
  const lead = await newAccount("Newcomer");
  const project = await createExample(lead, { example: "plant-study" });
  await db().criterion.updateMany({ where: { ...project, name: "Handling cost" }, data: { limit: 800 } });
  const { jobId } = await runAnalysis(lead, project);
  let preview;
  async function analysis(job, control) {
    const store = await analysisJob(job, control);
    preview = await vi.waitUntil(async () => (await listAnalyses(lead, project)).preview, 30_000);
    return store;
  }
  await runJob({ analysis }, jobId, new AbortController().signal);

  const { ranking, weights } = await latest({ lead, ...project });
  expect(ranking).toMatchObject(preview.ranking);
  expect(preview.weights).toEqual(weights);
  expect(preview.marks).toContainEqual({ layout: "Layout 5", words: ranking[0].marks[0] });
  expect((await listAnalyses(lead, project)).preview).toBeNull();
});

test("a quick ranking is waited for, so that the page needn't show its progress first", async () => {
  const world = await rankedProject();
  const { jobId } = await runAnalysis(world.lead, world);
  // With the clock stopped, only the job's end can end the wait.
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  const shown = awaitJob(world.lead, { ...world, jobId }).then(() => listAnalyses(world.lead, world));
  await finishJobs();
  expect((await shown).job).toMatchObject({ id: jobId, status: "done" });
});

test("the plant study is ready to rank, with no floor plans, and gives the published order", async () => {
  const lead = await newAccount("Newcomer");
  const project = await createExample(lead, { example: "plant-study" });
  expect((await viewProject(lead, project)).next).toMatchObject({ title: "Rank the layouts", blockers: [] });
  await rank({ lead, ...project });

  const { ranking, baselineCriterion } = await latest({ lead, ...project });
  expect(ranking.map(({ layout }) => layout)).toEqual(study.maxMin.order.map((n) => `Layout ${n}`));
  study.maxMin.order.forEach((n, place) =>
    expect(ranking[place].score).toBeCloseTo(study.maxMin.scores[n - 1], 5),
  );
  expect([baselineCriterion, ranking[0].baseline]).toEqual([
    "Handling cost",
    { layout: "Layout 5", rank: 6, score: 809.195 },
  ]);
  expect(ranking.filter(({ drawing }) => drawing)).toEqual([]);
});

test("the made-up plant says so, and is ready to rate", async () => {
  const lead = await newAccount("Newcomer");
  const project = await createExample(lead, { example: "gearbox-plant" });
  expect(await viewProject(lead, project)).toMatchObject({
    name: expect.stringContaining("made up"),
    openRound: 1,
  });
  const { token } = await openOwnSeat(lead, project);
  const { round } = await viewSheet({ kind: "link", token }, {});
  expect(round.layouts.map(({ drawing }) => drawing.shapes.length)).toEqual([8, 8, 8, 8, 8, 8]);
});

test("an analysis can be computed again from its own document, and later edits leave it as it was", async () => {
  const world = await rankedProject();
  const stored = JSON.parse((await db().analysis.findUnique({ where: { id: world.analysisId } })).document);
  expect(stored).toMatchObject(
    JSON.parse(JSON.stringify(analyse(stored.inputs, stored.settings, { seed: stored.seed }))),
  );

  const before = await latest(world);
  await removeLayout(world.lead, { ...world, layoutId: world.layouts[1].id });
  expect(await latest(world)).toEqual({ ...before, current: false });
});

test("a round keeps its layouts and scale, and its ratings follow a renamed layout", async () => {
  const world = await projectWithOpenRound();
  const { lead, designers, layouts } = world;
  const asked = (await viewSheet(designers[0], {})).round;
  await renameLayout(lead, { ...world, layoutId: layouts[2].id, name: "Renamed" });
  await removeLayout(lead, { ...world, layoutId: layouts[0].id });
  await chooseScale(lead, { ...world, scale: "seven" });
  expect((await viewSheet(designers[0], {})).round).toEqual({
    ...asked,
    layouts: asked.layouts.map((layout) =>
      layout.id === layouts[2].id ? { ...layout, name: "Renamed" } : layout,
    ),
  });

  await rateAndSubmit(world, designers[0], [4, 0, 3]);
  await close(world);
  await rank(world);
  const { rows } = (await latest(world)).workings.find(({ title }) => title === "Synthetic fuzzy weights");
  expect(rows).toEqual([
    { label: "Plan B", values: [[0, 0.1, 0.3]] },
    { label: "Renamed", values: [[0.5, 0.7, 0.9]] },
  ]);
});

test("a ranking that lacks something says what", async () => {
  const world = await rankedProject();
  await addLayout(world.lead, { ...world, name: "Plan D" });
  await expect(rank(world)).rejects.toThrow(
    "Some layouts have no value for Handling cost. Round 1 didn't ask about Plan D.",
  );

  const skipped = await projectWithOpenRound();
  await saveRatings(skipped.designers[0], {
    ...skipped,
    answers: [answerTo(skipped.cells[2], null, { skipped: true })],
  });
  await rateAndSubmit(skipped, skipped.designers[0], [1, 2]);
  await close(skipped);
  await expect(rank(skipped)).rejects.toThrow(/Plan C.*Flexibility/);
});

test("measures alone can be ranked, with no round", async () => {
  const world = await preparedProject();
  await removeCriterion(world.lead, { ...world, criterionId: world.flexibility.id });
  await rank(world);
  expect(await latest(world)).toMatchObject({
    panel: null,
    ranking: [{ layout: "Plan C" }, { layout: "Plan B" }, { layout: "Plan A" }],
  });
});

test.each(["ic-packaging", "plastic-profile", "chemical-packaging"])(
  "the example %s comes ranked as its paper prints it",
  async (example) => {
    const lead = await newAccount("Newcomer");
    const project = await createExample(lead, { example });
    await finishJobs();
    const { wedbaPrinted, tolerance } = JSON.parse(
      readFileSync(`tests/fixtures/cases/${example}/expected.json`, "utf8"),
    );
    const { ranking } = await latest({ lead, ...project });
    expect(ranking).toHaveLength(wedbaPrinted.subjective.length);
    for (const { layout, score } of ranking) {
      expect(Math.abs(score - wedbaPrinted.subjective[Number(layout.split(" ")[1]) - 1])).toBeLessThan(
        tolerance,
      );
    }
  },
);

test("a model that can't take the data fails as the main one, and only steps aside as another", async () => {
  const world = await rankedProject();
  await setMeasures(world.lead, {
    ...world,
    values: [{ layoutId: world.layouts[0].id, criterionId: world.cost.id, value: 0 }],
  });
  await expect(rank(world, { model: "wedba" })).rejects.toThrow(/Plan A/);
  await rank(world, { model: "topsis" });

  const { comparison, number } = await latest(world);
  expect(number).toBe(2);
  expect(comparison.models.find(({ model }) => model === "wedba").refusal).toContain("Plan A");
  expect((await listAnalyses(world.lead, world)).analyses).toMatchObject([
    { number: 2, current: true, settings: { model: "topsis" } },
    { number: 1, current: false, settings: { model: "best-bet" }, first: ["Plan B"] },
  ]);
});
