import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { db, pool } from "@/lib/platform/database/client";
import { verifyTrail } from "@/lib/workflow/audit/verify-trail";
import { revokeLink } from "@/lib/workflow/panel/revoke-link";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { saveRatings } from "@/lib/workflow/rounds/save-ratings";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import { answerTo, close, codeOf, invite, projectWithOpenRound, rate } from "../../support/world";

const save = ({ roundId, designers }, ...answers) => saveRatings(designers[0], { roundId, answers });
const entriesFor = ({ projectId }) => db().auditEntry.count({ where: { projectId, action: "rating.saved" } });

/** Waits until so many of the app's connections are held up by a lock. */
async function waiting(count) {
  const sql = "SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()";
  await vi.waitFor(async () => expect((await pool().query(sql)).rowCount).toBe(count), 10_000);
}

test("no acknowledgement comes while the rating can't commit", async () => {
  const world = await projectWithOpenRound();
  const blocker = await pool().connect();
  await blocker.query('BEGIN; LOCK TABLE "AuditEntry"');
  const acknowledged = vi.fn();
  const saving = rate(world, world.designers[0], [2]).then(acknowledged);

  await waiting(1);
  expect(acknowledged).not.toHaveBeenCalled();
  expect(await db().rating.count({ where: { sheet: { roundId: world.roundId } } })).toBe(0);

  await blocker.query("COMMIT");
  blocker.release();
  await saving;
  expect(await db().rating.count({ where: { sheet: { roundId: world.roundId } } })).toBe(1);
});

test("a repeat is acknowledged and changes nothing, even several at once", async () => {
  const world = await projectWithOpenRound();
  const answer = answerTo(world.cells[0], 3);
  const results = await Promise.all([1, 2, 3, 4].map(() => save(world, answer)));
  for (const result of results) expect(result).toMatchObject({ refusal: null, answers: [answer] });
  expect(await entriesFor(world)).toBe(1);
});

test("in whatever order answers and their repeats arrive, the newest stays", async () => {
  const world = await projectWithOpenRound();
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray([0, 0, 1, 1, 2, 2, 3, 3], { minLength: 2 }), async (arrivals) => {
      const given = [0, 1, 2, 3].map((term) => answerTo(world.cells[0], term));
      for (const index of arrivals) await save(world, given[index]);
      expect((await viewSheet(world.designers[0], {})).round.answers).toMatchObject([
        given[Math.max(...arrivals)],
      ]);
    }),
    { seed: 1, numRuns: 15 },
  );
});

test("each rating that races a close is either stored or refused, and says which", async () => {
  const world = await projectWithOpenRound();
  const designers = await invite(world, Array.from({ length: 12 }, (_, n) => `d${n}@example.com`).join("\n"));
  for (const designer of designers) await startSeat(designer, {});

  const early = designers.slice(0, 6).map((designer) => rate(world, designer, [1]));
  await Promise.race(early);
  const closing = close(world);
  const racing = designers.slice(6, 11).map((designer) => rate(world, designer, [1]));
  const late = closing.then(() => rate(world, designers[11], [1]));
  const results = await Promise.all([...early, ...racing, late]);

  for (const [index, { refusal, answers }] of results.entries()) {
    const stored = await db().rating.count({ where: { sheet: { memberId: designers[index].memberId } } });
    expect([refusal, answers.length, stored]).toEqual(refusal ? ["closed", 0, 0] : [null, 1, 1]);
  }
  expect(new Set(results.map(({ refusal }) => refusal))).toEqual(new Set([null, "closed"]));
  expect(await verifyTrail(world.lead, world)).toMatchObject({ intact: true });
});

test("after the close, the repeat of a saved rating still shows that it was saved", async () => {
  const world = await projectWithOpenRound();
  const answer = answerTo(world.cells[0], 3);
  await save(world, answer);
  await close(world);
  expect(await save(world, answer, answerTo(world.cells[1], 1))).toMatchObject({
    refusal: "closed",
    answers: [answer],
  });
});

test("a batch with one bad rating saves none", async () => {
  const world = await projectWithOpenRound();
  const [a, b] = world.cells;
  await expect(save(world, answerTo(a, 1), answerTo(b, 5))).rejects.toThrow(
    "Plan B on Flexibility is not on this round's scale",
  );
  expect(await codeOf(save(world, answerTo(a, 1), answerTo(b, 1, { skipped: true })))).toBe("invalid");
  expect(await codeOf(save(world, answerTo(a, 1), answerTo({ ...b, criterionId: world.cost.id }, 1)))).toBe(
    "not-found",
  );
  expect((await viewSheet(world.designers[0], {})).round.answers).toEqual([]);
  expect(await entriesFor(world)).toBe(0);
});

test("a link that is revoked between a rating's check and its commit saves nothing", async () => {
  const world = await projectWithOpenRound();
  const [designer] = world.designers;
  // The revocation holds the project's lock, and waits here. The rating is checked, and waits behind it.
  const blocker = await pool().connect();
  await blocker.query(`BEGIN; SELECT FROM "Link" WHERE "memberId" = '${designer.memberId}' FOR UPDATE`);
  const revoking = revokeLink(world.lead, { ...world, memberId: designer.memberId });
  await waiting(1);
  const saving = codeOf(rate(world, designer, [2]));
  await waiting(2);
  await blocker.query("COMMIT");
  blocker.release();

  await revoking;
  expect(await saving).toBe("signed-out");
  expect(await db().rating.count({ where: { sheet: { roundId: world.roundId } } })).toBe(0);
  expect(await verifyTrail(world.lead, world)).toMatchObject({ intact: true });
});
