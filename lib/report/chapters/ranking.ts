import { sameValue, sum } from "@/lib/common/numbers";
import { count, listOf } from "@/lib/common/wording";
import { percent } from "@/lib/decision/wording/values";
import type { AnalysisSettings, Weighting } from "@/lib/record/decision-inputs";
import { costsInWords, formatScore, rivalInWords, scoreRange, scoreScale, sideBySide } from "../findings";
import { plainly } from "../plainly";
import { type Chapter, figure, formatShare, type Report, type ReportTable } from "../report";

export function rankingChapter({ analysis, recommended }: Report): Chapter & { table: ReportTable } {
  const { ranking, baselineCriterion } = analysis;
  const scores = ranking.map(({ score }) => score);
  const [lowest, highest] = [Math.min(0, ...scores), Math.max(...scores)];
  const costs = costsInWords(analysis);
  const byCost = baselineCriterion
    ? [
        { title: baselineCriterion, width: 3.4, figures: true },
        { title: "Rank by cost alone", width: 1.9, figures: true },
      ]
    : [];
  return {
    title: "Ranking",
    lead: `${scoreScale(analysis)} The recommended layout is shaded.${
      baselineCriterion ? ` The last column ranks by ${baselineCriterion} alone.` : ""
    }`,
    table: {
      label: "Ranking",
      columns: [
        { title: "Layout", width: 7 },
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
          ...(baseline
            ? [{ value: baseline.score, text: costs.get(layout)! }, figure(baseline.rank, String)]
            : []),
        ],
      })),
    },
  };
}

export function weightsChapter({ analysis: { weights, settings, notices } }: Report): Chapter {
  const notes = notices.map(plainly);
  if (weights.length === 0)
    return { title: "Weights", lead: "The model has no one set of weights for all layouts.", notes };
  const total = sum(weights.map(({ weight }) => weight));
  const highest = Math.max(...weights.map(({ weight }) => weight));
  const differ = !sameValue(total, 1);
  return {
    title: "Weights",
    lead: `How much each criterion counts. ${origin(settings)}`,
    table: {
      label: "Weights",
      columns: [
        { title: "Criterion", width: 5 },
        { title: "Share", width: 4, figures: true },
        ...(differ ? [{ title: "Weight in the score", width: 2, figures: true }] : []),
      ],
      rows: weights.map(({ criterion, weight }) => ({
        cells: [
          criterion,
          { ...figure(weight / total, percent), bar: weight / highest },
          ...(differ ? [figure(weight, formatScore)] : []),
        ],
      })),
    },
    notes,
  };
}

function origin({
  model,
  answers = [],
  weighting = { source: "order", by: "lead" },
}: AnalysisSettings): string {
  if (model === "max-min")
    return `The model chose the weights, keeping to the order of importance that follows from ${source(weighting)}.`;
  const blended = weighting.integrated ? " They were then multiplied by the entropy weights." : "";
  const by = listOf([...new Set(answers.flatMap(({ by }) => by ?? []))]);
  const asked = model === "best-bet" && by ? ` Then ${by} answered questions on what matters most.` : "";
  return `The weights follow from ${source(weighting)}.${blended}${asked}`;
}

/** A reader outside the project needs to know whose judgement the weights are, if anyone's. */
function source(weighting: Weighting): string {
  switch (weighting.source) {
    case "order":
      return `how the ${weighting.by} ranked the criteria`;
    case "points":
      return "the points that the lead gave each criterion";
    case "digital-logic":
    case "ahp":
      return `the ${weighting.comparisons === "panel" ? "panel" : "lead"}'s comparisons of the criteria in pairs (${weighting.source === "ahp" ? "AHP" : "digital logic"})`;
    case "trade-offs":
      return "how much of one criterion the lead would give up for more of another";
    case "entropy":
      return "how much the layouts differ on each criterion (entropy)";
    case "critic":
      return "how much the criteria vary and conflict (CRITIC)";
  }
}

const CONTENDERS = 5;

export function surenessChapter({ analysis: { verdict, robustness, maxMin }, recommended }: Report): Chapter {
  const { acceptability, draws, notices } = robustness;
  const contenders = acceptability
    .map(({ layout, shares }) => ({ layout, first: shares[0] ?? 0 }))
    .sort((a, b) => b.first - a.first)
    .filter(({ layout, first }, place) => layout === recommended.layout || (first > 0 && place < CONTENDERS));
  const chapter = {
    title: "How sure the result is",
    lead: verdict.headline,
    points: verdict.reasons,
    notes: maxMin ? [maxMin, ...notices] : notices,
  };
  // A single draw varied nothing, and is no evidence.
  if (draws <= 1) return chapter;
  return {
    ...chapter,
    table: {
      label: "How often each comes first",
      columns: [
        { title: "Layout", width: 1 },
        { title: `How often first, in ${draws.toLocaleString("en")} repeats`, width: 1, figures: true },
      ],
      rows: contenders.map(({ layout, first }) => ({
        marked: layout === recommended.layout,
        cells: [layout, { ...figure(first, percent), bar: first }],
      })),
    },
  };
}

export function weightRangesChapter({ analysis: { robustness } }: Report): Chapter | null {
  if (robustness.weightRanges.length === 0) return null;
  return {
    title: "How far each weight can move",
    lead: "The first place holds while one weight's share moves within its range, and the others keep their proportions.",
    table: {
      label: "How far each weight can move",
      columns: [
        { title: "Criterion", width: 4 },
        ...["Share", "From", "To"].map((title) => ({ title, width: 1.4, figures: true })),
        { title: "Who then comes first", width: 4.4 },
      ],
      rows: robustness.weightRanges.map(({ criterion, weight, from, to, below, above }) => ({
        cells: [
          criterion,
          ...[weight, from, to].map((value) => figure(value, formatShare)),
          [below && `Below: ${below}`, above && `Above: ${above}`].filter(Boolean).join("\n") || "No change",
        ],
      })),
    },
  };
}

export type Contrast = Pick<Report, "analysis" | "recommended" | "rival">;

export function contrastChapter({ analysis, recommended, rival }: Contrast): Chapter | null {
  if (!rival) return null;
  const both = [recommended, rival];
  const rows = sideBySide(analysis, [recommended.layout, rival.layout]);
  const [ahead, behind] = both.map((_, side) => rows.filter(({ sides }) => sides[side]?.better).length);
  const rated = analysis.table.columns.some(({ triangles }) => triangles);
  const other = rivalInWords(analysis, recommended, rival);
  return {
    title: `Against ${other}`,
    lead: `The recommended layout is ahead of ${rival.layout} on ${ahead || "none"} of ${count(rows.length, "criterion", "criteria")}, and behind on ${behind || "none"}. The better value is in bold.${rated ? " Beside a rating stands the panel's mean, as a number from 0 to 1." : ""}`,
    table: {
      label: `Against ${other}`,
      columns: [
        { title: "Criterion", width: 5 },
        ...both.map(({ layout }) => ({ title: layout, width: 4, figures: true })),
      ],
      rows: [
        ...rows.map(({ criterion, sides }) => ({ cells: [criterion, ...sides] })),
        {
          cells: [`Score (${scoreRange(analysis)})`, ...both.map(({ score }) => figure(score, formatScore))],
          marked: true,
        },
      ],
    },
  };
}
