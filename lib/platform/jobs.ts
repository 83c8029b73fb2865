import { Logger, run, type Runner, type TaskList } from "graphile-worker";
import { pool, type Transaction } from "./database/client";
import { log } from "./log";

/** With the runner's exponential back-off, the last try comes about half a day after the first. */
const MAX_ATTEMPTS = 12;

/** The job exists only if the transaction commits. */
export async function enqueue(tx: Transaction, task: string, payload: object): Promise<void> {
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(${task}, ${JSON.stringify(payload)}::json, max_attempts := ${MAX_ATTEMPTS}::int)`;
}

export function runJobs(taskList: TaskList): Promise<Runner> {
  return run({
    pgPool: pool(),
    taskList,
    // Mostly waiting, on a mail server or a thread; enough that long work leaves room for mail.
    concurrency: 12,
    noHandleSignals: true,
    crontab: "",
    logger: new Logger(() => (level: string, message) => log[level === "error" ? "warn" : "debug"](message)),
  });
}
