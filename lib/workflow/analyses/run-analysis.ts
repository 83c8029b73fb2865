import { changeProject } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { startAnalysis } from "./internal/analysis-job";
import { settings, usualSettings } from "./internal/settings";

export const runAnalysis = defineUseCase(
  inProject.extend({ settings: settings.optional() }),
  (caller, { projectId, settings }) =>
    changeProject(caller, projectId, "lead", async (change) =>
      startAnalysis(change, settings ?? (await usualSettings(change.tx, projectId))),
    ),
);
