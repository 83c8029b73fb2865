import { z } from "zod";
import { changeProject } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { id, inProject } from "../internal/fields";
import { writeMeasures } from "./internal/write-measures";

const input = inProject.extend({
  values: z.array(
    z.object({ layoutId: id, criterionId: id, value: z.number("A measure must be a number.").nullable() }),
  ),
});

export const setMeasures = defineUseCase(input, (caller, { projectId, values }) =>
  changeProject(caller, projectId, "lead", (change) => writeMeasures(change, values, null)),
);
