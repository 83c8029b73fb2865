import type { ScaleName } from "@/lib/decision/scales";
import { moveCostOf } from "@/lib/layout/plant/lookups";
import { criteriaOf, customScaleOf, plantOf, todayOf } from "../contents";
import { readProject } from "../core/access";
import { byName } from "../core/unique-name";
import { defineUseCase, inProject } from "../core/use-case";
import { lacksMoving, MOVING } from "./internal/write-criteria";

const RATED = Object.entries({
  Flexibility: "How easily could this layout take a new product or a change in volume?",
  "Ease of handling": "How simply does material get from one department to the next?",
  Safety: "How well does it keep people away from traffic and hazards?",
  Supervision: "How easily can the work be seen, and help be given?",
  "Room to grow": "How easily could the busiest departments be extended?",
}).map(([name, description]) => ({ name, description, kind: "rated", direction: "benefit" }) as const);

export const viewCriteria = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx, project }) => {
    const criteria = await criteriaOf(tx, projectId);
    const plant = await plantOf(tx, projectId);
    const offersMoving =
      lacksMoving(criteria) &&
      plant.departments.some((department) => moveCostOf(department, plant) !== null) &&
      (await todayOf(tx, projectId)) !== null;
    const taken = byName(criteria);
    return {
      criteria,
      /** What layouts are often judged on, and these aren't yet. */
      usual: [...(offersMoving ? [MOVING] : []), ...RATED].filter(({ name }) => !taken(name)),
      scale: project.scale as ScaleName | "custom",
      customScale: customScaleOf(project),
    };
  }),
);
