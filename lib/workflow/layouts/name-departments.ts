import { z } from "zod";
import { changeProject } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { inProject, name } from "../internal/fields";
import { renameDepartments } from "./internal/departments";

const input = inProject.extend({
  departments: z.array(z.object({ code: z.string(), name: name("a name for this department") })),
});

export const nameDepartments = defineUseCase(input, (caller, { projectId, departments }) =>
  changeProject(caller, projectId, "lead", (change) => renameDepartments(change, departments)),
);
