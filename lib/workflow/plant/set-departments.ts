import { z } from "zod";
import { changeProject } from "../core/change";
import { defineUseCase, inProject, name } from "../core/use-case";
import { writeDepartments } from "./internal/write-departments";

const department = z.object({
  code: name("a code for each department").nullable(),
  name: name("a name for each department"),
  area: z.number().positive("An area must be above zero.").max(1e12, "That area is too large.").nullable(),
  fixed: z.boolean(),
  moveCost: z
    .number()
    .min(0, "A cost to move can't be negative.")
    .max(1e15, "That cost is too large.")
    .nullish(),
});

export const setDepartments = defineUseCase(
  inProject.extend({ departments: z.array(department) }),
  (caller, { projectId, departments }) =>
    changeProject(caller, projectId, "lead", (change) => writeDepartments(change, departments, null)),
);
