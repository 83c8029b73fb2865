import { changeProject } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { startAnalysis } from "./internal/analysis-job";
import { leftOut, settings, usualChoices } from "./internal/settings";

/** What is not given is as in the last analysis. */
const input = inProject.extend({ settings: settings.optional(), leftOut: leftOut.optional() });

export const runAnalysis = defineUseCase(input, (caller, { projectId, settings, leftOut }) =>
  changeProject(caller, projectId, "lead", async (change) => {
    const usual = await usualChoices(change.tx, projectId);
    return startAnalysis(change, settings ?? usual.settings, leftOut ?? usual.leftOut);
  }),
);
