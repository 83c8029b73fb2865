import type { Transaction } from "@/lib/platform/database/client";
import type { Analysis, Project } from "@/lib/platform/database/generated/client";
import { ANALYSIS } from "@/lib/record/analysis";
import { EMPTY_HALL, type Hall } from "@/lib/record/hall";
import { entriesOf, readEntry } from "@/lib/record/trail/entry";
import { type AnalysisView, showAnalysis } from "@/lib/report/analysis-view";
import { plantOf, withDrawings } from "../../contents";

export async function analysisView(
  tx: Transaction,
  project: Project,
  analysis: Analysis,
): Promise<AnalysisView> {
  const { id, projectId, hash, createdAt, createdBy, revision } = analysis;
  const {
    plant = null,
    isHallDescribed,
    businessCase = null,
    ...document
  } = ANALYSIS.read(analysis.document);
  const hall = plant ? (isHallDescribed ? plant.hall : null) : await scaleAt(tx, projectId, createdAt);
  const layouts = await withDrawings(tx, projectId, document.layouts);
  const current = revision === project.revision;
  return {
    id,
    hash,
    createdAt,
    createdBy,
    current,
    hall,
    plant,
    businessCase,
    ...showAnalysis(document, layouts),
  };
}

/** Version 1 of the analysis doesn't hold its hall. For its scale, the edits made since are undone from the trail. */
async function scaleAt(tx: Transaction, projectId: string, at: Date): Promise<Hall | null> {
  const edits = await tx.auditEntry.findMany({
    where: { projectId, action: { in: ["plant.edited", "hall.edited"] } },
    orderBy: { number: "desc" },
  });
  let { cellSize, unit } = (await plantOf(tx, projectId)).hall;
  const later = edits.filter((edit) => edit.at > at).map(readEntry);
  for (const { payload } of entriesOf(later, "plant.edited", "hall.edited")) {
    const { cellSize: size, unit: word } = payload.changes;
    if (typeof size?.from === "number") cellSize = size.from;
    if (word?.from === "m" || word?.from === "ft") unit = word.from;
  }
  // A scale bar for the default size would be a guess.
  const isGiven = cellSize !== EMPTY_HALL.cellSize || edits.some((edit) => edit.at <= at);
  return isGiven ? { ...EMPTY_HALL, cellSize, unit } : null;
}
