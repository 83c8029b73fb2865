import { problemOrMissing } from "@/lib/layout/generators/from-plant";
import { GENERATOR_NAMES } from "@/lib/record/generators/names";
import { readProject } from "../core/access";
import { defineUseCase, inProject } from "../core/use-case";
import { jobsOf } from "../jobs";
import { generatorInputsOf, ladderFor } from "./internal/generator-inputs";

/** For each generator, what it lacks, and its latest run. */
export const listGenerators = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead", async ({ tx }) => {
    const inputs = await generatorInputsOf(tx, projectId);
    const generators = [];
    for (const generator of GENERATOR_NAMES) {
      const [job] = await jobsOf(tx, projectId, `generate/${generator}`, 1);
      const { missing, warning } = problemOrMissing(generator, inputs);
      generators.push({
        generator,
        missing,
        warning,
        ladder: generator === "real-areas" && !missing ? ladderFor(inputs) : null,
        hasQuestions: generator === "trade-offs" && inputs.questions !== null,
        job: job ?? null,
      });
    }
    return generators;
  }),
);
