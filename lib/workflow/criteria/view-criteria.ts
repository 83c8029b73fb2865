import type { ScaleName } from "@/lib/decision/scales";
import { readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { criteriaOf } from "./internal/add-criteria";
import { customScaleOf } from "./internal/scale-of";

export const viewCriteria = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx, project }) => ({
    criteria: await criteriaOf(tx, projectId),
    scale: project.scale as ScaleName | "custom",
    customScale: customScaleOf(project),
  })),
);
