import { MODELS } from "@/lib/decision/models";
import { formatMeasure } from "@/lib/wording";
import { type Chapter, figure, type ReportTable } from "../chapter";
import { formatScore } from "../findings";
import type { Report } from "../report";

export function rankingChapter({ analysis, recommended }: Report): Chapter & { table: ReportTable } {
  const { ranking, baselineCriterion, settings } = analysis;
  const scores = ranking.map(({ score }) => score);
  const [lowest, highest] = [Math.min(0, ...scores), Math.max(...scores)];
  const byCost = baselineCriterion
    ? [
        { title: baselineCriterion, width: 2.8, figures: true },
        { title: "Rank on that alone", width: 1.9, figures: true },
      ]
    : [];
  return {
    title: "Ranking",
    lead: `A ${MODELS[settings.model].lowerIsBetter ? "lower" : "higher"} score is better. The recommended layout is shaded.${
      baselineCriterion ? ` Beside the ranking stands the one by ${baselineCriterion} alone.` : ""
    }`,
    table: {
      label: "Ranking",
      columns: [
        { title: "Layout", width: 6 },
        { title: "Rank", width: 1.2, figures: true },
        { title: "Score", width: 4, figures: true },
        ...byCost,
      ],
      rows: ranking.map(({ layout, rank, score, baseline }) => ({
        marked: layout === recommended.layout,
        cells: [
          layout,
          figure(rank, String),
          { ...figure(score, formatScore), bar: (score - lowest) / (highest - lowest || 1) },
          ...(baseline ? [figure(baseline.score, formatMeasure), figure(baseline.rank, String)] : []),
        ],
      })),
    },
  };
}
