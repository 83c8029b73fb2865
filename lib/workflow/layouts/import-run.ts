import { UserError } from "@/lib/common/errors";
import { db } from "@/lib/platform/database/client";
import { plantOf } from "../contents";
import { readProject } from "../core/access";
import { changeProject } from "../core/change";
import { defineUseCase, found } from "../core/use-case";
import { handlingCostCriterion } from "../criteria";
import { keepFile, readFile } from "../files";
import { computeMeasures, measurePlans, writeMeasures } from "../measures";
import { fixDepartments, renameDepartments } from "../plant";
import { departmentNames, keptLayouts, runFile } from "./internal/run-file";
import { addLayouts } from "./internal/write-layouts";

const input = runFile.extend({ keep: keptLayouts, departments: departmentNames.default([]) });

/** The file is read and measured before the project is locked, so a large one holds up nobody's ratings. */
export const importRun = defineUseCase(input, async (caller, { projectId, keep, departments, ...upload }) => {
  const plant = await readProject(caller, projectId, "lead", ({ tx }) => plantOf(tx, projectId));
  const run = await readFile("readRun", { ...upload, plant });
  const kept = keep.map(({ index, name }) => ({ ...found(run.layouts[index]), newName: name }));
  const ahead = await measurePlans(
    db(),
    projectId,
    kept.map(({ plan }) => plan.document),
  );

  await changeProject(caller, projectId, "lead", async (change) => {
    const file = await keepFile(change, upload.source);
    const rows = kept.map(({ name, newName, plan }) => ({
      name: newName,
      origin: `${file.name}, ${name}`,
      plan,
    }));
    const layouts = await addLayouts(change, rows, file);
    await renameDepartments(
      change,
      departments.filter(({ code }) => kept.some(({ plan }) => plan.codes.includes(code))),
    );
    await fixDepartments(change, run.fixed);
    await computeMeasures(change, { layoutIds: layouts.map(({ id }) => id), ahead });
    if (kept.every(({ reportedCost }) => reportedCost === null)) return;

    const criterion = await handlingCostCriterion(change, "printed");
    if (criterion.kind === "rated") {
      throw new UserError(
        "invalid",
        `The run's costs belong under “${criterion.name}”, but designers rate that criterion. Rename it first.`,
      );
    }
    if (criterion.formula) return;
    const costs = layouts.map(({ id }, index) => ({
      layoutId: id,
      criterionId: criterion.id,
      value: kept[index]?.reportedCost ?? null,
    }));
    await writeMeasures(change, costs, file);
  });
});
