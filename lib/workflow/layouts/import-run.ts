import { z } from "zod";
import { readLayouts } from "@/lib/formats/read-layouts";
import { evenPlan } from "@/lib/layout/floor-plan";
import { Problem } from "@/lib/problem";
import { addCriteria, criteriaOf, type NewCriterion } from "../criteria/internal/add-criteria";
import { type Change, changeProject } from "../internal/change";
import { defineUseCase, found } from "../internal/define-use-case";
import { decimalMark, inProject, name, source } from "../internal/fields";
import { fileRecord } from "../internal/file-record";
import { byName } from "../internal/unique-name";
import { addLayouts } from "./internal/add-layouts";
import { writeMeasures } from "./internal/write-measures";

const input = inProject.extend({
  source,
  decimal: decimalMark,
  /** The layouts to keep, by their place in the preview. */
  keep: z
    .array(z.object({ index: z.int().min(0), name: name("a name for each layout that you keep") }))
    .min(1, "Choose at least one layout to import."),
});

const HANDLING_COST: NewCriterion = {
  name: "Handling cost",
  description: "The cost of moving material, as the CRAFT run printed it.",
  kind: "measured",
  direction: "cost",
};

export const importRun = defineUseCase(input, (caller, { projectId, source, decimal, keep }) =>
  changeProject(caller, projectId, "lead", async (change) => {
    const run = readLayouts(source, { decimal });
    const file = fileRecord(source);
    const kept = keep.map(({ index, name }) => {
      const read = found(run.layouts[index]);
      return {
        name,
        origin: `${file.name}, ${read.name}`,
        plan: evenPlan(read.grid),
        cost: read.reportedCost,
      };
    });
    const layouts = await addLayouts(change, kept, file);
    if (layouts.every(({ cost }) => cost === null)) return;

    const criterionId = await handlingCostId(change);
    const costs = layouts.map(({ id, cost }) => ({ layoutId: id, criterionId, value: cost }));
    await writeMeasures(change, costs, file);
  }),
);

async function handlingCostId(change: Change): Promise<string> {
  const known = byName(await criteriaOf(change.tx, change.project.id))(HANDLING_COST.name);
  if (known?.kind === "rated") {
    throw new Problem(
      "invalid",
      `The run's costs belong under “${known.name}”, but designers rate that criterion. Rename it first.`,
    );
  }
  return found(known ?? (await addCriteria(change, [HANDLING_COST]))[0]).id;
}
