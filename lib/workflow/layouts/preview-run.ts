import type { z } from "zod";
import { sha256 } from "@/lib/common/hash";
import { listOf } from "@/lib/common/wording";
import { placeNames } from "@/lib/layout/plant/lookups";
import type { Caller } from "@/lib/platform/auth/caller";
import { departmentsIn, describedHall, layoutsOf, plantOf } from "../contents";
import { readProject } from "../core/access";
import { byName } from "../core/unique-name";
import { defineUseCase } from "../core/use-case";
import { previewFile, type ReadFile } from "../files";
import { missingDepartments } from "../plant";
import { runFile } from "./internal/run-file";

export const previewRun = defineUseCase(runFile, (caller, input) =>
  previewFile((read) => preview(caller, input, read)),
);

async function preview(caller: Caller, { projectId, ...file }: z.output<typeof runFile>, read: ReadFile) {
  const { plant, hall, known, existing } = await readProject(caller, projectId, "lead", async ({ tx }) => {
    const plant = await plantOf(tx, projectId);
    return {
      plant,
      hall: await describedHall(tx, projectId, plant.hall),
      known: await departmentsIn(tx, projectId),
      existing: await layoutsOf(tx, projectId),
    };
  });
  const { layouts, warnings, form, fixed } = await read("readRun", { ...file, plant });

  // Every run starts at "Iteration 0", so a second run needs names of its own.
  const isTaken = byName(existing);
  let run = 1;
  const nameInRun = (name: string) => (run === 1 ? name : `Run ${run}, ${name}`);
  while (layouts.some(({ name }) => isTaken(nameInRun(name)))) run++;
  const names = layouts.map(({ name }) => nameInRun(name));

  const newDepartments = missingDepartments(
    known,
    layouts.flatMap(({ plan }) => plan.codes),
  );
  const toFix = fixed
    .filter((code) => !plant.departments.some((known) => known.code === code && known.fixed))
    .map(placeNames(plant));
  if (toFix.length > 0)
    warnings.push(`${listOf(toFix)} will be marked as fixed under Plant, as the file says.`);
  const nameOfPlan = new Map(existing.map(({ planHash, name }) => [planHash, name]));
  return {
    form,
    hall,
    warnings,
    newDepartments,
    departments: [...known, ...newDepartments],
    layouts: layouts.map(({ name, reportedCost, drawing, sameAs, plan }) => ({
      name: nameInRun(name),
      reportedCost,
      drawing,
      /** A layout of this file or of the project with the very same floor plan. */
      sameAs: names[sameAs ?? -1] ?? nameOfPlan.get(sha256(plan.document)) ?? null,
    })),
  };
}
