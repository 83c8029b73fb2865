import { z } from "zod";
import { LIMITS } from "@/lib/common/limits";
import { tidy } from "@/lib/common/names";
import { DIRECT_DISTANCES, DISTANCES } from "../plant";
import { type GeneratorName, METHODS } from "./names";
import { ARITHMETICS, linkVariable, ownTerms } from "./set-ups";

/** Far beyond any plant's figures, and small enough that no sum of their products overflows. */
const LARGEST = 1e15;

const figure = z.number().min(-LARGEST).max(LARGEST);
const amount = z.number().min(0).max(LARGEST);
const size = z.number().positive().min(1e-9).max(LARGEST);

/** Departments are often numbered, and then written without quotes. */
const name = z
  .union([z.string(), z.number()], "a name")
  .transform((text) => tidy(String(text)))
  .pipe(z.string().min(1).max(LIMITS.nameLength));

/** A row and a column for each department. A blank cell is null. */
const chartOf = <Cell extends z.ZodType>(cell: Cell) => z.array(z.array(cell.nullable()));
export type Chart<Cell = number> = (Cell | null)[][];

const distance = z.enum(DIRECT_DISTANCES).optional();

const commonFields = {
  /** For people; nothing reads it. */
  note: z.string().optional(),
  departments: z.array(name).min(2).max(LIMITS.departments),
};

const cell = { row: z.int().min(1), column: z.int().min(1) };

/** Equal locations in rows and columns, which are counted from 1. */
const locationFields = {
  ...commonFields,
  rows: z.int().min(1).max(LIMITS.gridRows),
  columns: z.int().min(1).max(LIMITS.gridColumns),
  /** The side of a location. */
  cellSize: size.optional(),
  /** For locations that aren't square. `cellSize` is then their width. */
  cellHeight: size.optional(),
  fixed: z.array(z.strictObject({ department: name, ...cell })).optional(),
  blocked: z.array(z.strictObject(cell)).optional(),
};

export type LocationFields = z.output<z.ZodObject<typeof locationFields>>;

const goal = z.strictObject({
  name,
  /** Whose terms the links are. Qualitative, unless the links are numbers. */
  variable: linkVariable.optional(),
  /** 1 unless given. The weights are divided by their sum. */
  weight: amount.optional(),
  /** Terms and the letters A E I O U X, or else numbers. */
  links: chartOf(z.union([z.string(), figure], "a term, a letter, a number or null")),
});

const goalsProblem = z.strictObject({
  method: z.literal(METHODS.goals),
  ...locationFields,
  goals: z.array(goal).min(1).max(20),
  terms: ownTerms,
});

export type Goal = z.output<typeof goal>;
export type GoalsProblem = z.output<typeof goalsProblem>;

const objective = z.strictObject({
  name,
  chart: chartOf(figure),
  /** Another objective, by whose chart this one is multiplied cell by cell. */
  times: name.optional(),
});

/** With neither `weights` nor `pairwise`, the weights are equal. */
const objectiveFields = {
  objectives: z.array(objective).min(1).max(20),
  weights: z.array(amount).optional(),
  /** How many times as much a unit of each row's objective matters as a unit of each column's. */
  pairwise: chartOf(size).optional(),
};

const tradeOffsProblem = z.strictObject({
  method: z.literal(METHODS["trade-offs"]),
  ...locationFields,
  distance,
  ...objectiveFields,
  /** The layout that the questions were asked about, as a grid. */
  basis: z.array(z.array(name.nullable())).optional(),
});

export type Objectives = z.output<z.ZodObject<typeof objectiveFields & typeof commonFields>>;
export type TradeOffsProblem = z.output<typeof tradeOffsProblem>;

const rating = z.number().min(0).max(10);

const requestFields = {
  flow: chartOf(amount),
  /** All 0 unless given. */
  closeness: chartOf(rating).optional(),
  /** How much each department disturbs others. */
  disturbance: z.array(amount),
  /** How much each minds being disturbed. */
  sensitivity: z.array(rating),
  /** How far a request may be off, as a share of it. */
  spread: z.number().min(0).max(1).optional(),
  /** The scaled distance request past which no flow makes up for it. */
  threshold: z.number().positive().max(1).optional(),
  arithmetic: z.enum(ARITHMETICS).optional(),
};

const keepApartProblem = z.strictObject({
  method: z.literal(METHODS["keep-apart"]),
  ...locationFields,
  distance,
  ...requestFields,
});

export type Requests = z.output<z.ZodObject<typeof requestFields & typeof commonFields>>;
export type KeepApartProblem = z.output<typeof keepApartProblem>;

const box = z.strictObject({ x: figure, y: figure, width: size, height: size });
const some = <Item extends z.ZodType>(item: Item, most: number = LIMITS.hallParts) =>
  z.array(item).max(most).optional();
/** A department that isn't a rectangle has several. */
const places = some(box.extend({ department: name }));

/** Lengths are from the top left corner, with x to the right and y down. */
const hallFields = {
  outline: z.array(z.array(figure).length(2)).min(4).max(LIMITS.hallParts).optional(),
  obstacles: some(box.extend({ name: name.optional() })),
  aisles: some(box, LIMITS.aisles),
  docks: some(z.strictObject({ name, x: figure, y: figure }), LIMITS.docks),
  fixed: places,
  /** The least length that a department has along an aisle. */
  frontage: amount.optional(),
  /** Pairs that may not share a wall. */
  apart: some(z.array(name).length(2)),
};

const moveFields = {
  today: places,
  moveCosts: z.array(amount.nullable()).optional(),
  /** With these, the objective is years × handling cost + cost of moving. */
  years: size.optional(),
  /** In place of `years`: asks for the best layout at each cost of moving. */
  ladder: z.boolean().optional(),
  /** Lets a department stay as it is today even if it is too large, or beyond the limits on shape. */
  asDrawn: z.boolean().optional(),
};

const trips = z.strictObject({ from: name, to: name, trips: figure });
export type Trips = z.output<typeof trips>;

const realAreasProblem = z.strictObject({
  method: z.literal(METHODS["real-areas"]),
  ...commonFields,
  width: size,
  height: size,
  areas: z.array(size),
  maxAspectRatio: z.number().min(1).optional(),
  minSide: amount.optional(),
  ...hallFields,
  ...moveFields,
  /** On the aisles if there are any, unless given. */
  distance: z.enum(DISTANCES).optional(),
  /** From each row's department to each column's, where every cell counts; or a list, which may name docks. */
  flow: z.union([chartOf(figure), z.array(trips)], "a chart, or a list of {from, to, trips}").optional(),
  /** What a trip costs for a unit of length. */
  unitCost: size.optional(),
  /** In place of `flow`: what another method would minimise. */
  pairValues: z
    .discriminatedUnion("method", [
      z.strictObject({ method: z.literal(METHODS["trade-offs"]), ...objectiveFields }),
      z.strictObject({ method: z.literal(METHODS["keep-apart"]), ...requestFields }),
    ])
    .optional(),
});

export type RealAreasProblem = z.output<typeof realAreasProblem>;

/** A generator's job holds one too, so a limit may be loosened but never tightened. */
export const layoutProblem = z.discriminatedUnion("method", [
  goalsProblem,
  tradeOffsProblem,
  keepApartProblem,
  realAreasProblem,
]);
export type LayoutProblem = z.output<typeof layoutProblem>;
export type ProblemFor<Name extends GeneratorName> = Extract<
  LayoutProblem,
  { method: (typeof METHODS)[Name] }
>;
