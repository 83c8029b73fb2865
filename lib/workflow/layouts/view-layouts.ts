import { breachesIn } from "@/lib/layout/hall/rules";
import { unitOf } from "@/lib/layout/measures";
import {
  criteriaOf,
  departmentsIn,
  describedHall,
  layoutsOf,
  measureOf,
  plantOf,
  withDrawings,
} from "../contents";
import { readProject } from "../core/access";
import { defineUseCase, inProject } from "../core/use-case";

export const viewLayouts = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx }) => {
    const criteria = (await criteriaOf(tx, projectId)).filter(({ kind }) => kind === "measured");
    const layouts = await withDrawings(tx, projectId, await layoutsOf(tx, projectId));
    const plant = await plantOf(tx, projectId);
    return {
      hall: await describedHall(tx, projectId, plant.hall),
      criteria: criteria.map(({ id, name, direction, formula, unit }) => ({
        id,
        name,
        direction,
        unit: unitOf({ formula, unit }, plant),
        computed: formula !== null,
      })),
      hasFlows: plant.flows.length > 0,
      departments: await departmentsIn(tx, projectId),
      layouts: layouts.map((layout) => ({
        id: layout.id,
        name: layout.name,
        origin: layout.origin,
        isToday: layout.isToday,
        drawing: layout.drawing,
        breaches: breachesIn(layout.drawing, plant),
        pictureHash: layout.pictureHash,
        /** In the order of `criteria`. */
        measures: criteria.map(({ id }) => measureOf(layout, id)),
      })),
    };
  }),
);
