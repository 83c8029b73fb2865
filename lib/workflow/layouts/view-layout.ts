import { planWarnings } from "@/lib/layout/plan/warnings";
import { criteriaOf, layoutsOf, measureOf, storedPlan, plantOf } from "../contents";
import { readProject } from "../core/access";
import { defineUseCase, found } from "../core/use-case";
import { isInARound, ofLayout } from "./internal/write-layouts";

/** One layout's cells, for the editor, and how it fits the plant. */
export const viewLayout = defineUseCase(ofLayout, (caller, { projectId, layoutId }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx }) => {
    const layout = found((await layoutsOf(tx, projectId)).find(({ id }) => id === layoutId));
    const plan = layout.planHash ? await storedPlan(tx, projectId, layout.planHash) : null;
    const criteria = await criteriaOf(tx, projectId);
    return {
      id: layout.id,
      name: layout.name,
      pictureSourceHash: layout.pictureSourceHash,
      plan,
      warnings: plan ? planWarnings(plan, await plantOf(tx, projectId)) : [],
      isInARound: await isInARound(tx, layout),
      typedMeasures: criteria
        .filter(({ id, formula }) => !formula && measureOf(layout, id) !== null)
        .map(({ name }) => name),
    };
  }),
);
