import { readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { departmentsIn } from "../layouts/internal/departments";
import { plantOf } from "./internal/plant";

export const viewPlant = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx }) => ({
    plant: await plantOf(tx, projectId),
    departments: await departmentsIn(tx, projectId),
  })),
);
