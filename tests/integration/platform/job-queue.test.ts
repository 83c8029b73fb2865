import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { pool } from "@/lib/platform/database/client";
import { runQueue } from "@/lib/platform/queue";

const JOBS = "graphile_worker._private_jobs";
const begun = [];
let finishSlowJob, runner;
beforeAll(async () => {
  runner = await runQueue(
    {
      quick: ({ name }) => void begun.push(name),
      slow: () => new Promise((resolve) => begun.push("slow") && (finishSlowJob = resolve)),
    },
    4,
    100,
  );
});
afterAll(() => runner.stop());

const enqueue = (name, payload) => pool().query("SELECT graphile_worker.add_job($1, $2)", [name, payload]);
const hasBegun = (name) => vi.waitFor(() => expect(begun).toContain(name), 30_000);

test("a dead worker's job is taken over, and a job that is still running is not", async () => {
  await enqueue("slow", {});
  await hasBegun("slow");
  await pool().query(`
    SELECT graphile_worker.add_job('quick', '{"name": "orphan"}');
    UPDATE ${JOBS} SET locked_by = coalesce(locked_by, 'a dead worker'), locked_at = now() - interval '1 minute'`);
  await hasBegun("orphan");
  finishSlowJob();
  expect(begun).toEqual(["slow", "orphan"]);
  await vi.waitFor(async () => expect((await pool().query(`SELECT FROM ${JOBS}`)).rowCount).toBe(0), 30_000);
});

test("a task that was on its last try when its worker died is not tried again", async () => {
  await pool().query(`
    SELECT graphile_worker.add_job('quick', '{"name": "fatal"}');
    UPDATE ${JOBS} SET attempts = max_attempts, locked_by = 'a dead worker', locked_at = now() - interval '1 minute';
    SELECT graphile_worker.add_job('quick', '{"name": "behind"}');
    UPDATE ${JOBS} SET locked_by = 'a dead worker', locked_at = now() - interval '1 minute'`);
  await hasBegun("behind");
  expect(begun).not.toContain("fatal");
});

test("the runner goes on after the database has failed to note a job's end", async () => {
  await pool().query(`
    CREATE SEQUENCE refusals;
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS
      $$ BEGIN PERFORM nextval('refusals'); RAISE 'The database is away'; END $$;
    CREATE TRIGGER away BEFORE DELETE ON ${JOBS} EXECUTE FUNCTION refuse()`);
  await enqueue("quick", { name: "unnoted" });
  await vi.waitFor(
    async () => expect((await pool().query("SELECT is_called FROM refusals")).rows[0].is_called).toBe(true),
    30_000,
  );
  await pool().query(`DROP TRIGGER away ON ${JOBS}`);
  await enqueue("quick", { name: "later" });
  await hasBegun("later");
});
