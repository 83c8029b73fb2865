import { expect, test } from "vitest";
import { priorityQuestions, RATIOS } from "@/lib/decision/priority-questions";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { defineScale } from "@/lib/workflow/criteria/define-scale";
import { weighDesigner } from "@/lib/workflow/panel/weigh-designer";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { saveRatings } from "@/lib/workflow/rounds/save-ratings";
import { submitSheet } from "@/lib/workflow/rounds/submit-sheet";
import { viewConsensus } from "@/lib/workflow/rounds/view-consensus";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import { answerTo, close, preparedProject, rank, rate, rateAndSubmit } from "../../../support/world";

const open = async (world, options = {}) => ({
  ...world,
  ...(await openRound(world.lead, { ...world, ...options })),
});
const latest = ({ lead, projectId }) => viewAnalysis(lead, { projectId });

/** The questions are by name: Flexibility, then Handling cost. */
async function answerPriorities({ roundId }, designer, terms) {
  const questions = priorityQuestions((await viewSheet(designer, {})).round.priorities);
  await saveRatings(designer, {
    roundId,
    answers: questions.map((question, index) => answerTo(question, terms[index])),
  });
}

test("the panel's pairwise answers are asked for, sealed, and pooled by their geometric mean", async () => {
  const world = await open(await preparedProject(), { ask: "pairwise" });
  const [first, second] = world.designers;
  await rate(world, first, [0, 4, 2]);
  await expect(submitSheet(first, world)).rejects.toThrow("1 rating left");
  await answerPriorities(world, first, [RATIOS.indexOf(9)]);
  await submitSheet(first, world);
  await answerPriorities(world, second, [RATIOS.indexOf(1)]);
  await rateAndSubmit(world, second, [0, 4, 2]);

  const trail = async () => JSON.stringify(await readTrail(world.lead, world));
  expect(await trail()).not.toContain("matters");
  await close(world);
  expect(await trail()).toContain("Flexibility against Handling cost: Flexibility matters vastly more");

  await rank(world);
  const { weights, settings } = await latest(world);
  expect(settings.weighting).toMatchObject({ source: "ahp", comparisons: "panel" });
  expect(weights.find(({ criterion }) => criterion === "Flexibility").weight).toBeCloseTo(0.75, 9);
});

test("the panel's order takes the place of the lead's", async () => {
  const world = await open(await preparedProject(), { ask: "order" });
  await answerPriorities(world, world.designers[0], [0, 1]);
  await expect(answerPriorities(world, world.designers[0], [0, 2])).rejects.toThrow(
    "not on this round's scale",
  );
  await rateAndSubmit(world, world.designers[0], [4, 2, 0]);
  await close(world);

  const weightsBy = async (by) => {
    await rank(world, { model: "weighted-sum", weighting: { source: "order", by } });
    return Object.fromEntries(
      (await latest(world)).weights.map(({ criterion, weight }) => [criterion, weight]),
    );
  };
  expect(await weightsBy("panel")).toEqual({ Flexibility: 0.75, "Handling cost": 0.25 });
  expect(await weightsBy("lead")).toEqual({ Flexibility: 0.25, "Handling cost": 0.75 });
});

test("a designer's weight is fixed when the round opens, and counts in the consensus and the ranking alike", async () => {
  const prepared = await preparedProject();
  const weigh = (weight) =>
    weighDesigner(prepared.lead, { ...prepared, memberId: prepared.designers[0].memberId, weight });
  await weigh(3);
  const world = await open(prepared);
  await expect(weigh(1)).rejects.toThrow("fixed when it opened");
  await rateAndSubmit(world, world.designers[0], [3, 0, 0]);
  await rateAndSubmit(world, world.designers[1], [1, 0, 4]);
  await close(world);
  await weigh(1);

  expect((await viewConsensus(world.lead, world)).criteria[0].cells[0].synthetic.crisp).toBeCloseTo(0.6, 12);
  await rank(world);
  const { table, panel } = await latest(world);
  expect(
    table.columns.find(({ name }) => name === "Flexibility").values[table.layouts.indexOf("Plan A")],
  ).toBeCloseTo(0.6, 12);
  expect(panel.designers.map(({ weight }) => weight)).toEqual([3, 1]);
});

test("a project's own terms reach the designers, and terms that don't rise are refused by name", async () => {
  const prepared = await preparedProject();
  const terms = [
    { name: "Poor", short: "P", triangle: [0, 0, 0.3] },
    { name: "Fine", short: "F", triangle: [0.4, 0.8, 0.9] },
  ];
  await expect(defineScale(prepared.lead, { ...prepared, terms: terms.toReversed() })).rejects.toThrow(
    /Poor|Fine/,
  );
  await defineScale(prepared.lead, { ...prepared, terms });

  const world = await open(prepared);
  expect((await viewSheet(world.designers[0], {})).round.terms.map(({ name }) => name)).toEqual([
    "Poor",
    "Fine",
  ]);
  await rateAndSubmit(world, world.designers[0], [1, 0, 0]);
  await close(world);
  expect((await viewConsensus(world.lead, world)).criteria[0].cells[0].synthetic.crisp).toBeCloseTo(0.7, 12);
});
