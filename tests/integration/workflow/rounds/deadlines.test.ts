import { afterAll, expect, test, vi } from "vitest";
import { db, pool } from "@/lib/platform/database/client";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { keepSchedules } from "@/lib/workflow/rounds/internal/schedule";
import { remindDesigners } from "@/lib/workflow/rounds/remind-designers";
import { scheduleRound } from "@/lib/workflow/rounds/schedule-round";
import { submitSheet } from "@/lib/workflow/rounds/submit-sheet";
import { viewConsensus } from "@/lib/workflow/rounds/view-consensus";
import { captureMail } from "../../../support/captured-mail";
import { liveServices } from "../../../support/live-services";
import { finishJobs, invite, projectWithOpenRound, rate, rateAndSubmit } from "../../../support/world";

const smtp = await captureMail(afterAll);

const IN_A_WEEK = new Date(Date.now() + 7 * 86_400_000);
const passTime = ({ roundId }, column) =>
  db().round.update({ where: { id: roundId }, data: { [column]: new Date(Date.now() - 1000) } });

test("a deadline that passed while the server was down refuses ratings at once, and closes the round at the next start", async () => {
  const world = await projectWithOpenRound();
  const [early, late] = world.designers;
  await expect(scheduleRound(world.lead, { ...world, deadline: new Date(0) })).rejects.toThrow(
    "in the future",
  );
  await scheduleRound(world.lead, { ...world, deadline: IN_A_WEEK });
  await rateAndSubmit(world, early, [1, 2, 3]);
  await rate(world, late, [1, 2, 3]);
  await keepSchedules();
  expect(await viewConsensus(world.lead, world)).toBeNull();

  await passTime(world, "deadline");
  expect(await rate(world, late, [4])).toMatchObject({ refusal: "closed" });
  await expect(submitSheet(late, world)).rejects.toThrow("closed before you submitted");
  await Promise.all([keepSchedules(), liveServices().then((live) => live.stop())]);

  const { entries } = await readTrail(world.lead, { ...world, topic: "rounds" });
  expect(entries.filter(({ sentence }) => sentence.startsWith("closed"))).toMatchObject([
    { actor: "Layout Jury", sentence: "closed round 1, with 1 of 2 designers submitted" },
  ]);
});

test("a round that can't be closed holds up no other", async () => {
  const [stuck, sound] = [await projectWithOpenRound(), await projectWithOpenRound()];
  const isClosed = async ({ roundId }) =>
    (await db().round.findUnique({ where: { id: roundId } })).closedAt !== null;
  await db().$executeRawUnsafe(
    `ALTER TABLE "Tally" ADD CONSTRAINT stuck CHECK ("roundId" <> '${stuck.roundId}')`,
  );
  for (const world of [stuck, sound]) await passTime(world, "deadline");
  await keepSchedules();
  expect([await isClosed(stuck), await isClosed(sound)]).toEqual([false, true]);

  await db().$executeRaw`ALTER TABLE "Tally" DROP CONSTRAINT stuck`;
  await keepSchedules();
  expect(await isClosed(stuck)).toBe(true);
});

test("reminders go to those not done, by hand and once when due", async () => {
  const world = await projectWithOpenRound();
  await invite(world, "Slow <slow@example.com>");
  await db().member.update({
    where: { id: world.designers[0].memberId },
    data: { email: "done@example.com" },
  });
  await rateAndSubmit(world, world.designers[0], [1, 2, 3]);
  expect(await remindDesigners(world.lead, world)).toEqual({ mailed: ["Slow"], unreachable: ["Designer 2"] });

  await scheduleRound(world.lead, { ...world, deadline: IN_A_WEEK, reminders: "day-before" });
  expect((await db().round.findUnique({ where: { id: world.roundId } })).nextReminderAt.getTime()).toBe(
    IN_A_WEEK.getTime() - 86_400_000,
  );
  await scheduleRound(world.lead, { ...world, deadline: IN_A_WEEK, reminders: "daily" });
  await passTime(world, "nextReminderAt");
  await Promise.all([keepSchedules(), keepSchedules()]);
  await finishJobs();

  expect(smtp.to("done@example.com")).toEqual([]);
  const reminder = {
    subject: "Reminder: your ratings for “Test plant”",
    text: expect.stringContaining("The round closes on"),
  };
  expect(smtp.to("slow@example.com")).toMatchObject([reminder, reminder]);
});

test("after three tries to close a round that never ended, as in a crash, the sweep passes it over", async () => {
  const world = await projectWithOpenRound();
  await passTime(world, "deadline");
  const holder = await pool().connect();
  await holder.query(`BEGIN; SELECT FROM "Project" WHERE id = '${world.projectId}' FOR UPDATE`);
  const unfinished = [keepSchedules(), keepSchedules(), keepSchedules()];
  const WAITING =
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event IN ('tuple', 'transactionid') AND query LIKE '%Project%'";
  await vi.waitFor(async () => expect((await pool().query(WAITING)).rowCount).toBe(3), 30_000);

  await keepSchedules();
  expect((await pool().query(WAITING)).rowCount).toBe(3);
  await holder.query("COMMIT").finally(() => holder.release());
  await Promise.all(unfinished);
});
