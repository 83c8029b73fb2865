import { z } from "zod";
import { flag, number, rowsOf, text } from "./fields";
import { defineFormat } from "./format";
import { savedSetUps } from "./generators/set-ups";
import { EMPTY_HALL, hall, hallFromGrid } from "./hall";

/** A product's way through the plant. */
const routing = z.object({
  product: text,
  /** In the plant's period. */
  units: number,
  /** The units that one trip carries. */
  load: number,
  /** Work centres, by the names that the routings give them. */
  steps: z.array(text),
  /** Where operations differ in their units or loads: each move's trips, as a multiple of units ÷ load. */
  shares: z.array(number).optional(),
});
export type Routing = z.output<typeof routing>;

/** The department or dock where a work centre lies. With no code its steps are left out, as they move nothing. */
const workCentre = z.object({ name: text, code: text.nullable() });
export type WorkCentre = z.output<typeof workCentre>;

/** From centre to centre, whatever lies between. */
export const DIRECT_DISTANCES = ["rectilinear", "euclidean", "squared-euclidean"] as const;
export type DirectDistance = (typeof DIRECT_DISTANCES)[number];

export const DISTANCES = ["aisles", ...DIRECT_DISTANCES] as const;
export type Distance = (typeof DISTANCES)[number];

/** What flows may be counted over, and how many of each make a year. */
export const PERIODS = { year: 1, quarter: 4, month: 12, week: 52, "working day": 250 } as const;
export type Period = keyof typeof PERIODS;

/** From "absolutely necessary" down to "unimportant", and X for "keep apart". */
export const CLOSENESS = ["A", "E", "I", "O", "U", "X"] as const;
export type Closeness = (typeof CLOSENESS)[number];

/** One cell of a chart, by the codes of departments or docks. */
export interface Pair<Value> {
  from: string;
  to: string;
  value: Value;
}

const amount = (what: string) => z.number(`${what} must be a number.`).max(1e9, `${what} is too large.`);

export const department = z.object({
  code: text,
  name: text,
  /** In square units; null where none is required. */
  area: number.nullable(),
  fixed: flag,
  /** Null where the plant's `moveRate` gives it. */
  moveCost: number.nullable().default(null),
});
export type PlantDepartment = z.output<typeof department>;

const price = (what: string) => amount(what).min(0, `${what} can't be negative.`).nullable();

export const plantSettings = z.object({
  distance: z.enum(DISTANCES),
  closenessValues: z.record(z.enum(CLOSENESS), amount("A letter's value").min(-1e9)),
  /** As the lead writes it: "€", "USD". It may be empty. */
  currency: z.string().trim().max(8, "A currency's sign or code has 8 characters at most."),
  period: z.enum(Object.keys(PERIODS) as Period[]),
  /** What a trip costs for a unit of length. See `rateOf` for a plant that has none. */
  rate: price("The rate"),
  /** What moving a department costs for a square unit. */
  moveRate: price("The rate for moving"),
});
export type PlantSettings = z.output<typeof plantSettings>;

const chartOf = <Value extends z.ZodType>(value: Value) => rowsOf({ from: text, to: text, value });

/** All that is known of a plant, apart from where its departments lie. */
export const plant = plantSettings.extend({
  hall,
  departments: z.array(department),
  /** Where there are any, the flows follow from them. */
  routings: z.array(routing).default([]),
  /** Those of the routings' work centres that have been matched. */
  workCentres: z.array(workCentre).default([]),
  /** Trips in a period, for ordered pairs. A missing one is 0. */
  flows: chartOf(number),
  /** The ordered pairs that have a rate of their own. */
  unitCosts: chartOf(number),
  /** Unordered pairs, each once. A missing one is U. */
  relationships: chartOf(z.enum(CLOSENESS)),
});
export type Plant = z.output<typeof plant>;

export const EMPTY_PLANT: Plant = {
  hall: EMPTY_HALL,
  distance: "rectilinear",
  currency: "",
  period: "year",
  rate: null,
  moveRate: null,
  departments: [],
  routings: [],
  workCentres: [],
  flows: [],
  unitCosts: [],
  relationships: [],
  closenessValues: { A: 4, E: 3, I: 2, O: 1, U: 0, X: -4 },
};

/** Version 1 has a grid for a hall, and in it a flow without a unit cost costs 1. */
export const plantFromVersion1 = z
  .looseObject({ building: hallFromGrid, flows: chartOf(number), unitCosts: chartOf(number) })
  .transform(({ building, ...first }) => {
    const key = ({ from, to }: Pair<number>) => JSON.stringify([from, to]);
    const costed = new Set(first.unitCosts.map(key));
    const reliesOnOne =
      costed.size > 0 && first.flows.some((flow) => flow.value !== 0 && !costed.has(key(flow)));
    return { ...EMPTY_PLANT, ...first, hall: building, rate: reliesOnOne ? 1 : null };
  });

/** Departments have a table of their own. The generators' set-ups are here so that they travel in bundles. */
export const PLANT = defineFormat(
  "The plant",
  plant.omit({ departments: true }).extend({ generators: savedSetUps.optional() }),
  [plantFromVersion1],
);
