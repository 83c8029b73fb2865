import { db } from "@/lib/platform/database/client";
import { requireRole } from "../core/access";
import { defineUseCase, notFound } from "../core/use-case";
import { sheetCounts } from "./internal/progress";
import { inRound } from "./internal/round";

/** What a lead's page fetches again and again while designers rate. Counts only. */
export const countProgress = defineUseCase(inRound, async (caller, { projectId, roundId }) => {
  await requireRole(db(), caller, projectId, "lead");
  const counts = await sheetCounts(db(), projectId, roundId);
  if (counts.length === 0) throw notFound();
  return counts;
});
