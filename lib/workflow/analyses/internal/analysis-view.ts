import type { Transaction } from "@/lib/platform/database/client";
import type { Analysis, Project } from "@/lib/platform/database/generated/client";
import { withDrawings } from "../../layouts/internal/floor-plans";
import { documentOf } from "./analysis-document";

/** An analysis for a page: its results as stored, without the single ratings. */
export async function analysisView(tx: Transaction, project: Project, analysis: Analysis) {
  const { inputs, result, baseline, panel, layouts, departments, settings } = documentOf(analysis);
  const drawn = await withDrawings(tx, project.id, layouts);
  const drawings = new Map(drawn.map(({ name, drawing }) => [name, drawing]));
  const byBaseline = new Map(baseline?.ranking.map((placing) => [placing.layout, placing]));
  return {
    id: analysis.id,
    number: analysis.number,
    hash: analysis.hash,
    createdAt: analysis.createdAt,
    createdBy: analysis.createdBy,
    current: analysis.revision === project.revision,
    model: settings.model,
    methodVersion: result.methodVersion,
    weights: result.weights,
    notices: result.notices,
    workings: result.workings,
    baselineCriterion: baseline?.criterion ?? null,
    ranking: result.ranking.map((placing) => ({
      ...placing,
      baseline: byBaseline.get(placing.layout) ?? null,
      drawing: drawings.get(placing.layout) ?? null,
    })),
    criteria: inputs.criteria.length,
    panel,
    departments,
  };
}

export type AnalysisView = Awaited<ReturnType<typeof analysisView>>;
