import { beforeAll, expect, test } from "vitest";
import { findings } from "@/lib/report/findings";
import { answerQuestion } from "@/lib/workflow/analyses/answer-question";
import { rankWithAnswers } from "@/lib/workflow/analyses/rank-with-answers";
import { runAnalysis } from "@/lib/workflow/analyses/run-analysis";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";
import { viewQuestions } from "@/lib/workflow/analyses/view-questions";
import { viewRanges } from "@/lib/workflow/analyses/view-ranges";
import { withdrawAnswer } from "@/lib/workflow/analyses/withdraw-answer";
import { requestApproval } from "@/lib/workflow/approvals/request-approval";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { editCriterion } from "@/lib/workflow/criteria/edit-criterion";
import { viewCriteria } from "@/lib/workflow/criteria/view-criteria";
import { createExample } from "@/lib/workflow/projects/create-example";
import { exportBundle } from "@/lib/workflow/proof/export-bundle";
import {
  finishJobs,
  grant,
  newAccount,
  projectWithOpenRound,
  rank,
  rankedProject,
  rateAndSubmit,
} from "../../../support/world";
import { inJson, rebuilt, verify } from "../../proof/forgery";

let lead, manager, project;
const latest = () => viewAnalysis(lead, project);

beforeAll(async () => {
  [lead, manager] = [await newAccount("The lead"), await newAccount("The manager")];
  project = await createExample(lead, { example: "plant-study" });
  await grant(project.projectId, manager, "manager");
});

test("a new project ranks by Best bet, with max-min beside it", async () => {
  const world = await rankedProject();
  expect(await viewAnalysis(world.lead, world)).toMatchObject({
    settings: { model: "best-bet" },
    maxMin: "Max-min, the published method, also picks Plan B.",
  });
});

test("a criterion shows no range while its ratings are blind", async () => {
  const world = await projectWithOpenRound();
  await rateAndSubmit(world, world.designers[0], [2, 4, 0]);
  expect((await viewRanges(world.lead, world)).ranges.map(({ ends }) => ends !== null)).toEqual([
    true,
    false,
  ]);
});

// The tests below take the paper's study through, each from where the last left it.

test("the paper's example ranks by max-min, and names one rival throughout", async () => {
  await rank({ lead, ...project });
  const analysis = await latest();
  expect(analysis.verdict.headline).toBe(
    "Layout 5 comes first, but the race with Layout 10 is too close to call.",
  );
  expect(findings(analysis, analysis.ranking[0])[0].answer).toContain("for Layout 10, its strongest rival");
  expect(await viewQuestions(lead, project)).toEqual({ obstacle: expect.stringContaining("Best bet") });
  await expect(rankWithAnswers(manager, project)).rejects.toThrow("A lead can make it the main model");
});

test("an answer moves the chances, dates the analysis, and can be changed and taken back", async () => {
  await runAnalysis(lead, { ...project, model: "best-bet" });
  await finishJobs();
  const before = await viewQuestions(manager, project);
  expect(before.settlement).toEqual((await latest()).settlement);

  async function leaderAfter(who, preferred) {
    await answerQuestion(who, { ...project, question: before.asked.question, preferred });
    const { settlement, answers } = await viewQuestions(who, project);
    expect(answers).toMatchObject([{ preferred, by: who.name }]);
    return settlement.layouts[0].layout;
  }
  expect(await leaderAfter(lead, "a")).toBe("Layout 10");
  expect((await latest()).current).toBe(false);
  expect(await leaderAfter(manager, "b")).toBe("Layout 5");
  expect(JSON.stringify((await readTrail(lead, project)).entries[0])).toContain(
    "preferred “Handling cost 860, Flexibility Very high” to “Handling cost 710, Flexibility Very low”",
  );

  const [{ id: answerId }] = (await viewQuestions(lead, project)).answers;
  await withdrawAnswer(lead, { ...project, answerId });
  expect((await viewQuestions(lead, project)).settlement).toEqual(before.settlement);
  await leaderAfter(manager, "a");
});

test("the analysis holds the trail's answers under the present names, and verify checks them", async () => {
  const [cost] = (await viewCriteria(lead, project)).criteria;
  await editCriterion(lead, {
    ...project,
    ...cost,
    criterionId: cost.id,
    name: "Transport",
    unit: "€ a year",
  });
  await rankWithAnswers(manager, project);
  await finishJobs();
  const { settings, verdict } = await latest();
  expect(settings.answers).toMatchObject([{ question: [{ criterion: "Transport" }, {}], by: "The manager" }]);
  expect(verdict.reasons[1]).toMatch(/by the worth of €[\d.]+ a year in Transport/);

  const { bytes } = await exportBundle(lead, project);
  expect(verify(bytes)).toMatchObject({ failures: [], checked: { recomputed: 3 } });
  const forged = rebuilt(bytes, ({ trail }) => {
    const entry = trail.findLast(({ action }) => action === "question.answered");
    entry.payload = inJson((payload) => (payload.preferred = "b"))(entry.payload);
  });
  expect(verify(forged).failures).toEqual([
    "Analysis 3 rests on other answers to the questions than the trail holds.",
  ]);

  const failuresAfter = (change) =>
    verify(
      rebuilt(bytes, ({ analyses }) => (analyses[1].document = inJson(change)(analyses[1].document))),
    ).failures.join();
  expect(failuresAfter(({ settlement }) => (settlement.layouts[0].chance = 0.9))).toContain(
    "chance: it says 0.9",
  );
  expect(failuresAfter((stored) => delete stored.settlement)).toContain(
    "Analysis 2, settlement: it says none",
  );
});

test("a layout that misses a least acceptable level is passed over, and takes a reason", async () => {
  const walls = (await viewCriteria(lead, project)).criteria[3];
  await editCriterion(lead, { ...project, ...walls, criterionId: walls.id, limit: 31_000 });
  expect((await viewRanges(lead, project)).ranges[3]).toMatchObject({
    ends: { worst: { value: "31,458", layout: "Layout 10" }, best: { value: "23,112", layout: "Layout 1" } },
    limit: { value: "31,000", missedBy: ["Layout 10"] },
  });
  const { analysisId } = await rank({ lead, ...project });
  expect(await latest()).toMatchObject({ recommended: "Layout 9" });
  await expect(requestApproval(lead, { ...project, analysisId, layout: "Layout 10" })).rejects.toThrow(
    "Layout 10 has 31,458 for Wall cost, where 31,000 is the least acceptable. Say why you recommend it.",
  );
  await requestApproval(lead, { ...project, analysisId, layout: "Layout 9" });
});
