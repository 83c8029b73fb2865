import type { Trade } from "./questions";

export const RATIO_FORMS = ["balanced", "published"] as const;
export type RatioForm = (typeof RATIO_FORMS)[number];

/**
 * How many times as much a unit of the stake that gets worse matters as a unit of the one that gets better.
 * Who gives 10 for 7 values a unit of what they gain more, so it is 7/10, and both sides of the trade score the
 * same. Chen and Sha enter 10/7.
 */
export function tradeRatio({ loss, gain }: Trade, form: RatioForm = "balanced"): number {
  return form === "balanced" ? gain / loss : loss / gain;
}

/** The matrix of `count` stakes. A pair that isn't settled yet holds 1. */
export function pairwiseMatrix(count: number, settled: Trade[], form?: RatioForm): number[][] {
  const matrix = Array.from({ length: count }, () => Array<number>(count).fill(1));
  for (const trade of settled) {
    matrix[trade.worse]![trade.better] = tradeRatio(trade, form);
    matrix[trade.better]![trade.worse] = 1 / tradeRatio(trade, form);
  }
  return matrix;
}
