import { readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { gatherReport } from "./internal/gather-report";

/** The decision report of the latest approval request; null until one is sent. */
export const viewReport = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", gatherReport),
);
