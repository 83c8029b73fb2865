import { z } from "zod";
import type { Settings } from "@/lib/decision/analysis-types";
import { MODEL_NAMES } from "@/lib/decision/models";
import type { Transaction } from "@/lib/platform/database/client";
import { id, prose } from "../../internal/fields";
import { latestRound } from "../../rounds/internal/round";
import { summaryOf } from "./analysis-document";

const criterion = z.string().max(200);
const integrated = z.boolean().optional();
const comparisons = z.union([
  z.literal("panel"),
  z.array(z.object({ a: criterion, b: criterion, ratio: z.number() })),
]);

export const settings = z.object({
  model: z.enum(MODEL_NAMES),
  weighting: z
    .discriminatedUnion("source", [
      z.object({ source: z.literal("order"), by: z.enum(["lead", "panel"]), integrated }),
      z.object({
        source: z.literal("points"),
        points: z.array(z.object({ criterion, points: z.number() })),
        integrated,
      }),
      z.object({ source: z.literal("digital-logic"), comparisons, integrated }),
      z.object({
        source: z.literal("ahp"),
        comparisons,
        method: z.enum(["geometric-mean", "eigenvector"]),
        integrated,
      }),
      z.object({ source: z.literal("entropy"), integrated }),
      z.object({ source: z.literal("critic"), integrated }),
    ])
    .optional(),
  thresholds: z.array(z.object({ criterion, indifference: z.number(), preference: z.number() })).optional(),
}) satisfies z.ZodType<Settings>;

export const leftOut = z.array(
  z.object({
    designer: id,
    reason: prose.trim().min(1, "Give a reason for each designer whose ratings you leave out."),
  }),
);

export type LeftOut = z.output<typeof leftOut>;

/** Those of the last analysis on the same round; before that, whatever makes use of what the round asked. */
export async function usualChoices(
  tx: Transaction,
  projectId: string,
): Promise<{ settings: Settings; leftOut: LeftOut }> {
  const round = await latestRound(tx, projectId);
  const last = await tx.analysis.findFirst({
    where: { projectId },
    select: { summary: true, roundId: true },
    orderBy: { number: "desc" },
  });
  const summary = last && summaryOf(last);
  if (summary && last.roundId === (round?.id ?? null))
    return { settings: summary.settings, leftOut: summary.leftOut };
  // A follow-up goes on from the round before, but who is left out must be decided anew.
  const goesOn = summary && (round?.brief.followUp ?? last.roundId === null);
  return {
    settings: goesOn ? summary.settings : firstSettings(round?.brief.priorities?.method),
    leftOut: [],
  };
}

function firstSettings(asked: "order" | "pairwise" | undefined): Settings {
  if (asked === "order") return { model: "max-min", weighting: { source: "order", by: "panel" } };
  if (asked === "pairwise") {
    return {
      model: "weighted-sum",
      weighting: { source: "ahp", comparisons: "panel", method: "geometric-mean" },
    };
  }
  return { model: "max-min" };
}
