import { z } from "zod";
import { anyNumber, flag, number, rowsOf, text } from "../fields";
import { floorPlan, packedPlan } from "../floor-plan";
import { defineFormat, type DocumentOf } from "../format";
import { box } from "../hall";
import { GENERATOR_NAMES } from "./names";
import { layoutProblem } from "./problem";

/** Where a generator's layouts go in a floor plan, in the hall's cells. */
const frame = z.object({
  width: number,
  height: number,
  /** The part that the generator fills. */
  inner: box,
  /** The true places of fixed departments, where the generator gives them only a location. */
  fixed: z.array(box.extend({ code: text })).optional(),
  /** Only in runs of the first release, which mirrored layouts toward their fixed departments' places. */
  anchors: rowsOf({ code: text, x: number, y: number }).optional(),
  /** Set where they aren't the hall's. */
  aisles: z.array(box).optional(),
});
export type Frame = z.output<typeof frame>;

/** A project's plant as a generator's problem. */
const plantProblem = z.object({
  /** It knows departments by their names. */
  problem: layoutProblem,
  frame,
  /** Set where the problem's costs are the plant's own: how many of its periods make a year. */
  money: z.object({ currency: text, periods: number }).optional(),
  /** In words, for the record of where a layout came from. */
  settings: z.array(text),
  /** What was assumed, or can't be honoured. */
  notices: z.array(text),
});
export type PlantProblem = z.output<typeof plantProblem>;

/** All that a run follows from, fixed when it is started. */
export const GENERATOR_INPUT = defineFormat(
  "The input of a generator's run",
  plantProblem.extend({
    /** Which generator runs. */
    purpose: z.enum(GENERATOR_NAMES),
    /** Among the project's runs of that generator. */
    number,
    /** In the order of the problem's departments. */
    codes: z.array(text),
    seed: number,
    /** For a time, on the cores at hand; or for so many steps in each lane, which repeats a run exactly. */
    effort: z.union([z.object({ seconds: number }), z.object({ steps: z.array(number) })]),
    /** Set where the run finds the layout that trade-off questions start from. */
    begins: z.object({ keys: z.array(text), problemHash: text }).optional(),
    /** The floor plan of that layout, in the run that follows the questions. */
    basisDocument: text.optional(),
  }),
);
export type RunInput = DocumentOf<typeof GENERATOR_INPUT>;

/** An intermediate table, for showing how a result came about. A cell with nothing to say is null. */
const workingTable = z.object({
  /** Unique in a result, and the same from release to release. */
  key: text,
  title: text,
  /** A sentence or two, in plain words, on what the table holds. */
  explanation: text,
  columns: z.array(text),
  rows: rowsOf({ label: text, values: z.array(z.union([number, text]).nullable()) }),
});
export type WorkingTable = z.output<typeof workingTable>;

const scores = z.object({
  /** What the generator minimises. */
  objective: anyNumber,
  /** The layout's other numbers, such as its score on each objective. The same names for every layout of a run. */
  figures: rowsOf({ name: text, value: anyNumber }),
});
export type LayoutScores = z.output<typeof scores>;

export const GENERATOR_RESULT = defineFormat(
  "The result of a generator's run",
  z.object({
    /** Best first, or a ladder from its foot up. `grid` is as the generator gave it, and `plan` as the project would keep it. */
    layouts: z.array(
      scores.extend({
        grid: floorPlan.shape.grid,
        plan: packedPlan,
        /** The codes of the departments that leave their places, if the run knew today's layout. */
        moved: z.array(text).optional(),
      }),
    ),
    /** What `objective` measures, as a heading. */
    objectiveName: text,
    steps: number,
    laneSteps: z.array(number),
    /** Whether no layout has a lower objective than the first. */
    provedOptimal: flag,
    /** Tables about a layout are about the first. */
    working: z.array(workingTable),
    notices: z.array(text),
  }),
);
export type RunResult = DocumentOf<typeof GENERATOR_RESULT>;
