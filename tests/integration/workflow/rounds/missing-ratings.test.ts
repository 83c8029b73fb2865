import { expect, test } from "vitest";
import { db } from "@/lib/platform/database/client";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { addCriterion } from "@/lib/workflow/criteria/add-criterion";
import { importRun } from "@/lib/workflow/layouts/import-run";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { viewInvitation } from "@/lib/workflow/panel/view-invitation";
import { weighDesigner } from "@/lib/workflow/panel/weigh-designer";
import { viewProject } from "@/lib/workflow/projects/view-project";
import { issueSeatReceipt } from "@/lib/workflow/proof/issue-seat-receipt";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { importRatings } from "@/lib/workflow/rounds/import-ratings";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { viewConsensus } from "@/lib/workflow/rounds/view-consensus";
import { viewProgress } from "@/lib/workflow/rounds/view-progress";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import { copied } from "../../../support/copies";
import {
  close,
  codeOf,
  CRAFT_RUN,
  invite,
  preparedProject,
  rank,
  rate,
  rateAndSubmit,
  textFile,
} from "../../../support/world";

const open = async (world, options) => ({
  ...world,
  ...(await openRound(world.lead, { projectId: world.projectId, ...options })),
});
const addPlanD = ({ lead, projectId }) =>
  importRun(lead, { projectId, source: CRAFT_RUN, keep: [{ name: "Plan D", index: 0 }] });
const countsOf = async ({ lead, projectId }) =>
  (await viewConsensus(lead, { projectId })).criteria.map(({ cells }) =>
    cells.map(({ counts }) => counts.join("")).join(" "),
  );
const askedOf = async (world) =>
  Object.fromEntries(
    (await viewProgress(world.lead, world)).designers.map(({ name, asked }) => [name, asked]),
  );

async function join(world, names) {
  const seats = await invite(world, names.join("\n"));
  for (const seat of seats) await startSeat(seat, {});
  return seats;
}

/** Gives one term to every layout that the designer's page asks about, and the criteria in the page's order. */
async function answerAll({ roundId }, designer, term) {
  const { followUp, layouts, criteria, priorities } = (await viewSheet(designer, {})).round;
  const rated =
    followUp ??
    layouts.flatMap((layout) => criteria.map(({ id }) => ({ subjectId: layout.id, criterionId: id })));
  const placed = priorities?.criteria.map(({ id }) => ({ subjectId: id, criterionId: id })) ?? [];
  const terms = [...rated.map(() => term), ...placed.keys()];
  await rateAndSubmit({ roundId, cells: [...rated, ...placed] }, designer, terms);
}

/** Three designers, of whom the first says Very low to everything, the second Low and the third Medium. */
const afterFirstRound = copied(async (options = {}) => {
  const prepared = await preparedProject();
  prepared.designers.push(...(await join(prepared, ["Designer 3"])));
  const world = await open(prepared, options);
  for (const [term, designer] of world.designers.entries()) await answerAll(world, designer, term);
  await close(world);
  return world;
});

async function expectToVerify(world) {
  await rank(world);
  expect(await verifyProject(world.lead, world)).toMatchObject({ ok: true, failures: [] });
}

test("a new layout is all that the panel is asked about, while a new designer is asked everything", async () => {
  const first = await afterFirstRound();
  await expect(open(first, { missing: {} })).rejects.toThrow("Nothing is missing");
  await addPlanD(first);
  await weighDesigner(first.lead, { ...first, memberId: first.designers[0].memberId, weight: 10 });
  const [newcomer] = await join(first, ["Designer 4"]);
  await weighDesigner(first.lead, { ...first, memberId: newcomer.memberId, weight: 2 });
  expect((await viewProject(first.lead, first)).next.title).toBe("Ask for the missing ratings");
  expect((await viewProgress(first.lead, first)).missing).toMatchObject({
    added: ["Plan D"],
    shares: [
      { designers: ["Designer 1", "Designer 2", "Designer 3"], layouts: ["Plan D"], ratings: 1 },
      { designers: ["Designer 4"], ratings: 4 },
    ],
  });

  const world = await open(first, { missing: {} });
  expect(await codeOf(rate(world, world.designers[0], [4]))).toBe("not-found");
  const source = textFile("Designer,Layout,Criterion,Rating\nDesigner 1,Plan A,Flexibility,High");
  await expect(importRatings(world.lead, { ...world, source })).rejects.toThrow("doesn't ask of them");
  expect((await viewSheet(newcomer, {})).round.followUp.map(({ panel }) => panel)).toEqual(
    Array(4).fill(null),
  );
  for (const designer of world.designers) await answerAll(world, designer, 3);
  await answerAll(world, newcomer, 4);
  expect(await countsOf(world)).toEqual(["11100 11100 11100"]);
  await close(world);

  expect(await countsOf(world)).toEqual(["11101 11101 11101 00031"]);
  expect((await viewConsensus(world.lead, world)).designers.map(({ weight }) => weight)).toEqual([
    1, 1, 1, 2,
  ]);
  expect((await viewProgress(world.lead, world)).missing).toBeNull();
  const { entries } = await readTrail(world.lead, world);
  expect(
    entries.find(({ sentence }) => sentence.includes("what is missing after round 1")).details,
  ).toContain("Designer 4: 4 questions");
  await expectToVerify(world);
});

test("new designers can be asked about some layouts only, invited before or after, and the rest is asked later", async () => {
  const first = await afterFirstRound({ ask: "order" });
  const [early, passedOver] = await join(first, ["Early", "Passed over"]);
  const layoutIds = first.layouts.slice(0, 2).map(({ id }) => id);
  const missing = { layoutIds, criterionIds: [first.flexibility.id], designerIds: [early.memberId] };
  const world = await open(first, { missing });
  const [late] = await join(world, ["Late"]);
  expect(await askedOf(world)).toEqual({ Early: 2, Late: 2 });
  expect(await viewInvitation(late, {})).toMatchObject({ task: { layouts: 2, criteria: 1, again: false } });
  expect(await viewInvitation(passedOver, {})).toMatchObject({ task: null });
  expect((await viewSheet(world.designers[0], {})).round).toMatchObject({ number: 1, open: false });
  for (const designer of [early, late]) await answerAll(world, designer, 4);
  await close(world);

  expect(await countsOf(world)).toEqual(["11102 11102 11100"]);
  expect(new TextDecoder().decode((await issueSeatReceipt(world.designers[0], {})).bytes)).toContain(
    "round 1",
  );
  await expectToVerify(world);
  expect(await askedOf(await open(world, { missing: {} }))).toEqual({ Early: 3, Late: 3, "Passed over": 5 });
});

test("a narrowed round can't leave out a layout that nobody has rated", async () => {
  const world = await afterFirstRound();
  await addPlanD(world);
  await expect(open(world, { missing: { layoutIds: [world.layouts[0].id] } })).rejects.toThrow(
    "Nobody has been asked about Plan D",
  );
});

test.each([false, true])(
  "a new criterion is rated, and its importance asked anew (anonymous: %s)",
  async (anonymous) => {
    const first = await afterFirstRound({ ask: "order", anonymous });
    await addCriterion(first.lead, { ...first, name: "Access", kind: "rated", direction: "benefit" });
    const world = await open(first, { missing: {} });
    expect(Object.values(await askedOf(world))).toEqual([6, 6, 6]);
    for (const designer of world.designers) await answerAll(world, designer, 4);
    await close(world);

    expect(await countsOf(world)).toEqual(["11100 11100 11100", "00003 00003 00003"]);
    await expectToVerify(world);
    const { inputs } = JSON.parse(
      (await db().analysis.findFirst({ where: { projectId: world.projectId } })).document,
    );
    expect(inputs.priorities.map(({ places }) => places.length)).toEqual([3, 3, 3]);
  },
);

test("an anonymous round asks all alike, so that no sheet stands out, and adds to the earlier ones", async () => {
  const first = await afterFirstRound({ anonymous: true });
  await addPlanD(first);
  const newcomers = await join(first, ["Designer 4"]);
  const second = await open(first, { missing: {} });
  expect(Object.values(await askedOf(second))).toEqual([1, 1, 1, 1]);
  for (const designer of [...first.designers, ...newcomers]) await answerAll(second, designer, 3);
  await close(second);

  const alone = await open(second, { missing: {} });
  expect(await askedOf(alone)).toEqual({ "Designer 4": 3 });
  await answerAll(alone, newcomers[0], 4);
  await close(alone);
  expect(await countsOf(alone)).toEqual(["11100 11100 11100 00040"]);

  const third = await open(second, { missing: {} });
  newcomers.push(...(await join(third, ["Designer 5", "Designer 6"])));
  for (const designer of newcomers) await answerAll(third, designer, 4);
  await close(third);
  expect(await countsOf(third)).toEqual(["11103 11103 11103 00040"]);
  await expectToVerify(third);
});

test("gaps on paper are asked for, and someone who never submitted gets their own answers back", async () => {
  const first = await open(await preparedProject(), {});
  await answerAll(first, first.designers[0], 0);
  await rate(first, first.designers[1], [1, 2, 3]);
  const source = textFile("Designer,Layout,Criterion,Rating\nOn paper,Plan A,Flexibility,High");
  await importRatings(first.lead, { ...first, source });
  await close(first);

  const world = await open(first, { missing: {} });
  expect(await askedOf(world)).toEqual({ "Designer 2": 3, "On paper": 2 });
  const { followUp, answers } = (await viewSheet(world.designers[1], {})).round;
  expect([followUp.map(({ own }) => own.term), answers]).toEqual([[1, 2, 3], []]);
});
