import { setTimeout as sleep } from "node:timers/promises";
import { Logger, run, type Runner, type TaskList } from "graphile-worker";
import { type Task, type TaskName, TASKS } from "@/lib/record/tasks";
import { pool, type Transaction } from "./database/client";
import { log } from "./log";

/** With the runner's exponential back-off, the last try comes about half a day after the first. */
const MAX_ATTEMPTS = 12;

/** How often leases are renewed, and the queue is searched for tasks that have fallen due. */
const TEND_MS = 2000;
const LEASE_SECONDS = 12;

/** A long weekend. After that a postponed task uses up its tries, so that nothing stale is done weeks later. */
const LONGEST_POSTPONEMENT = "4 days";

/** Thrown by a task that no further try could help. */
export class GiveUp extends Error {}

/** Thrown by a task that must wait through no fault of its own. It keeps its tries. */
export class Postpone extends Error {
  constructor(
    reason: string,
    readonly until: Date,
  ) {
    super(reason);
  }
}

/** Ends the wait of the tasks that were postponed for this reason. */
export async function hurryPostponed(reason: string): Promise<void> {
  await pool().query(
    "UPDATE graphile_worker._private_jobs SET run_at = now() WHERE last_error = $1 AND run_at > now()",
    [reason],
  );
}

/** The task exists only if the transaction commits. */
export async function enqueue<Name extends TaskName>(tx: Transaction, name: Name, task: Task<Name>) {
  const payload = JSON.stringify(TASKS[name].stamp(task));
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(${name}, ${payload}::json, max_attempts := ${MAX_ATTEMPTS}::int)`;
}

/** Works through the queue until stopped, and outlives both a lost database and another instance's death. */
export async function runQueue(
  taskList: TaskList,
  atOnce: number,
  everyMs = TEND_MS,
): Promise<{ stop: () => Promise<void> }> {
  const underWay = new Set<string>();
  const watched = Object.fromEntries(
    Object.entries(taskList).map(([name, task]): [string, TaskList[string]] => [
      name,
      async (payload, helpers) => {
        underWay.add(helpers.job.id);
        try {
          await task?.(payload, helpers);
        } catch (error) {
          if (error instanceof GiveUp)
            return log.warn({ task: name, reason: error.message }, "Gave up a task");
          if (error instanceof Postpone) await postpone(helpers.job.id, error.until);
          throw error;
        } finally {
          underWay.delete(helpers.job.id);
        }
      },
    ]),
  );

  let runner: Runner | null = null;
  const ending = new Set<Promise<unknown>>();
  async function startRunner() {
    const started = (runner = await newRunner(watched, atOnce, everyMs));
    const ended = started.promise.catch(() => undefined).finally(() => ending.delete(ended));
    ending.add(ended);
    // It winds itself up when it can't record a task's end.
    started.events.once("pool:gracefulShutdown", () => (runner = null));
  }
  await startRunner();

  const stopping = new AbortController();
  async function tend() {
    while (await sleep(everyMs, true, { signal: stopping.signal }).catch(() => false)) {
      try {
        await renewLeases([...underWay]);
        if (!runner) await startRunner();
      } catch (err) {
        log.warn({ err }, "Couldn't tend the job queue");
      }
    }
  }
  const tending = tend();

  return {
    async stop() {
      stopping.abort();
      await tending;
      await runner?.stop();
      await Promise.all(ending);
    },
  };
}

/** The runner then notes the failure as usual, and leaves a later time as it finds it. */
async function postpone(taskId: string, until: Date): Promise<void> {
  await pool().query(
    `UPDATE graphile_worker._private_jobs
     SET run_at = $2, attempts = attempts - (created_at > now() - $3::interval)::int WHERE id = $1`,
    [taskId, until, LONGEST_POSTPONEMENT],
  );
}

function newRunner(taskList: TaskList, concurrency: number, pollInterval: number): Promise<Runner> {
  return run({
    pgPool: pool(),
    taskList,
    concurrency,
    pollInterval,
    noHandleSignals: true,
    crontab: "",
    // Without batching, a failure to record a task's end is a rejection that nobody handles.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    logger: new Logger(() => (level: string, message) => log[level === "error" ? "warn" : "debug"](message)),
  });
}

/**
 * graphile-worker leaves a dead worker's tasks locked for four hours. Here a lock lapses unless it is renewed. A try
 * is counted as it begins, so a task that brings its process down runs out of them as a failing one does.
 */
async function renewLeases(taskIds: string[]): Promise<void> {
  await pool().query(
    `UPDATE graphile_worker._private_jobs
     SET locked_at = CASE WHEN id = ANY ($1) THEN now() END, locked_by = CASE WHEN id = ANY ($1) THEN locked_by END
     WHERE locked_at IS NOT NULL AND (id = ANY ($1) OR locked_at < now() - make_interval(secs => $2))`,
    [taskIds, LEASE_SECONDS],
  );
}
