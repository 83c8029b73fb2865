import { randomUUID } from "node:crypto";
import { beforeEach, expect, test } from "vitest";
import { db, pool } from "@/lib/platform/database/client";

const now = new Date();
let projectId: string;
let roundId: string;
let sheetId: string;

const openRound = (number: number) =>
  db().round.create({ data: { projectId, number, brief: "{}", openedAt: now } });
const closeRound = () => db().round.update({ where: { id: roundId }, data: { closedAt: now } });
const rate = (answer: { term?: number; skipped?: boolean }) =>
  db().rating.create({
    data: { sheetId, subjectId: randomUUID(), criterionId: randomUUID(), stamp: 1, ...answer },
  });

async function addSheet(round: string) {
  const member = await db().member.create({ data: { projectId, role: "designer", name: "Ada" } });
  return db().sheet.create({ data: { roundId: round, memberId: member.id } });
}

beforeEach(async () => {
  projectId = (await db().project.create({ data: { name: "Plant" } })).id;
  roundId = (await openRound(1)).id;
  sheetId = (await addSheet(roundId)).id;
});

test.each([
  ["AuditEntry", "hash"],
  ["Analysis", "hash"],
  ["Signature", "name"],
  ["FloorPlan", "document"],
  ["Attachment", "name"],
  ["Tally", "document"],
  ["Comment", "text"],
])("%s can't be changed or emptied", async (table, column) => {
  for (const sql of [
    `UPDATE "${table}" SET ${column} = ''`,
    `DELETE FROM "${table}"`,
    `TRUNCATE "${table}" CASCADE`,
  ]) {
    await expect(pool().query(sql)).rejects.toThrow(`${table} is permanent`);
  }
});

test("a round's brief is fixed from the start, and all of it once closed", async () => {
  const where = { id: roundId };
  await expect(db().round.update({ where, data: { brief: "[]" } })).rejects.toThrow("brief is permanent");
  await closeRound();
  await expect(db().round.update({ where, data: { closedAt: null } })).rejects.toThrow("round is closed");
  await expect(db().round.delete({ where })).rejects.toThrow("round is closed");
});

test("sheets and ratings change while their round is open, and never after", async () => {
  await rate({ term: 1 });
  expect(await db().rating.deleteMany({ where: { sheetId } })).toEqual({ count: 1 });
  await rate({ term: 1 });
  expect(await db().rating.updateMany({ where: { sheetId }, data: { term: 2 } })).toEqual({ count: 1 });
  await closeRound();
  const later = await addSheet((await openRound(2)).id);

  for (const change of [
    () => rate({ term: 1 }),
    () => db().rating.updateMany({ where: { sheetId }, data: { term: 3 } }),
    () => db().rating.updateMany({ where: { sheetId }, data: { sheetId: later.id } }),
    () => db().rating.deleteMany({ where: { sheetId } }),
    () => addSheet(roundId),
    () => db().sheet.update({ where: { id: sheetId }, data: { submittedAt: now } }),
    () => db().sheet.update({ where: { id: later.id }, data: { roundId } }),
    () => db().sheet.delete({ where: { id: sheetId } }),
  ]) {
    await expect(change()).rejects.toThrow("round is closed");
  }
  await expect(pool().query(`TRUNCATE "Sheet" CASCADE`)).rejects.toThrow("Rating is permanent");
});

test("a rating that meets a close under way waits for it, and is refused", async () => {
  const waiting =
    "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  let outcome: Promise<string> | undefined;
  await db().$transaction(async (tx) => {
    await tx.round.update({ where: { id: roundId }, data: { closedAt: now } });
    outcome = rate({ term: 1 }).then(() => "counted", String);
    await expect.poll(async () => (await pool().query(waiting)).rowCount, { timeout: 20_000 }).toBe(1);
  });
  expect(await outcome).toContain("round is closed");
});

test("a project has one open round at most", async () => {
  await expect(openRound(2)).rejects.toThrow("Unique constraint");
  await closeRound();
  await expect(openRound(2)).resolves.toMatchObject({ number: 2 });
});

test("a project has one pending request at most", async () => {
  const analysis = await db().analysis.create({
    data: {
      projectId,
      number: 1,
      revision: 0,
      document: "{}",
      summary: "{}",
      hash: "",
      createdBy: "Lee",
      createdAt: now,
    },
  });
  const submitter = { needed: 1, submittedById: randomUUID(), submittedByName: "Lee", submittedAt: now };
  const data = { projectId, analysisId: analysis.id, layout: "1", reason: "", ...submitter };
  await db().approvalRequest.create({ data: { ...data, status: "returned" } });
  await db().approvalRequest.create({ data });
  await expect(db().approvalRequest.create({ data })).rejects.toThrow("Unique constraint");
});

test.each(["NaN", "Infinity", "-Infinity"])("a measure can't be %s", async (value) => {
  const insert = pool().query(`INSERT INTO "Measure" VALUES ($1, $1, $2)`, [randomUUID(), value]);
  await expect(insert).rejects.toThrow("Measure_finite");
});

test("a rating is a term from zero up, or skipped, but not both", async () => {
  await rate({ term: 0 });
  await rate({ skipped: true });
  await expect(rate({ term: -1 })).rejects.toThrow("Rating_term_from_zero");
  await expect(rate({ term: 0, skipped: true })).rejects.toThrow("Rating_skipped_or_term");
});
