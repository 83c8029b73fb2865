import { handlingCostCriterion } from "../criteria/internal/handling-cost-criterion";
import { changeProject } from "../internal/change";
import { defineUseCase, found } from "../internal/define-use-case";
import { id, inProject } from "../internal/fields";
import { addLayouts } from "../layouts/internal/add-layouts";
import { computeMeasures } from "../layouts/internal/compute-measures";
import { keptLayouts } from "../layouts/internal/run-file";
import { finishedRun } from "./internal/finished-run";

const input = inProject.extend({ jobId: id, keep: keptLayouts });

export const keepCraftLayouts = defineUseCase(input, (caller, { projectId, jobId, keep }) =>
  changeProject(caller, projectId, "lead", async (change) => {
    const { title, settings, steps } = await finishedRun(change.tx, projectId, jobId);
    const rows = keep.map(({ index, name }) => {
      const step = found(steps[index]);
      return { name, origin: `${title} (${settings}), ${step.name}`, plan: step.plan };
    });
    await addLayouts(change, rows, null);
    const { name, formula } = await handlingCostCriterion(change, "computed");
    await computeMeasures(change);
    // Typed costs may be in other units than ours, so the two are never mixed unasked.
    return {
      warnings: formula
        ? []
        : [
            `“${name}” is typed or imported, so this layout has none yet. Under Criteria, it can be computed instead.`,
          ],
    };
  }),
);
