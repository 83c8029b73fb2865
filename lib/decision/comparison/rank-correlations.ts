import type { ModelComparison } from "../analysis-types";
import type { ModelName } from "../models";
import { correlation } from "../statistics/correlation";
import { midRanks } from "../statistics/mid-ranks";
import { standardise } from "../statistics/standardise";
import type { RankingResult } from "../types";

/** Spearman's correlation, with ties at their mean position, for each pair of results. */
export function rankCorrelations(
  ran: { model: ModelName; result: RankingResult }[],
): ModelComparison["correlations"] {
  const layouts = ran[0]?.result.ranking.map(({ layout }) => layout) ?? [];
  const standard = ran.map(({ model, result: { ranking } }) => {
    if (ranking.every(({ rank }) => rank === 1)) return { model, zScores: null };
    const ranks = new Map(ranking.map(({ layout, rank }) => [layout, rank]));
    return { model, zScores: standardise(midRanks(layouts.map((layout) => ranks.get(layout)!))).zScores };
  });
  return standard.flatMap((a, at) =>
    standard.slice(at + 1).map((b) => ({
      a: a.model,
      b: b.model,
      value: a.zScores && b.zScores && correlation(a.zScores, b.zScores),
    })),
  );
}
