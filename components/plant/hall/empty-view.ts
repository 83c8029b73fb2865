import { drawPlan } from "@/lib/layout/drawing/outlines";
import type { PlanView } from "@/lib/layout/drawing/scene";
import { planFromBoxes } from "@/lib/layout/hall/placement";
import type { LegendEntry } from "@/lib/record/fields";
import type { Hall } from "@/lib/record/hall";

/** The hall with nothing in it but its fixed departments. */
export function emptyView(hall: Hall, departments: LegendEntry[]): PlanView {
  return { drawing: drawPlan(planFromBoxes(hall.fixed, hall)), departments, hall };
}
