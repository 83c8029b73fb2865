import { z } from "zod";
import type { Settings } from "@/lib/decision/analysis-types";
import { MODEL_NAMES } from "@/lib/decision/models";
import type { Transaction } from "@/lib/platform/database/client";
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

/** Those of the last analysis on the same round; before that, whatever makes use of what the round asked. */
export async function usualSettings(tx: Transaction, projectId: string): Promise<Settings> {
  const round = await latestRound(tx, projectId);
  const last = await tx.analysis.findFirst({
    where: { projectId },
    select: { summary: true, roundId: true },
    orderBy: { number: "desc" },
  });
  if (last && (last.roundId === null || last.roundId === round?.id)) return summaryOf(last).settings;
  const asked = round?.brief.priorities?.method;
  if (asked === "order") return { model: "max-min", weighting: { source: "order", by: "panel" } };
  if (asked === "pairwise") {
    return {
      model: "weighted-sum",
      weighting: { source: "ahp", comparisons: "panel", method: "geometric-mean" },
    };
  }
  return { model: "max-min" };
}
