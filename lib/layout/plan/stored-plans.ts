import { unpackPlan } from "@/lib/record/floor-plan";
import type { Plant } from "@/lib/record/plant";
import { type Drawing, drawPlan } from "../drawing/outlines";
import { againstToday } from "../hall/business-case";
import { flowLines } from "../hall/flow-lines";
import { placementOf } from "../hall/placement";
import { type Formula, FORMULAS } from "../measures";

export function drawDocuments(documents: string[]): Drawing[] {
  return documents.map((document) => drawPlan(unpackPlan(document)));
}

/** By each plan's id. */
export function flowsOnPlans({
  plans,
  plant,
}: {
  plans: { id: string; drawing: Drawing }[];
  plant: Pick<Plant, "hall" | "distance" | "flows">;
}) {
  return Object.fromEntries(
    plans.map(({ id, drawing }) => [id, flowLines(placementOf(drawing, plant.hall), plant)]),
  );
}

/** A row for each plan, and in it a value for each formula. */
export function measureDocuments({
  documents,
  plant,
  today,
  formulas,
}: {
  documents: string[];
  plant: Plant;
  /** Today's floor plan, if a layout is marked as that. */
  today: string | null;
  formulas: Formula[];
}) {
  const caseOf = today === null ? undefined : againstToday(unpackPlan(today), plant);
  return documents.map((document) => {
    const plan = unpackPlan(document);
    return formulas.map((formula) => FORMULAS[formula].compute(plan, plant, caseOf));
  });
}
