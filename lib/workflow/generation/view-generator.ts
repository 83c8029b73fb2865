import { z } from "zod";
import { problemOrMissing } from "@/lib/layout/generators/from-plant";
import { id } from "@/lib/record/fields";
import { GENERATOR_NAMES, METHODS } from "@/lib/record/generators/names";
import { departmentsIn, drawUnstored } from "../contents";
import { readProject } from "../core/access";
import { defineUseCase, found, inProject } from "../core/use-case";
import { jobsOf } from "../jobs";
import { generatorInputsOf, ladderFor } from "./internal/generator-inputs";
import { questionsView } from "./internal/questions";
import { runView } from "./internal/run-view";

const input = inProject.extend({ generator: z.enum(GENERATOR_NAMES), jobId: id.optional().catch(undefined) });

/** One generator: its set-up, what it lacks, its recent runs, and one of them, by default the latest. */
export const viewGenerator = defineUseCase(input, (caller, { projectId, generator, jobId }) =>
  readProject(caller, projectId, "lead", async ({ tx }) => {
    const inputs = await generatorInputsOf(tx, projectId);
    const { problem, notices, warning, missing } = problemOrMissing(generator, inputs);
    const jobs = await jobsOf(tx, projectId, `generate/${generator}`, 20);
    const job = jobId ? found(jobs.find(({ id }) => id === jobId)) : jobs[0];
    const questions = generator === "trade-offs" ? inputs.questions : null;
    const basis = questions?.questionnaire.layout;
    const isRunning = job?.status === "running";
    const live = isRunning
      ? await tx.job.findUnique({ where: { id: job.id }, select: { preview: true, stopping: true } })
      : null;
    return {
      departments: await departmentsIn(tx, projectId),
      hall: inputs.plant.hall,
      setUps: inputs.setUps,
      missing,
      notices,
      warning,
      ladder: generator === "real-areas" && !missing ? ladderFor(inputs) : null,
      /** From which the page draws each pair's request. */
      requests: problem?.method === METHODS["keep-apart"] ? problem : null,
      questions: questions && questionsView(questions),
      basis: (await drawUnstored(basis ? [basis.document] : []))[0] ?? null,
      jobs,
      job,
      isStopping: live?.stopping ?? false,
      /** The best layout so far of a run that is under way. */
      preview: (await drawUnstored(live?.preview ? [live.preview] : []))[0] ?? null,
      run: job?.status === "done" ? await runView(tx, projectId, job.id) : null,
    };
  }),
);
