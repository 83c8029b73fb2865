import { z } from "zod";
import { LIMITS } from "@/lib/common/limits";
import { nameKey, tidy } from "@/lib/common/names";
import { defineFormat } from "../format";
import { RATIO_FORMS } from "../questionnaire";
import type { GeneratorName } from "./names";

/** The generator takes 20 goals. Eight objectives make 28 pairs to ask about. */
export const MOST_AIMS = { goal: 20, objective: 8 };

const text = z.string().overwrite(tidy).max(LIMITS.nameLength, "Keep each name to 120 characters or fewer.");

function between(what: string, least: number, most: number) {
  const range = `${what} must be a number from ${least} to ${most.toLocaleString("en")}.`;
  return z.number(range).min(least, range).max(most, range);
}

/** One of the plant's charts, or else cells of its own, each unordered pair once. */
function chart<Cell extends z.ZodType>(value: Cell) {
  return z.union([
    z.enum(["flows", "relationships"]),
    z.array(z.object({ from: text, to: text, value })).max(LIMITS.departments ** 2),
  ]);
}

function aims<Aim extends z.ZodType<{ name: string }>>(what: keyof typeof MOST_AIMS, aim: Aim) {
  return z
    .array(aim)
    .max(MOST_AIMS[what], `Keep to ${MOST_AIMS[what]} ${what}s.`)
    .refine((all) => all.every(({ name }) => name !== ""), `Give each ${what} a name.`)
    .refine(
      (all) => new Set(all.map(({ name }) => nameKey(name))).size === all.length,
      `Two ${what}s have the same name.`,
    );
}

const lines = (what: string) => between(`The number of ${what}`, 1, 200).int(`The ${what} must be whole.`);
const grid = z.union([z.enum(["fit", "line"]), z.object({ rows: lines("rows"), columns: lines("columns") })]);
const figure = between("A chart's cell", -1e12, 1e12);

const variable = z.strictObject({
  universe: z.array(z.number().min(0).max(1e15)).min(2).max(101),
  /** Each term's membership at each point of the universe. */
  terms: z.record(z.string(), z.array(z.number().min(0).max(1))),
});
export type Variable = z.output<typeof variable>;

/** A variable that is left out keeps its default terms. */
export const ownTerms = z
  .strictObject({ quantitative: variable, qualitative: variable, distance: variable })
  .partial()
  .optional();

export const linkVariable = z.enum(["quantitative", "qualitative"]);

export const ARITHMETICS = ["alpha-cut", "vertex"] as const;
export type Arithmetic = (typeof ARITHMETICS)[number];

/** What each generator needs beyond the plant. Departments go by their codes. */
export const SET_UPS = {
  goals: z.object({
    grid,
    goals: aims(
      "goal",
      z.object({
        name: text,
        weight: between("A goal's weight", 0, 1e6),
        chart: chart(z.union([text, figure])),
        /** Whose terms a chart of its own is written in. */
        variable: linkVariable,
      }),
    ),
    terms: ownTerms,
  }),
  "trade-offs": z.object({
    grid,
    objectives: aims("objective", z.object({ name: text, chart: chart(figure), timesFlow: z.boolean() })),
    form: z.enum(RATIO_FORMS),
  }),
  "keep-apart": z.object({
    grid,
    departments: z
      .array(
        z.object({
          code: text,
          disturbance: between("A disturbance", 0, 1e12),
          sensitivity: between("A sensitivity", 0, 10),
        }),
      )
      .max(LIMITS.departments),
    closeness: chart(between("A closeness", 0, 10)).refine((given) => given !== "flows"),
    spread: between("The spread", 0, 1),
    threshold: between("The threshold", 0.01, 1),
    arithmetic: z.enum(ARITHMETICS),
  }),
  "real-areas": z.object({
    minimise: z.enum(["flows", "trade-offs", "keep-apart"]),
    maxAspectRatio: between("The longest shape", 1, 1000).nullable(),
    minSide: between("The shortest side", 0, 1e6).nullable(),
    /** Within which moving must pay for itself. Null leaves the cost of moving out. */
    years: between("The years", 0.1, 100).nullable().default(null),
  }),
};

export type SetUps = { [Name in GeneratorName]: z.output<(typeof SET_UPS)[Name]> };
export type GridChoice = z.output<typeof grid>;
export type AimChart = SetUps["goals"]["goals"][number]["chart"];

/** Only those that the lead has saved. A bundle may have brought unfit ones, which mustn't close the plant. */
export const SAVED_SET_UPS = defineFormat("The generators' set-up", z.object(SET_UPS).partial().catch({}));

/** As the plant's document holds them: with a version of their own. */
export const savedSetUps = z
  .looseObject({ version: z.int().min(1).catch(1) })
  .transform((saved) => SAVED_SET_UPS.stamp(SAVED_SET_UPS.parse(saved)));
