import plant from "@/examples/gearbox-plant/plant.json";
import { evenPlan } from "@/lib/layout/floor-plan";
import { handlingCost } from "@/lib/layout/handling-cost";
import { addCriteria, type NewCriterion } from "../../../criteria/internal/add-criteria";
import { addLayouts } from "../../../layouts/internal/add-layouts";
import { renameDepartments } from "../../../layouts/internal/departments";
import { writeMeasures } from "../../../layouts/internal/write-measures";
import { addOwnMembership } from "../../../panel/internal/add-member";
import { beginRound } from "../../../rounds/internal/begin-and-end";
import type { Example } from "./example";

const HANDLING_COST: NewCriterion = {
  name: "Handling cost",
  kind: "measured",
  direction: "cost",
  description: "Pallet moves a day × metres between the departments' centres, from made-up flows.",
};

export const gearboxPlant: Example = {
  title: "Gearbox plant (made up)",
  offer:
    "Six floor plans for an invented plant with made-up flows, and a seat on the panel for you. Ready to rate.",
  description: plant.note,
  async fill(change) {
    const rated = plant.ratedCriteria.map((asked): NewCriterion => ({
      ...asked,
      kind: "rated",
      direction: "benefit",
    }));
    const [cost] = await addCriteria(change, [HANDLING_COST, ...rated]);
    const drawn = plant.layouts.map(({ name, rows }) => ({
      name,
      origin: "Made-up example",
      plan: evenPlan(
        rows.map((row) => [...row]),
        plant.cellMetres,
      ),
    }));
    const layouts = await addLayouts(change, drawn, null);
    await renameDepartments(change, plant.departments);
    const costs = layouts.flatMap(({ id, plan }) =>
      cost && plan
        ? { layoutId: id, criterionId: cost.id, value: Math.round(handlingCost(plan, plant.flows)) }
        : [],
    );
    await writeMeasures(change, costs, null);
    await addOwnMembership(change, "designer");
    await beginRound(change, { showMeasures: false });
  },
};
