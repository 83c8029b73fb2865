import { afterAll, beforeAll, expect, test } from "vitest";
import { canonicalJson, sha256 } from "@/lib/common/hash";
import { db } from "@/lib/platform/database/client";
import { runAnalysis } from "@/lib/workflow/analyses/run-analysis";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { replaceLink } from "@/lib/workflow/panel/replace-link";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { enterPaperRatings } from "@/lib/workflow/rounds/enter-paper-ratings";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { saveRatings } from "@/lib/workflow/rounds/save-ratings";
import { submitSheet } from "@/lib/workflow/rounds/submit-sheet";
import { viewConsensus } from "@/lib/workflow/rounds/view-consensus";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import { liveServices, nextEvent } from "../../support/live-services";
import { USE_CASES } from "../../support/use-cases";
import {
  answerTo,
  close,
  codeOf,
  holderOf,
  invite,
  preparedProject,
  projectWithOpenRound,
  rate,
  rateAndSubmit,
} from "../../support/world";
import { ACCESS } from "./access-table";

let live;
beforeAll(async () => (live = await liveServices()));
afterAll(() => live.stop());

/** All that the lead, the manager and the second designer can read, less the clock. */
async function allThatOthersSee(world) {
  const seen = {};
  for (const [name, [, , effect, inputFor]] of Object.entries(ACCESS)) {
    if (effect !== "reads") continue;
    for (const caller of [world.lead, world.manager, world.designers[1]]) {
      const input = { projectId: world.projectId, ...inputFor(world) };
      const result = await USE_CASES[name](caller, input).catch((error) => error.message);
      seen[`${name} as ${caller.name}`] =
        (result?.now ?? result?.clock) ? { ...result, now: 0, clock: 0 } : result;
    }
  }
  return seen;
}

test("nothing that others can read depends on what a designer answered", async () => {
  const world = await projectWithOpenRound();
  await rate(world, world.designers[0], [4, 4, 4], { comment: "a private remark" });
  await submitSheet(world.designers[0], { roundId: world.roundId });
  const before = await allThatOthersSee(world);

  const sheet = { roundId: world.roundId };
  await db().rating.updateMany({ where: { sheet }, data: { term: 0, comment: "" } });
  expect(await allThatOthersSee(world)).toEqual(before);
  await db().rating.updateMany({ where: { sheet }, data: { term: null, skipped: true } });
  expect(await allThatOthersSee(world)).toEqual(before);
  expect(JSON.stringify(before)).not.toContain("private remark");
});

test("the trail hides the term, the cell and the comment until the round closes", async () => {
  const world = await projectWithOpenRound();
  const ratings = () => readTrail(world.lead, { projectId: world.projectId, topic: "ratings" });
  await rate(world, world.designers[0], [4], { comment: "a private remark" });
  await enterPaperRatings(world.lead, {
    ...world,
    memberId: world.designers[1].memberId,
    answers: [answerTo(world.cells[1], 2)],
  });

  expect((await ratings()).entries).toMatchObject([
    {
      sentence: "entered and submitted 1 rating on behalf of Designer 2, sealed until round 1 closes",
      details: [],
    },
    { sentence: "saved a rating, sealed until round 1 closes", details: [] },
  ]);
  await close(world);
  expect((await ratings()).entries).toMatchObject([
    { details: ["Plan B on Flexibility: Medium"] },
    { sentence: "rated Plan A on Flexibility: Very high (“a private remark”)" },
  ]);
});

test("an entry's hash can't be matched by trying each term", async () => {
  const world = await projectWithOpenRound();
  await rate(world, world.designers[0], [3]);
  await rate(world, world.designers[1], [3]);
  const [first, second] = await db().auditEntry.findMany({
    where: { projectId: world.projectId, action: "rating.saved" },
  });
  const rightGuess = { ...JSON.parse(first.sealed), salt: undefined };
  expect(sha256(canonicalJson(rightGuess))).not.toBe(first.sealedHash);
  expect(second.sealedHash).not.toBe(first.sealedHash);
});

test("an open round can't be pooled or ranked, not even by its number beside a closed one", async () => {
  const world = await projectWithOpenRound();
  const { lead, projectId } = world;
  await rateAndSubmit(world, world.designers[0], [0, 1, 2]);
  expect(await viewConsensus(lead, { projectId })).toBeNull();
  await expect(runAnalysis(lead, { projectId })).rejects.toThrow("Round 1 is still open");

  await close(world);
  const second = { ...world, ...(await openRound(lead, { projectId })) };
  await rateAndSubmit(second, world.designers[0], [4, 4, 4]);
  expect(await viewConsensus(lead, { projectId })).toMatchObject({ round: 1, rounds: [1] });
  expect(await codeOf(viewConsensus(lead, { projectId, round: 2 }))).toBe("not-found");
  await expect(runAnalysis(lead, { projectId })).rejects.toThrow("Round 2 is still open");
  expect(JSON.stringify(await readTrail(lead, { projectId, topic: "ratings" }))).not.toContain("Very high");
});

test("the lead's socket gets bare news, and another designer's gets nothing", async () => {
  const world = await projectWithOpenRound();
  const [rater, bystander] = await Promise.all(world.designers.map((designer) => live.asDesigner(designer)));
  const lead = await live.asAccount(world.lead, world.projectId);

  const news = nextEvent(lead, "progress");
  await rater.emitWithAck("save", { roundId: world.roundId, answers: [answerTo(world.cells[0], 4)] });
  await news;
  // Frames keep their order, so anything sent before this answer has arrived by now.
  await bystander.emitWithAck("reopen", { roundId: world.roundId });

  expect(lead.frames.slice(1)).toEqual(['2["progress"]']);
  expect(bystander.frames.slice(1)).toEqual(['30[{"ok":true}]']);
});

test("a lead who is shown a new link to a seat can't read its earlier answers, which still count", async () => {
  const world = await projectWithOpenRound();
  const { lead, projectId, roundId, cells } = world;
  await rate(world, world.designers[0], [4, 3, 2], { comment: "a private remark" });
  const { url } = await replaceLink(lead, { projectId, memberId: world.designers[0].memberId, show: true });
  const intruder = holderOf(url);
  await startSeat(intruder, {});

  const hidden = { term: null, skipped: false, comment: "", concealed: true };
  expect((await viewSheet(intruder, {})).round.answers).toMatchObject([hidden, hidden, hidden]);
  const probe = await saveRatings(intruder, { roundId, answers: [answerTo(cells[0], 0, { stamp: 1 })] });
  expect(probe.answers).toMatchObject([hidden]);

  await submitSheet(intruder, { roundId });
  await close(world);
  expect((await viewConsensus(lead, { projectId })).criteria[0].cells[0].counts).toEqual([0, 0, 0, 0, 1]);
});

test("each designer keeps an order of their own", async () => {
  const world = await projectWithOpenRound();
  const designers = await invite(world, Array.from({ length: 14 }, (_, n) => `d${n}@example.com`).join("\n"));
  const orderOf = async (designer) =>
    (await viewSheet(designer, {})).round.layouts.map(({ name }) => name).join();
  const orders = [];
  for (const designer of designers) {
    await startSeat(designer, {});
    orders.push(await orderOf(designer));
  }
  expect(new Set(orders).size).toBeGreaterThan(1);
  expect(await orderOf(designers[0])).toBe(orders[0]);
});

test.each([
  [false, []],
  [true, [{ name: "Handling cost", value: 4507.14, unit: "€" }]],
])("with showMeasures %s, designers get the measures %j", async (showMeasures, measures) => {
  const { lead, projectId, designers } = await preparedProject();
  await db().criterion.updateMany({ where: { projectId, kind: "measured" }, data: { unit: "€" } });
  await openRound(lead, { projectId, showMeasures });
  const sheet = await viewSheet(designers[0], {});
  expect(sheet.round.layouts.find(({ name }) => name === "Plan A").measures).toEqual(measures);
  expect(JSON.stringify(sheet).includes("4507.14")).toBe(showMeasures);
});
