import { expect, test } from "vitest";
import { canonicalJson, sha256 } from "@/lib/common/hash";
import { db } from "@/lib/platform/database/client";
import { ANALYSIS, writeAnalysis } from "@/lib/record/analysis";
import { eachRating } from "@/lib/record/decision-inputs";
import { TALLY } from "@/lib/record/round";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";
import { removeMember } from "@/lib/workflow/panel/remove-member";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { storeTally, talliedRounds } from "@/lib/workflow/rounds/internal/tallies";
import { reopenSheet } from "@/lib/workflow/rounds/reopen-sheet";
import { saveRatings } from "@/lib/workflow/rounds/save-ratings";
import { submitSheet } from "@/lib/workflow/rounds/submit-sheet";
import { viewConsensus } from "@/lib/workflow/rounds/view-consensus";
import {
  answerTo,
  close,
  invite,
  projectWithOpenRound,
  rank,
  rate,
  rateAndSubmit,
} from "../../../support/world";

const consensusOf = ({ lead, projectId }) => viewConsensus(lead, { projectId });

test("one designer in four never submits: the mean is of the other three, and the gap is shown", async () => {
  const world = await projectWithOpenRound();
  const more = await invite(world, "Designer 3\nDesigner 4");
  for (const designer of more) await startSeat(designer, {});
  await rateAndSubmit(world, world.designers[0], [1, 1, 1]);
  await rateAndSubmit(world, world.designers[1], [2, 1, 1]);
  await rateAndSubmit(world, more[0], [3, 1, 1]);
  await rate(world, more[1], [4, 4, 4]);
  await close(world);

  const { absent, criteria } = await consensusOf(world);
  expect(absent).toEqual(["Designer 4"]);
  expect(criteria[0].cells[0].counts).toEqual([0, 1, 1, 1, 0]);
  expect(criteria[0].cells[0].synthetic.crisp).toBeCloseTo(0.5, 12);
  await rank(world);
  expect((await viewAnalysis(world.lead, { projectId: world.projectId })).panel.absent).toEqual([
    "Designer 4",
  ]);
});

test("a submitted sheet takes no change until it is reopened, and then counts only if submitted again", async () => {
  const world = await projectWithOpenRound();
  const [first, second] = world.designers;
  await rateAndSubmit(world, first, [0, 0, 0]);
  await rateAndSubmit(world, second, [1, 1, 1]);
  expect(await rate(world, first, [4])).toMatchObject({ refusal: "submitted", answers: [{ term: 0 }] });

  await reopenSheet(first, world);
  await rateAndSubmit(world, first, [4]);
  await reopenSheet(second, world);
  await close(world);

  expect((await consensusOf(world)).criteria[0].cells[0].counts).toEqual([0, 0, 0, 0, 1]);
  await expect(submitSheet(second, world)).rejects.toThrow("closed before you submitted");
  await expect(reopenSheet(first, world)).rejects.toThrow("final");
});

test("a sheet can't be submitted with open cells, and a comment alone answers none", async () => {
  const world = await projectWithOpenRound();
  const [a, b, c] = world.cells;
  const answers = [
    answerTo(a, 1),
    answerTo(b, null, { skipped: true }),
    answerTo(c, null, { comment: "Hmm" }),
  ];
  await saveRatings(world.designers[0], { ...world, answers });
  await expect(submitSheet(world.designers[0], world)).rejects.toThrow("You have 1 rating left");
});

test("removing a designer doesn't drop what they submitted", async () => {
  const world = await projectWithOpenRound();
  await rateAndSubmit(world, world.designers[0], [4, 4, 4]);
  for (const { memberId } of world.designers) await removeMember(world.lead, { ...world, memberId });
  await close(world);
  expect(await consensusOf(world)).toMatchObject({ submitted: ["Designer 1"], absent: [] });
});

test("a tally is stored as canonical JSON, whatever its names and comments say", async () => {
  const world = await projectWithOpenRound();
  const awkward = '"sheets":[] $& $`';
  await db().member.update({ where: { id: world.designers[1].memberId }, data: { name: awkward } });
  await rate(world, world.designers[0], [0, 1, 2], { comment: awkward });
  await submitSheet(world.designers[0], world);
  await close(world);
  const { document } = await db().tally.findUnique({ where: { roundId: world.roundId } });
  const tally = JSON.parse(document);
  expect(document).toBe(canonicalJson(tally));
  expect([tally.absent, tally.sheets[0].ratings[0].comment]).toEqual([[awkward], awkward]);
});

test("a large tally is stored whole, and one that was rolled back is not remembered", async () => {
  const { projectId, roundId, cells, designers } = await projectWithOpenRound();
  const shared = cells.slice(1).map((cell) => ({ ...cell, term: null, skipped: true, comment: "" }));
  const tallyOf = (comment) => ({
    anonymous: false,
    sheets: Array.from({ length: 12 }, (_, n) => ({
      id: designers[0].memberId,
      name: `"sheets":[] "ratings":[] ${n}`,
      weight: 1,
      enteredByLead: false,
      ratings: [{ ...cells[0], term: 1, skipped: false, comment }, ...shared].slice(0, n % 4),
    })),
    unsigned: [],
    submitted: [],
    absent: [],
  });
  const undone = db().$transaction(async (tx) => {
    await storeTally(tx, roundId, tallyOf("Undone"));
    throw new Error("Undo");
  });
  await expect(undone).rejects.toThrow("Undo");
  expect(await talliedRounds(db(), projectId)).toEqual([]);

  const tally = tallyOf("Türen\\🚪'\n\u0001".repeat(30_000));
  const { tallyHash, sheets } = await db().$transaction((tx) => storeTally(tx, roundId, tally));
  expect(sheets.map(({ hash }) => hash)).toEqual(tally.sheets.map((sheet) => sha256(canonicalJson(sheet))));
  const { document } = await db().tally.findUnique({ where: { roundId } });
  const due = sha256(canonicalJson(TALLY.stamp(tally)));
  expect([sha256(document), tallyHash]).toEqual([due, due]);
});

test("an analysis of many ratings is packed, and reads back the same", async () => {
  const world = await projectWithOpenRound();
  await rateAndSubmit(world, world.designers[0], [0, 1, 2]);
  await close(world);
  await rank(world);
  const stored = ANALYSIS.read(
    (await db().analysis.findFirst({ where: { projectId: world.projectId } })).document,
  );
  const ratings = Array.from({ length: 2000 }, (_, n) =>
    stored.inputs.ratings.map((rating) => ({ ...rating, designer: `${n}` })),
  ).flat();
  const large = { ...stored, inputs: { ...stored.inputs, ratings } };

  const text = writeAnalysis(large);
  expect(JSON.parse(text).inputs.ratings.cells).toHaveLength(3);
  const { inputs, ...rest } = ANALYSIS.read(text);
  expect({ ...rest, inputs: { ...inputs, ratings: [...eachRating(inputs.ratings)] } }).toEqual(large);
});
