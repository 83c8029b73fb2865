import { expect, test } from "vitest";
import { db } from "@/lib/platform/database/client";
import { runAnalysis } from "@/lib/workflow/analyses/run-analysis";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { editCriterion } from "@/lib/workflow/criteria/edit-criterion";
import { replaceLink } from "@/lib/workflow/panel/replace-link";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { weighDesigner } from "@/lib/workflow/panel/weigh-designer";
import { createExample } from "@/lib/workflow/projects/create-example";
import { enterPaperRatings } from "@/lib/workflow/rounds/enter-paper-ratings";
import { openFollowUp } from "@/lib/workflow/rounds/open-follow-up";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { saveRatings } from "@/lib/workflow/rounds/save-ratings";
import { submitSheet } from "@/lib/workflow/rounds/submit-sheet";
import { viewConsensus } from "@/lib/workflow/rounds/view-consensus";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import study from "../../../fixtures/cases/plant-study/expected.json";
import { copied } from "../../../support/copies";
import {
  answerTo,
  close,
  codeOf,
  finishJobs,
  holderOf,
  invite,
  newAccount,
  preparedProject,
  rank,
  rate,
  rateAndSubmit,
} from "../../../support/world";

const consensus = ({ lead, projectId }) => viewConsensus(lead, { projectId });
const countsOf = async (world) =>
  (await consensus(world)).criteria[0].cells.map(({ counts }) => counts.join(""));
const latest = ({ lead, projectId }) => viewAnalysis(lead, { projectId });
const followUp = async (world, cells) => ({
  ...world,
  cells,
  ...(await openFollowUp(world.lead, { ...world, cells })),
});

/** Three designers, who disagree on Plan A. On Plan C only two can judge. */
const closedRound = copied(async (options = {}, submitting = 3) => {
  const prepared = await preparedProject();
  const [third] = await invite(prepared, "Designer 3");
  await startSeat(third, {});
  await weighDesigner(prepared.lead, { ...prepared, memberId: third.memberId, weight: 2 });
  const world = {
    ...prepared,
    designers: [...prepared.designers, third],
    ...(await openRound(prepared.lead, { ...prepared, ...options })),
  };
  const [first, second] = world.designers;
  await rate(world, first, [0, 3, 1], { comment: "Too narrow" });
  await rate(world, second, [4, 3, 2]);
  await rate(world, third, [2, 3]);
  await saveRatings(third, { ...world, answers: [answerTo(world.cells[2], null, { skipped: true })] });
  for (const designer of world.designers.slice(0, submitting)) await submitSheet(designer, world);
  await close(world);
  return world;
});

test("the plant study's consensus figures reproduce", async () => {
  const lead = await newAccount("Newcomer");
  const { criteria } = await consensus({ lead, ...(await createExample(lead, { example: "plant-study" })) });
  expect(criteria).toHaveLength(3);
  for (const { name, kendallW, cells } of criteria) {
    expect(kendallW).toBeCloseTo(study.kendallW[name], 5);
    expect(cells.map(({ agreement }) => agreement)).toEqual(
      study.cellConsensus[name].map((value) => expect.closeTo(value, 5)),
    );
  }
});

test("a follow-up shows one's own answer and the panel's without names, and nothing where under three rated", async () => {
  const first = await closedRound();
  const world = await followUp(first, [first.cells[0], first.cells[2]]);
  const sheet = await viewSheet(world.designers[1], {});
  expect(sheet.round.layouts.map(({ name }) => name).sort()).toEqual(["Plan A", "Plan C"]);
  expect(sheet.round.followUp).toMatchObject([
    { own: { term: 4 }, panel: { counts: [1, 0, 1, 0, 1], comments: ["Too narrow"] } },
    { own: { term: 2 }, panel: null },
  ]);
  expect(JSON.stringify(sheet)).not.toMatch(new RegExp(`Designer [13]|${world.designers[0].memberId}`));
  expect(
    await codeOf(saveRatings(world.designers[1], { ...world, answers: [answerTo(first.cells[1], 0)] })),
  ).toBe("not-found");
});

test("a follow-up replaces each designer's own answer, and keeps all others and the weights", async () => {
  const first = await closedRound();
  await weighDesigner(first.lead, { ...first, memberId: first.designers[0].memberId, weight: 10 });
  const world = await followUp(first, [first.cells[0]]);
  await rateAndSubmit(world, world.designers[0], [1]);
  expect(await countsOf(world)).toEqual(["10101", "00030", "01100"]);
  await rateAndSubmit(world, world.designers[1], [2]);
  await close(world);

  expect(await countsOf(world)).toEqual(["01200", "00030", "01100"]);
  const { designers, trend } = await consensus(world);
  expect(designers.map(({ weight }) => weight)).toEqual([1, 1, 2]);
  expect(trend[1].agreement[0].mean).toBeGreaterThan(trend[0].agreement[0].mean);

  await close(await followUp(world, [first.cells[1]]));
  await rank(world);
  const { table } = await latest(world);
  expect(table.columns[1].values).toEqual([0.45, 0.7, 0.4].map((value) => expect.closeTo(value, 9)));
});

test("after an anonymous round, nothing that a lead reads ties a rating to a designer", async () => {
  const world = await closedRound({ anonymous: true });
  await rank(world);
  expect(await countsOf(world)).toEqual(["10101", "00030", "01100"]);

  const { submitted, absent, ...pooled } = await consensus(world);
  const stored = JSON.parse(
    (await db().analysis.findFirst({ where: { projectId: world.projectId } })).document,
  );
  expect([submitted, absent]).toEqual([["Designer 1", "Designer 2", "Designer 3"], []]);
  const identities = new RegExp(`Designer \\d|${world.designers.map(({ memberId }) => memberId).join("|")}`);
  expect(JSON.stringify([pooled, { ...stored, panel: stored.panel.designers }])).not.toMatch(identities);
  expect(pooled.criteria[0].cells[0].comments).toEqual([{ designer: "A designer", comment: "Too narrow" }]);
  expect(pooled.designers.map(({ weight }) => weight)).toEqual([1, 1, 1]);

  const { entries } = await readTrail(world.lead, { ...world, topic: "ratings" });
  expect(new Set(entries.map(({ actor, sentence }) => `${actor} ${sentence}`))).toEqual(
    new Set(["A designer saved a rating, sealed for good: round 1 is anonymous"]),
  );
});

test("a lead can't unmask an anonymous seat with a new link, a follow-up or paper ratings", async () => {
  const first = await closedRound({ anonymous: true });
  const { memberId } = first.designers[0];
  const intruder = holderOf((await replaceLink(first.lead, { ...first, memberId, show: true })).url);
  await startSeat(intruder, {});
  expect((await viewSheet(intruder, {})).round.answers.map(({ term }) => term)).toEqual([null, null, null]);
  expect(
    (await saveRatings(intruder, { ...first, answers: [answerTo(first.cells[0], 1)] })).answers,
  ).toMatchObject([{ term: null, comment: "" }]);

  const world = await followUp(first, [first.cells[0]]);
  expect((await viewSheet(intruder, {})).round).toMatchObject({
    anonymous: true,
    followUp: [{ own: { term: null, comment: "" } }],
  });
  await expect(
    enterPaperRatings(world.lead, { ...world, memberId, answers: [answerTo(world.cells[0], 1)] }),
  ).rejects.toThrow("anonymous");
});

test("an anonymous round with fewer than three sheets shows none", async () => {
  const world = await closedRound({ anonymous: true }, 2);
  expect(await countsOf(world)).toEqual(["00000", "00000", "00000"]);
  await expect(rank(world)).rejects.toThrow("Fewer than three designers submitted");
});

test("a designer is left out only with a reason, which the analysis and the trail keep", async () => {
  const world = await closedRound();
  const leaveOut = (reason) =>
    runAnalysis(world.lead, { ...world, leftOut: [{ designer: world.designers[2].memberId, reason }] });
  await expect(leaveOut(" ")).rejects.toThrow("Give a reason");
  await leaveOut("Drew Plan A");
  await finishJobs();

  const { panel, robustness } = await latest(world);
  expect(panel.leftOut).toMatchObject([{ name: "Designer 3", reason: "Drew Plan A" }]);
  expect(robustness.withoutDesigner).toHaveLength(2);
  expect((await readTrail(world.lead, world)).entries[0].details).toContain(
    "Left out Designer 3: “Drew Plan A”",
  );
});

test("an anonymous follow-up replaces a cell whole, with its comments", async () => {
  const first = await closedRound({ anonymous: true });
  const world = await followUp(first, [first.cells[0]]);
  expect((await viewSheet(world.designers[1], {})).round.followUp[0].panel.comments).toEqual(["Too narrow"]);
  for (const designer of world.designers) await rateAndSubmit(world, designer, [1]);
  await close(world);
  expect(await countsOf(world)).toEqual(["03000", "00030", "01100"]);
  expect((await consensus(world)).criteria[0].cells.map(({ comments }) => comments.length)).toEqual([
    0, 1, 1,
  ]);
});

test("a lead who never held a seat's link isn't shown one once it has begun an anonymous round", async () => {
  const prepared = await preparedProject();
  const world = { ...prepared, ...(await openRound(prepared.lead, { ...prepared, anonymous: true })) };
  const { memberId } = world.designers[0];
  await db().link.updateMany({ where: { memberId }, data: { delivery: "mailed" } });
  await rate(world, world.designers[0], [1]);
  await expect(replaceLink(world.lead, { ...world, memberId, show: true })).rejects.toThrow(
    "only go to them by mail",
  );
});

test("a round opened by mistake and closed empty leaves the earlier ratings in force", async () => {
  const world = await closedRound();
  await close({ ...world, ...(await openRound(world.lead, world)) });
  await rank(world);
  expect((await latest(world)).panel.round).toBe(1);
  await followUp(world, [world.cells[0]]);
  expect((await viewSheet(world.designers[0], {})).round.followUp).toMatchObject([{ own: { term: 0 } }]);
});

test("a second follow-up looks back past a round that was closed empty", async () => {
  const world = await closedRound();
  const [designer] = world.designers;
  const mistake = { ...world, ...(await openRound(world.lead, world)) };
  await rate(mistake, designer, [4, 4]);
  await close(mistake);
  const first = await followUp(world, [world.cells[0]]);
  await rateAndSubmit(first, designer, [2]);
  await close(first);

  await followUp(world, world.cells);
  expect((await viewSheet(designer, {})).round.followUp.map(({ own }) => own?.term)).toEqual([2, 3, 1]);
});

test("ranking again keeps who was left out through a follow-up, and points through a renaming", async () => {
  const world = await closedRound();
  const points = [
    { criterion: "Handling cost", points: 1 },
    { criterion: "Flexibility", points: 3 },
  ];
  const leftOut = [{ designer: world.designers[2].memberId, reason: "Drew Plan A" }];
  await runAnalysis(world.lead, {
    ...world,
    settings: { model: "topsis", weighting: { source: "points", points } },
    leftOut,
  });
  await finishJobs();
  await editCriterion(world.lead, {
    ...world,
    ...world.flexibility,
    criterionId: world.flexibility.id,
    name: "Room to grow",
  });
  const again = await followUp(world, [world.cells[0]]);
  await rateAndSubmit(again, world.designers[0], [1]);
  await close(again);

  await rank(world);
  const { weights, panel } = await latest(world);
  expect(weights).toContainEqual({ criterion: "Room to grow", weight: 0.75 });
  expect(panel).toMatchObject({ round: 2, leftOut: [{ name: "Designer 3" }] });
});
