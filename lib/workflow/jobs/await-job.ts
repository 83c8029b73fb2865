import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/platform/database/client";
import { readProject } from "../core/access";
import { defineUseCase, found } from "../core/use-case";
import { ofJob, UNFINISHED } from "./internal/jobs";

const LOOK_EVERY_MS = 25;
/** A job that ends by then needn't show its preview first. */
const FOR_THE_END_MS = 200;
const LONGEST_MS = 1500;

/** Returns once the job has something to show, or has kept the person waiting long enough to show its progress. */
export const awaitJob = defineUseCase(ofJob, async (caller, { projectId, jobId }) => {
  const start = Date.now();
  await readProject(caller, projectId, "lead or manager", async ({ tx }) =>
    found(await tx.job.findFirst({ where: { id: jobId, projectId }, select: { id: true } })),
  );
  for (let waited = 0; waited < LONGEST_MS; waited = Date.now() - start) {
    const where = { id: jobId, status: UNFINISHED, ...(waited > FOR_THE_END_MS && { preview: null }) };
    if ((await db().job.count({ where })) === 0) return;
    await sleep(LOOK_EVERY_MS);
  }
});
