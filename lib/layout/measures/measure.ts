import type { LayoutCase } from "@/lib/record/business-case";
import type { Direction } from "@/lib/record/fields";
import type { FloorPlan } from "@/lib/record/floor-plan";
import type { Plant } from "@/lib/record/plant";

/** How a plan compares with today's, where a layout is marked as that. */
type CaseOf = (plan: FloorPlan) => LayoutCase;

export interface Measure {
  title: string;
  direction: Direction;
  description: string;
  /** What the lead must enter for it, in plain words. It completes "This needs …". */
  needs: string;
  /** What follows its figures, unless the criterion has a unit of its own. */
  unit?: (plant: Plant) => string;
  /** Null if the plant lacks the data, or the plan lacks a department that the data names. */
  compute: (plan: FloorPlan, plant: Plant, caseOf?: CaseOf) => number | null;
}
