// Unsaved work in the two editors, as a lead's browser keeps it.
import { z } from "zod";
import { number, text } from "./fields";
import { floorPlan } from "./floor-plan";
import { defineFormat } from "./format";
import { box, point } from "./hall";

const PART_KINDS = ["yard", "aisle", "obstacle", "column", "fixed", "dock"] as const;
export type PartKind = (typeof PART_KINDS)[number];

/** A dock has no size. `code` is a dock's or a fixed department's. */
const part = point.extend({
  kind: z.enum(PART_KINDS),
  width: number,
  height: number,
  name: text,
  code: text,
});
export type Part = z.output<typeof part>;

/** The hall as one list of boxes. Its outline is what the yard's boxes leave of the whole. */
const hallDraft = z.object({ width: number, height: number, parts: z.array(part) });
export type HallDraft = z.output<typeof hallDraft>;

const layoutDraft = z.object({
  plan: floorPlan,
  /** While departments are moved as rectangles. A plan can't hold two that overlap, and would lose the lower one. */
  boxes: z.array(box.extend({ code: text })).nullable(),
});
export type LayoutDraft = z.output<typeof layoutDraft>;

/** `base` is the hash of what was stored when the work began. */
export const HALL_DRAFT = defineFormat("The unsaved hall", z.object({ base: text, value: hallDraft }));
export const LAYOUT_DRAFT = defineFormat("The unsaved layout", z.object({ base: text, value: layoutDraft }));
