import { expect, test } from "vitest";
import { db, pool } from "@/lib/platform/database/client";
import { verifyTrail } from "@/lib/workflow/audit/verify-trail";
import { saveRatings } from "@/lib/workflow/rounds/save-ratings";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import { answerTo, projectWithOpenRound } from "../../../support/world";

/** Sends the messages in one group: they all wait for an earlier one. */
async function inOneGroup(world, ...messages) {
  const earlier = saveRatings(world.designers[0], { roundId: world.roundId, answers: [] });
  const outcomes = await Promise.allSettled(
    messages.map(([caller, ...answers]) => saveRatings(caller, { roundId: world.roundId, answers })),
  );
  await earlier;
  return outcomes.map(({ value, reason }) => value ?? reason.code);
}

test("messages that commit together are each taken or refused by themselves, in order", async () => {
  const world = await projectWithOpenRound();
  const [first, second] = world.designers;
  const [a, b] = world.cells;
  const [older, newer] = [answerTo(a, 1), answerTo(a, 2)];
  expect(
    await inOneGroup(
      world,
      [first, older],
      [second, answerTo(a, 4), answerTo(b, 9)],
      [{ kind: "link", token: "made up" }, answerTo(a, 0)],
      [first, newer],
      [first, older],
      [second, answerTo(b, 3)],
    ),
  ).toMatchObject([
    { answers: [older] },
    "invalid",
    "signed-out",
    { answers: [newer] },
    { answers: [newer] },
    { answers: [{ term: 3 }] },
  ]);

  expect((await viewSheet(second, {})).round.answers).toMatchObject([{ ...b, term: 3 }]);
  const entries = await db().auditEntry.findMany({
    where: { projectId: world.projectId, action: "rating.saved" },
    orderBy: { number: "asc" },
  });
  const steps = entries.map(({ sealed }) => JSON.parse(sealed));
  expect(steps.map(({ from, to }) => [from?.term, to.term])).toEqual([
    [undefined, 1],
    [1, 2],
    [undefined, 3],
  ]);
  expect(new Set(steps.map(({ salt }) => salt)).size).toBe(3);
  expect(new Set(entries.map(({ at }) => at.getTime())).size).toBe(1);
  expect(await verifyTrail(world.lead, world)).toMatchObject({ intact: true });
});

test("a message that the database refuses doesn't fail those beside it", async () => {
  const world = await projectWithOpenRound();
  const [first, second] = world.designers;
  const [a, b] = world.cells;
  await pool().query(`ALTER TABLE "Rating" ADD CONSTRAINT picky CHECK (comment <> 'no') NOT VALID`);
  try {
    expect(
      await inOneGroup(
        world,
        [first, answerTo(a, 1)],
        [second, answerTo(a, 2, { comment: "no" })],
        [first, answerTo(b, 3)],
      ),
    ).toMatchObject([{ refusal: null }, "23514", { refusal: null }]);
  } finally {
    await pool().query(`ALTER TABLE "Rating" DROP CONSTRAINT picky`);
  }
  expect(await db().auditEntry.count({ where: { projectId: world.projectId, action: "rating.saved" } })).toBe(
    2,
  );
});
