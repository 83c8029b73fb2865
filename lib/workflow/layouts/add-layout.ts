import { changeProject } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { inProject, name } from "../internal/fields";
import { addLayouts } from "./internal/add-layouts";

const input = inProject.extend({ name: name("a name for the layout") });

export const addLayout = defineUseCase(input, (caller, { projectId, name }) =>
  changeProject(caller, projectId, "lead", async (change) => {
    await addLayouts(change, [{ name, origin: "Added by hand" }], null);
  }),
);
