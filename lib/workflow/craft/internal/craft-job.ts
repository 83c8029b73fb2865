import type { Transaction } from "@/lib/platform/database/client";
import { CRAFT_INPUT, CRAFT_RESULT } from "@/lib/record/generators/craft-run";
import { inThread } from "../../core/in-thread";
import { found } from "../../core/use-case";
import type { JobWork } from "../../jobs";

/** Its result is only a proposal: nothing joins the project until the lead keeps it. */
export const craftJob: JobWork = async (job, control) => {
  const result = await inThread("computeCraft", CRAFT_INPUT.read(job.input), control);
  return () => Promise.resolve(CRAFT_RESULT.stamp(result));
};

export async function finishedCraftRun(tx: Transaction, projectId: string, jobId: string) {
  const job = found(
    await tx.job.findFirst({ where: { id: jobId, projectId, kind: "craft", status: "done" } }),
  );
  const { from, mode, starts, seed, plant } = CRAFT_INPUT.read(job.input);
  const { kind, redrawn, steps } = CRAFT_RESULT.read(job.result ?? "");
  const settings = [
    `from ${from}${redrawn ? " rounded to whole cells" : ""}`,
    `${mode} exchanges`,
    `${plant.distance} distance`,
  ];
  if (starts > 1) settings.push(`${starts} starts`, `seed ${seed}`);
  return { id: job.id, title: job.title, settings: settings.join(", "), kind, steps };
}
