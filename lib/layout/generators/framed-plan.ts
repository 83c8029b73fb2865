import { sum } from "@/lib/common/numbers";
import type { FloorPlan } from "@/lib/record/floor-plan";
import type { Frame } from "@/lib/record/generators/run";
import { placementOf, planFromBoxes } from "../hall/placement";

/** A generator's layout as one of the project's floor plans: with codes for names, and in the hall's cells. */
export function framedPlan(layout: FloorPlan, frame: Frame, codes: Map<string, string>): FloorPlan {
  const { fixed = [], aisles } = frame;
  const plan = placed(layout, frame, codes);
  if (fixed.length === 0) return aisles ? { ...plan, aisles } : plan;
  const others = [...placementOf(plan, { cellSize: 1, aisles: [] }).places]
    .filter(([code]) => !fixed.some((place) => place.code === code))
    .flatMap(([code, boxes]) => boxes.map((box) => ({ ...box, code })));
  return planFromBoxes([...others, ...fixed], { ...frame, cellSize: 1 });
}

function placed(layout: FloorPlan, { width, height, inner }: Frame, codes: Map<string, string>): FloorPlan {
  const across = framed(layout.columnWidths, inner.x, inner.width, width);
  const down = framed(layout.rowHeights, inner.y, inner.height, height);
  return {
    grid: down.map(({ at: row }) => across.map(({ at }) => codes.get(layout.grid[row]?.[at] ?? "") ?? null)),
    columnWidths: across.map(({ size }) => size),
    rowHeights: down.map(({ size }) => size),
  };
}

/** Rows or columns scaled to `length`, between whatever margins are left. A margin is at -1. */
function framed(sizes: number[], start: number, length: number, whole: number) {
  const total = sum(sizes);
  return [
    { at: -1, size: start },
    // Rounded, so that the same layout from two runs is the same plan.
    ...sizes.map((size, at) => ({ at, size: Number(((size * length) / total).toPrecision(14)) })),
    { at: -1, size: whole - start - length },
  ].filter(({ size }) => size > 0);
}
