import { z } from "zod";
import { checkProblem } from "@/lib/layout/generators/check-problem";
import { problemOrMissing } from "@/lib/layout/generators/from-plant";
import { checkTerms } from "@/lib/layout/generators/goals/check";
import { termsOf } from "@/lib/layout/generators/goals/terms";
import { SET_UPS } from "@/lib/record/generators/set-ups";
import { changeProject } from "../core/change";
import { defineUseCase, inProject } from "../core/use-case";
import { generatorInputsOf } from "./internal/generator-inputs";
import { writeSetUp } from "./internal/set-ups";

const input = inProject.extend({
  generator: z.discriminatedUnion("name", [
    z.object({ name: z.literal("goals"), setUp: SET_UPS.goals }),
    z.object({ name: z.literal("trade-offs"), setUp: SET_UPS["trade-offs"] }),
    z.object({ name: z.literal("keep-apart"), setUp: SET_UPS["keep-apart"] }),
    z.object({ name: z.literal("real-areas"), setUp: SET_UPS["real-areas"] }),
  ]),
});

/** A set-up may be saved unfinished, but not wrong. */
export const setUpGenerator = defineUseCase(input, (caller, { projectId, generator: { name, setUp } }) =>
  changeProject(caller, projectId, "lead", async (change) => {
    if (name === "goals") checkTerms(termsOf(setUp));
    await writeSetUp(change, name, setUp);
    const { problem } = problemOrMissing(name, await generatorInputsOf(change.tx, projectId));
    if (problem) checkProblem(problem);
  }),
);
