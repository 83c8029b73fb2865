import { sha256 } from "@/lib/common/hash";
import { breachesIn } from "@/lib/layout/hall/rules";
import { id } from "@/lib/record/fields";
import { describedHall, drawUnstored, layoutsOf, plantOf } from "../contents";
import { readProject } from "../core/access";
import { defineUseCase, found, inProject } from "../core/use-case";
import { jobsOf } from "../jobs";
import { finishedCraftRun } from "./internal/craft-job";

const input = inProject.extend({ jobId: id.optional().catch(undefined) });

/** The recent runs, and one of them, by default the latest, with its layouts once it is done. */
export const viewCraft = defineUseCase(input, (caller, { projectId, jobId }) =>
  readProject(caller, projectId, "lead", async ({ tx }) => {
    const jobs = await jobsOf(tx, projectId, "craft", 20);
    const job = jobId ? found(jobs.find(({ id }) => id === jobId)) : jobs[0];
    const layouts = await layoutsOf(tx, projectId);
    const starts = layouts.filter(({ planHash }) => planHash).map(({ id, name }) => ({ id, name }));
    if (job?.status !== "done") return { jobs, job, starts, run: null };

    const { steps, ...run } = await finishedCraftRun(tx, projectId, job.id);
    const drawings = await drawUnstored(steps.map(({ plan }) => plan.document));
    const plant = await plantOf(tx, projectId);
    return {
      jobs,
      job,
      starts,
      run: {
        ...run,
        hall: await describedHall(tx, projectId, plant.hall),
        steps: steps.map(({ name, cost, exchanged, plan }, index) => ({
          name,
          cost,
          exchanged,
          drawing: found(drawings[index]),
          breaches: breachesIn(found(drawings[index]), plant),
          keptAs: layouts.find(({ planHash }) => planHash === sha256(plan.document))?.name ?? null,
        })),
      },
    };
  }),
);
