import { z } from "zod";
import { LIMITS } from "@/lib/common/limits";
import { direction, figure, flag, id, legend, named, number, rowsOf, text, whole } from "./fields";
import { defineFormat, type DocumentOf } from "./format";
import { hall } from "./hall";
import { plant } from "./plant";
import { scale } from "./scale";

/** One question of a round. The subject is a layout, or in a question on importance a criterion. */
export const cell = z.object({ subjectId: id, criterionId: id });
export type RoundCell = z.output<typeof cell>;

const OFF_THE_PLAN = "A pin must be a spot on the plan.";

/**
 * The x and y of the spot that a comment is about. They count the floor plan's cells, so a new scale moves no pin.
 * A message that leaves it out keeps the spot, as a page from before pins does; an empty one takes it away.
 */
const pin = z
  .array(z.number(OFF_THE_PLAN).min(-1e9, OFF_THE_PLAN).max(1e9, OFF_THE_PLAN))
  .refine(({ length }) => length === 0 || length === 2, OFF_THE_PLAN)
  .optional();

/** To spread into what is stored or sent, which has no such field without a spot. */
export const pinOf = ({ pin }: { pin?: number[] }) => (pin?.length ? { pin } : {});

export const answer = cell.extend({ term: whole.nullable(), skipped: flag, comment: text, pin });
export type Answer = z.output<typeof answer>;

const described = named.extend({ description: text });

const priorityBrief = z.object({
  method: z.enum(["order", "pairwise"]),
  /** By name, so that they don't give the lead's order away. */
  criteria: z.array(described).max(LIMITS.criteria),
});
export type PriorityBrief = z.output<typeof priorityBrief>;

const followUp = z.object({
  /** The round whose ratings carry over. */
  round: z.int(),
  /** "again" shows what the panel said before. "missing" asks each only what they haven't answered, and shows nothing. */
  kind: z.enum(["again", "missing"]).default("again"),
  /** What is asked of a designer who is in no share. */
  cells: z.array(cell),
  /** The seats that are asked only some of those cells. An anonymous round has none: they would mark the sheets. */
  shares: rowsOf({ seats: z.array(id), cells: z.array(cell) }).default([]),
});
export type FollowUp = z.output<typeof followUp>;

/** What a round asks, frozen when it opens. */
export const BRIEF = defineFormat(
  "A round's brief",
  z.object({
    scale,
    criteria: z.array(described.extend({ direction })).max(LIMITS.criteria),
    layouts: rowsOf({
      ...named.shape,
      ...figure.shape,
      /** What designers see in place of its name, such as "Option C". */
      alias: text.nullable().default(null),
      /** The departments that stand elsewhere than today. Null where that is hidden, or can't be told. */
      moved: z.array(text).nullable().default(null),
      /** Empty unless the lead lets designers see them. */
      measures: rowsOf({ name: text, value: number, unit: text.optional() }),
    }).max(LIMITS.layouts),
    departments: legend,
    /** Null where nobody had described it, and in version 1. */
    hall: hall.nullable(),
    /** What the flows on designers' plans follow from. Null where they are hidden, or there are none. */
    traffic: plant.pick({ distance: true, flows: true }).nullable().default(null),
    priorities: priorityBrief.nullable(),
    /** Set where it asks about some cells only, and the rest carry over from an earlier round. */
    followUp: followUp.nullable(),
  }),
  [z.looseObject({}).transform((first) => ({ ...first, hall: null }))],
);
export type Brief = DocumentOf<typeof BRIEF>;

/** The seat's id and name; in an anonymous round, a random id that is kept nowhere else. */
const tallySheet = named.extend({
  weight: number.min(0),
  enteredByLead: flag,
  // A tally may hold 200,000, and checking the form of each id would double the time that reading it takes.
  ratings: z
    .array(answer.extend({ subjectId: text, criterionId: text }))
    .refine((all) =>
      all.every(({ term, skipped, comment }) => !(skipped && term !== null) && !comment.includes("\0")),
    ),
});
export type TallySheet = z.output<typeof tallySheet>;

/** The submitted ratings of a round, frozen as it closes. All that comes after reads this, never the sheets. */
export const TALLY = defineFormat(
  "A round's tally",
  z.object({
    anonymous: flag,
    sheets: z.array(tallySheet),
    /** An anonymous round's comments. They stand apart, or one that gave its writer away would name a whole sheet. */
    unsigned: z.array(cell.extend({ comment: text, pin })),
    /** By name, also in an anonymous round: who took part is no secret. */
    submitted: z.array(text),
    absent: z.array(text),
  }),
);
export type Tally = DocumentOf<typeof TALLY>;
export type UnsignedComment = Tally["unsigned"][number];
