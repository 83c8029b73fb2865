import type pg from "pg";
import { columnsOf } from "./catalogue";
import { PART, type Part, type Row } from "./format";

/*
 * The queue's tables are its library's, and change with its versions. So a backup holds only what it takes to queue
 * each job again, and a job that was being worked on comes back unlocked.
 */

export async function* readQueue(client: pg.ClientBase): AsyncGenerator<Part> {
  const section = { section: "queue" } as const;
  await client.query(`
    DECLARE queue CURSOR FOR
    SELECT task_identifier, payload::text, queue_name, jobs.run_at::text,
           greatest(jobs.max_attempts - jobs.attempts, 1)::text, jobs.key, jobs.priority::text
    FROM graphile_worker.jobs JOIN graphile_worker._private_jobs USING (id)
    WHERE jobs.attempts < jobs.max_attempts OR jobs.locked_at IS NOT NULL ORDER BY id`);
  for (;;) {
    const { rows } = await client.query<Row>({ text: `FETCH ${PART.rows} FROM queue`, rowMode: "array" });
    yield { section, rows };
    if (rows.length < PART.rows) return;
  }
}

export async function queueAgain(client: pg.ClientBase, rows: Row[]): Promise<void> {
  await client.query(
    `SELECT count(graphile_worker.add_job(task, payload::json, queue, run_at, tries, key, priority))
     FROM unnest($1::text[], $2::text[], $3::text[], $4::timestamptz[], $5::int[], $6::text[], $7::int[])
       AS given (task, payload, queue, run_at, tries, key, priority)`,
    columnsOf(rows, 7),
  );
}
