import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { departmentsOf } from "@/lib/layout/plan/grid";
import { id } from "@/lib/record/fields";
import { floorPlan, packPlan } from "@/lib/record/floor-plan";
import { criteriaOf, departmentsIn } from "../contents";
import { changeProject } from "../core/change";
import { defineUseCase, found, inProject, name } from "../core/use-case";
import { computeMeasures, writeMeasures } from "../measures";
import { missingDepartments } from "../plant";
import { addLayouts, reviseLayout, storePlan } from "./internal/write-layouts";

const input = inProject.extend({
  plan: floorPlan
    .refine(
      ({ grid, columnWidths, rowHeights }) =>
        grid.length === rowHeights.length && grid.every((row) => row.length === columnWidths.length),
      "The floor plan's rows are not all of one length.",
    )
    .refine(
      ({ grid }) => departmentsOf(grid).every((code) => code.length <= LIMITS.nameLength),
      "A department's code is too long.",
    )
    .refine(
      ({ columnWidths, rowHeights }) => Math.max(...columnWidths, ...rowHeights) <= 1e6,
      "A row or a column is too large.",
    ),
  /** The layout that was edited, if any. */
  layoutId: id.optional(),
  /** Given to save as a new layout. */
  name: name("a name for the layout").optional(),
  /** Typed and imported measures described the old plan, so they go unless the lead vouches for them. */
  keepMeasures: z.boolean().default(false),
});

export const saveFloorPlan = defineUseCase(
  input,
  (caller, { projectId, plan, layoutId, name, keepMeasures }) =>
    changeProject(caller, projectId, "lead", async (change) => {
      const { tx } = change;
      const edited = layoutId && found(await tx.layout.findFirst({ where: { id: layoutId, projectId } }));
      const packed = packPlan(plan);
      if (packed.codes.length === 0)
        throw new UserError("invalid", "The floor plan is empty. Paint a department first.");
      const [unknown] = missingDepartments(await departmentsIn(tx, projectId), packed.codes);
      if (unknown)
        throw new UserError("conflict", `The department ${unknown.code} has been removed from the plant.`);

      let savedId: string;
      if (edited) {
        const planHash = await storePlan(tx, projectId, packed);
        savedId = await reviseLayout(change, edited, { planHash }, name);
        if (!keepMeasures && edited.planHash !== null && edited.planHash !== planHash) {
          const typed = (await criteriaOf(tx, projectId)).filter(
            ({ kind, formula }) => kind === "measured" && !formula,
          );
          await writeMeasures(
            change,
            typed.map(({ id }) => ({ layoutId: savedId, criterionId: id, value: null })),
            null,
          );
        }
      } else {
        if (!name) throw new UserError("invalid", "Enter a name for the layout.", "name");
        savedId = found(
          (await addLayouts(change, [{ name, origin: "Drawn by hand", plan: packed }], null))[0],
        ).id;
      }
      await computeMeasures(change, { layoutIds: [savedId] });
      return { layoutId: savedId };
    }),
);
