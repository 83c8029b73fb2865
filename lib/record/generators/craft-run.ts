import { z } from "zod";
import { anyNumber, flag, number, rowsOf, text } from "../fields";
import { packedPlan } from "../floor-plan";
import { defineFormat, type DocumentOf } from "../format";
import { plant, plantFromVersion1 } from "../plant";

export const CRAFT_MODES = ["two-way", "three-way", "two-then-three", "three-then-two"] as const;
export type CraftMode = (typeof CRAFT_MODES)[number];

/** All that a run follows from, fixed when it is started. */
export const CRAFT_INPUT = defineFormat(
  "The input of a CRAFT run",
  z.object({
    plant,
    start: z.union([z.object({ document: text }), z.object({ order: z.array(text), bayWidth: number })]),
    /** The start, in words. */
    from: text,
    mode: z.enum(CRAFT_MODES),
    starts: number,
    seed: number,
  }),
  [z.looseObject({ plant: plantFromVersion1 })],
);
export type CraftInput = DocumentOf<typeof CRAFT_INPUT>;

export const CRAFT_RESULT = defineFormat(
  "The result of a CRAFT run",
  z.object({
    /** The iterations of one run, or the ends of many, cheapest first. */
    kind: z.enum(["iterations", "ends"]),
    /** Whether the start had to be put on the hall's cells first. */
    redrawn: flag.optional(),
    steps: rowsOf({ name: text, cost: anyNumber, exchanged: z.array(text), plan: packedPlan }),
  }),
);
export type CraftResult = DocumentOf<typeof CRAFT_RESULT>;
