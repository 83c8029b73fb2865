import { marksOf, recommendedIn } from "@/lib/decision/marks";
import { findingsInWords } from "@/lib/decision/wording";
import { maxMinInWords } from "@/lib/decision/wording/max-min";
import type { Drawing } from "@/lib/layout/drawing/outlines";
import type { AnalysisDocument } from "@/lib/record/analysis";
import type { BusinessCase } from "@/lib/record/business-case";
import type { Hall } from "@/lib/record/hall";
import type { Plant } from "@/lib/record/plant";

/** An analysis for a page: its results in words, and the pooled table in place of the single ratings. */
export function showAnalysis(
  document: AnalysisDocument,
  layouts: { name: string; drawing: Drawing | null; pictureHash: string | null }[],
) {
  const { result, comparison, robustness, verdict } = findingsInWords(document);
  const { projectId, number, table, baseline, panel, departments, settings, seed } = document;
  const figures = new Map(layouts.map((layout) => [layout.name, layout]));
  const byBaseline = new Map(baseline.ranking.map((placing) => [placing.layout, placing]));
  const dominated = new Map(comparison.dominated.map(({ layout, by }) => [layout, by]));
  const { inputs, settlement = null } = document;
  const odds = new Map(settlement?.layouts.map(({ layout, ...odds }) => [layout, odds]));
  const marks = marksOf(document);
  return {
    projectId,
    number,
    settings,
    seed: settlement?.seed ?? seed,
    methodVersion: result.methodVersion,
    weights: result.weights,
    notices: result.notices,
    workings: result.workings,
    baselineCriterion: baseline.criterion,
    ranking: result.ranking.map((placing) => ({
      ...placing,
      baseline: byBaseline.get(placing.layout) ?? null,
      dominatedBy: dominated.get(placing.layout) ?? null,
      odds: odds.get(placing.layout) ?? null,
      marks: marks.filter(({ layout }) => layout === placing.layout).map(({ words }) => words),
      drawing: figures.get(placing.layout)?.drawing ?? null,
      pictureHash: figures.get(placing.layout)?.pictureHash ?? null,
    })),
    recommended: recommendedIn(result.ranking, marks).layout,
    /** The layout that the verdict sets against its winner, if it names one. */
    rival: settlement?.rival ?? rivalIn(document),
    maxMin: maxMinInWords(document, marks),
    settlement,
    layouts: document.layouts.map(({ id, name }) => ({ id, name })),
    criteria: inputs.criteria.map((criterion, at) => ({
      id: document.criteria[at]?.id ?? "",
      name: criterion.name,
      kind: criterion.kind,
      unit: criterion.kind === "measured" ? criterion.unit : undefined,
    })),
    scale: inputs.scale,
    table,
    comparison,
    robustness,
    verdict,
    panel,
    departments,
  };
}

/** Version 1 of the analysis holds only the sentence. */
function rivalIn({ verdict: { headline }, table }: AnalysisDocument): string | null {
  if (typeof headline !== "string") return "rival" in headline ? headline.rival : null;
  return (
    table.layouts.find((layout) => headline.endsWith(`the race with ${layout} is too close to call.`)) ?? null
  );
}

export interface AnalysisView extends ReturnType<typeof showAnalysis> {
  id: string;
  hash: string;
  createdAt: Date;
  createdBy: string;
  /** False once an input has changed. */
  current: boolean;
  /** As it was when the analysis ran. Null if nobody had described it. */
  hall: Hall | null;
  /** Likewise. An analysis of version 1 has neither. */
  plant: Plant | null;
  businessCase: BusinessCase | null;
}
