import { readLayouts } from "@/lib/formats/read-layouts";
import { drawPlan } from "@/lib/layout/drawing";
import { departmentsOf, evenPlan } from "@/lib/layout/floor-plan";
import { readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { decimalMark, inProject, source } from "../internal/fields";
import { byName } from "../internal/unique-name";
import { layoutsOf } from "./internal/add-layouts";
import { departmentsIn, missingDepartments } from "./internal/departments";

const input = inProject.extend({ source, decimal: decimalMark });

export const previewRun = defineUseCase(input, (caller, { projectId, source, decimal }) =>
  readProject(caller, projectId, "lead", async ({ tx }) => {
    const { layouts, warnings } = readLayouts(source, { decimal });
    const known = await departmentsIn(tx, projectId);
    const codes = layouts.flatMap(({ grid }) => departmentsOf(grid));
    const isTaken = byName(await layoutsOf(tx, projectId));

    // Every run starts at "Iteration 0", so a second run needs names of its own.
    let run = 1;
    const nameInRun = (name: string) => (run === 1 ? name : `Run ${run}, ${name}`);
    while (layouts.some(({ name }) => isTaken(nameInRun(name)))) run++;

    return {
      warnings,
      departments: [...known, ...missingDepartments(known, codes)],
      layouts: layouts.map(({ name, grid, reportedCost }) => ({
        name: nameInRun(name),
        reportedCost,
        drawing: drawPlan(evenPlan(grid)),
      })),
    };
  }),
);
