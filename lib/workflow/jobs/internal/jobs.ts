import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "@/lib/common/errors";
import type { Progress } from "@/lib/common/progress";
import { attempt } from "@/lib/platform/attempt";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Account, Job } from "@/lib/platform/database/generated/client";
import { log } from "@/lib/platform/log";
import { enqueue } from "@/lib/platform/queue";
import { announce, rooms } from "@/lib/platform/sockets/news";
import type { JobControl } from "@/lib/platform/threads/pool";
import { id } from "@/lib/record/fields";
import type { GeneratorName } from "@/lib/record/generators/names";
import { type Change, runChange } from "../../core/change";
import { inProject } from "../../core/use-case";

export const ofJob = inProject.extend({ jobId: id });

/** A project runs one job at a time of each family, which is what comes before any slash. */
type JobKind = "analysis" | "craft" | `generate/${GeneratorName}`;

type JobFamily = "analysis" | "craft" | "generate";

const familyOf = (kind: JobKind) => kind.split("/")[0] as JobFamily;

export const UNFINISHED = { in: ["queued" as const, "running" as const] };

export async function startJob(
  change: Change & { account: Account },
  kind: JobKind,
  title: string,
  /** As its format stamped it. */
  input: { version: number },
) {
  const { tx, project, account, at } = change;
  const running = await tx.job.findFirst({
    where: { projectId: project.id, kind: { startsWith: familyOf(kind) }, status: UNFINISHED },
    select: { title: true },
  });
  if (running)
    throw new UserError("conflict", `${running.title} is still under way. Wait for it, or cancel it.`);
  const { id: jobId } = await tx.job.create({
    data: {
      projectId: project.id,
      kind,
      title,
      input: JSON.stringify(input),
      accountId: account.id,
      accountName: account.name,
      createdAt: at,
      aliveAt: at,
    },
    select: { id: true },
  });
  await enqueue(tx, "run-job", { jobId });
  change.record("job.started", { jobId, kind, title });
  return { jobId };
}

/** Newest first, without their inputs and results. */
export function jobsOf(tx: Transaction, projectId: string, kind: JobKind, take: number) {
  return tx.job.findMany({
    where: { projectId, kind },
    select: { id: true, title: true, status: true, share: true, note: true, createdAt: true },
    orderBy: { createdAt: "desc" },
    take,
  });
}

export type JobSummary = Awaited<ReturnType<typeof jobsOf>>[number];

/** Does the long part, and returns the step that stores its result and gives that back stamped. */
export type JobWork = (
  job: Job,
  control: JobControl & {
    /** Fires when the job is to end early, with what it has. */
    enough: AbortSignal;
  },
) => Promise<(change: Change) => Promise<{ version: number }>>;

const BEAT_MS = 500;
const SILENT_MS = 20_000;
const MOST_ATTEMPTS = 3;

const GIVEN_UP = `It was cut off ${MOST_ATTEMPTS} times by a failure of the server, and may be the cause. Start it again with fewer layouts or a smaller plant, or ask your administrator to look at the server's log and memory.`;

/** This process knows these to be alive, even when it has been too busy to say so. */
const underWay = new Set<string>();

export async function runJob(
  work: Record<JobFamily, JobWork>,
  jobId: string,
  shutdown: AbortSignal,
): Promise<void> {
  const [job] = await db().job.updateManyAndReturn({
    where: { id: jobId, status: "queued" },
    data: { status: "running", aliveAt: new Date(), attempts: { increment: 1 } },
  });
  if (!job) return;
  // With the attempt, so that a runner which was taken for dead can't write over its successor.
  const stillRunning = { id: jobId, status: "running", attempts: job.attempts } as const;
  const tell = () => announce(rooms.project(job.projectId));

  const [ended, enough] = [new AbortController(), new AbortController()];
  const signal = AbortSignal.any([ended.signal, shutdown]);
  let news: Progress | undefined;
  /** The first thing to show doesn't wait for the next beat. */
  let hurry: (() => void) | undefined;
  let hasPreview = false;
  function report(progress: Progress): void {
    news = { ...news, ...progress };
    if (progress.preview && !hasPreview) hurry?.();
    hasPreview ||= progress.preview !== undefined;
  }
  async function beat() {
    for (;;) {
      await Promise.race([sleep(BEAT_MS, null, { signal }), new Promise<void>((wake) => (hurry = wake))]);
      const latest = news;
      news = undefined;
      const data = { ...latest, aliveAt: new Date() };
      // Cancelling only changes the row, so that it works from any instance.
      const [row] = await db().job.updateManyAndReturn({
        where: stillRunning,
        data,
        select: { stopping: true },
      });
      if (!row) return;
      if (row.stopping) enough.abort();
      if (latest) tell();
    }
  }
  // Whoever can't show that they are alive must stop, as another may take the job over.
  const stop = () => ended.abort();
  const beating = beat().then(stop, stop);

  underWay.add(jobId);
  const outcome = await attempt(async () => {
    const store = await work[familyOf(job.kind as JobKind)](job, {
      signal,
      enough: enough.signal,
      report,
    }).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
    if (!store) return;
    const actor = { kind: "account", id: job.accountId, name: job.accountName } as const;
    await runChange(
      { projectId: job.projectId, authorise: () => Promise.resolve({ actor }) },
      async (change) => {
        // First, since it locks the row: nobody can then take the job over and store it twice.
        const done = await change.tx.job.updateMany({
          where: stillRunning,
          data: { status: "done", note: "", preview: null },
        });
        if (done.count === 0) return;
        const result = JSON.stringify(await store(change));
        await change.tx.job.update({ where: { id: jobId }, data: { result }, select: { id: true } });
      },
    );
  });
  stop();
  await beating;
  underWay.delete(jobId);
  if (!outcome.ok) {
    await db().job.updateMany({ where: stillRunning, data: { status: "failed", note: outcome.message } });
  } else if (shutdown.aborted) {
    // A clean stop is no fault of the job's, and the next sweep needn't wait to see that it has fallen silent.
    const data = { attempts: { decrement: 1 }, aliveAt: new Date(0) };
    await db().job.updateMany({ where: stillRunning, data });
  }
  tell();
}

/** Queues again whatever was running in a process that has stopped or died. A job stores nothing until its end. */
export async function resumeJobs(): Promise<void> {
  const silent = { status: "running", aliveAt: { lt: new Date(Date.now() - SILENT_MS) } } as const;
  const abandoned = await db().job.findMany({
    where: { ...silent, id: { notIn: [...underWay] } },
    select: { id: true, projectId: true, attempts: true },
    orderBy: [{ attempts: "desc" }, { createdAt: "asc" }],
  });
  for (const { id, projectId, attempts } of abandoned) {
    const where = { id, attempts, ...silent };
    if (attempts >= MOST_ATTEMPTS) {
      const { count } = await db().job.updateMany({ where, data: { status: "failed", note: GIVEN_UP } });
      if (count > 0) log.error({ jobId: id, projectId }, "A job was cut off too often, and was given up");
      announce(rooms.project(projectId));
    } else if (attempts < MOST_ATTEMPTS - 1 || !(await isLastAttemptUnderWay())) {
      await db().$transaction(async (tx) => {
        const { count } = await tx.job.updateMany({ where, data: { status: "queued" } });
        if (count > 0) await enqueue(tx, "run-job", { jobId: id });
      });
    }
  }
}

/** A crash counts against every job that was running. Last attempts take turns, so that only its cause fails. */
async function isLastAttemptUnderWay(): Promise<boolean> {
  const waiting = { status: "queued", attempts: MOST_ATTEMPTS - 1 } as const;
  return (
    (await db().job.count({ where: { OR: [waiting, { status: "running", attempts: MOST_ATTEMPTS }] } })) > 0
  );
}
