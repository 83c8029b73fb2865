import type { ReportProgress } from "@/lib/common/progress";
import { formatMeasure } from "@/lib/common/wording";
import { type Grid, packPlan, unpackPlan } from "@/lib/record/floor-plan";
import type { CraftInput, CraftResult } from "@/lib/record/generators/craft-run";
import { evenPlan } from "../plan/grid";
import { isOnWholeCells, onWholeCells } from "../plan/whole-cells";
import { directly } from "../plant/distances";
import { runCraft, runFromManyStarts } from "./run-craft";
import { fillBays, withFixedInPlace } from "./starting-layouts";

export function computeCraft(input: CraftInput, report: ReportProgress): CraftResult {
  const { start, mode, starts, seed } = input;
  const plant = { ...input.plant, distance: directly(input.plant.distance) };
  const given = "document" in start ? unpackPlan(start.document) : evenPlan(fillBays(plant, start));
  const base = withFixedInPlace(onWholeCells(given, plant).grid, plant);
  const redrawn = !isOnWholeCells(given);
  const step = (name: string, { grid, cost }: { grid: Grid; cost: number }, exchanged: string[] = []) => ({
    name,
    cost,
    exchanged,
    plan: packPlan({ ...evenPlan(grid), aisles: given.aisles }),
  });

  if (starts > 1) {
    const onProgress = (share: number) =>
      report({ share, note: `${Math.floor(share * starts)} of ${starts} starts` });
    const ends = runFromManyStarts(plant, { mode, starts, seed, base, onProgress });
    return { kind: "ends", redrawn, steps: ends.map((end, index) => step(`Result ${index + 1}`, end)) };
  }
  const iterations = runCraft(base, plant, {
    mode,
    onProgress: ({ iteration, cost }) =>
      report({ share: null, note: `Iteration ${iteration}, cost ${formatMeasure(cost)}` }),
  });
  return {
    kind: "iterations",
    redrawn,
    steps: iterations.map((at, index) => step(`Iteration ${index}`, at, at.exchanged)),
  };
}
