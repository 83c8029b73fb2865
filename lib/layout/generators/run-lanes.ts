import type { Progress, ReportProgress } from "@/lib/common/progress";
import { type FloorPlan, packPlan } from "@/lib/record/floor-plan";
import type { RunInput, RunResult } from "@/lib/record/generators/run";
import { movedFrom, placementOf } from "../hall/placement";
import { mostVaried } from "../shortlist/likeness";
import { isLadder } from "./distinct-layouts";
import { framedPlan } from "./framed-plan";
import { generate } from "./generate";
import type { Generated } from "./generated";
import { laneSeed, mergeLanes } from "./lanes";
import { placesOf } from "./real-areas/hall-problem";
import { ladderOf } from "./real-areas/moving";

/** The very best layouts are mostly variants of each other, so more are sought than are shown. */
const SOUGHT = 36;
const SHOWN = 12;
/** A ladder's points must stand apart on a phone. */
const RUNGS = 8;
const PREVIEW_EVERY_MS = 400;

export interface LaneProgress extends Progress {
  share: number;
  steps: number;
  cost: number;
}

interface Lane {
  run: RunInput;
  lane: number;
  /** Shared between the threads: 1 once the run is to end early. */
  enough: Int32Array;
}

const codesOf = ({ problem, codes }: RunInput) =>
  new Map(problem.departments.map((name, at) => [name, codes[at]!]));
const packed = (run: RunInput, layout: FloorPlan) => packPlan(framedPlan(layout, run.frame, codesOf(run)));

/** About a second's work. A ladder that ends sooner says that nothing is worth moving. */
const FEWEST_LADDER_STEPS = 100_000;

/** `share` is of the time allowed. On a busy server, a ladder may take three times that. */
export function isTimeUp(problem: RunInput["problem"], steps: number, share: number): boolean {
  return share >= (isLadder(problem) && steps < FEWEST_LADDER_STEPS ? 3 : 1);
}

/** One thread's part of a run: the same problem from a seed of its own. */
export function runLane({ run, lane, enough }: Lane, report: ReportProgress): Generated {
  const { problem, seed, effort } = run;
  const started = performance.now();
  const allowed = "steps" in effort ? effort.steps[lane] : undefined;
  let shown: { cost: number; at: number; preview?: string } = { cost: Infinity, at: -Infinity };
  return generate(problem, {
    seed: laneSeed(seed, lane),
    steps: allowed,
    keep: SOUGHT,
    shouldStop({ steps, cost, best }) {
      const at = performance.now() - started;
      if (best && cost < shown.cost && at > shown.at + PREVIEW_EVERY_MS)
        shown = { cost, at, preview: packed(run, best()).document };
      const share = "seconds" in effort ? at / (1000 * effort.seconds) : steps / (allowed || 1);
      const progress: LaneProgress = {
        steps,
        cost: best ? shown.cost : cost,
        preview: shown.preview,
        share: Math.min(1, share),
        note: "",
      };
      report(progress);
      return ("seconds" in effort && isTimeUp(problem, steps, share)) || Atomics.load(enough, 0) === 1;
    },
  });
}

/** A lane that found nothing is null, and counts as having taken no steps. */
export function gatherLanes({ run, lanes }: { run: RunInput; lanes: (Generated | null)[] }): RunResult {
  const { problem } = run;
  const { layouts, ...merged } = mergeLanes(
    problem,
    lanes.filter((lane) => lane !== null),
    SOUGHT,
  );
  const today = "today" in problem && problem.today && placesOf(problem.today);
  const codes = codesOf(run);
  const movedIn = (layout: FloorPlan) =>
    today
      ? movedFrom(today, placementOf(layout, { cellSize: 1, aisles: [] }).places).map((name) =>
          codes.get(name)!,
        )
      : undefined;
  return {
    ...merged,
    laneSteps: lanes.map((lane) => lane?.steps ?? 0),
    layouts: (isLadder(problem) ? ladderOf(layouts, RUNGS).toReversed() : mostVaried(layouts, SHOWN)).map(
      (layout) => ({
        objective: layout.objective,
        figures: layout.figures,
        grid: layout.grid,
        plan: packed(run, layout),
        moved: movedIn(layout),
      }),
    ),
  };
}
