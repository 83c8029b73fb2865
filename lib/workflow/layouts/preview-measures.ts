import { readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { decimalMark, inProject, source } from "../internal/fields";
import { readMeasureTable } from "./internal/measure-table";

const input = inProject.extend({ source, decimal: decimalMark });

export const previewMeasures = defineUseCase(input, (caller, { projectId, source, decimal }) =>
  readProject(caller, projectId, "lead", (reading) => readMeasureTable(reading, source, decimal)),
);
