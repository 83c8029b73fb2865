import { proportions, sum } from "@/lib/common/numbers";
import { quote } from "@/lib/common/wording";
import { type MatrixReview, reviewMatrix } from "@/lib/decision/trade-offs/matrix";
import type { Objectives } from "@/lib/record/generators/problem";
import type { WorkingTable } from "@/lib/record/generators/run";
import {
  bothWays,
  directionNotices,
  eachWay,
  formOf,
  pairAmounts,
  pairsOf,
  squareOf,
  withoutBlanks,
} from "../charts";
import { matrixTable } from "../generated";

interface Weighing {
  /** They sum to 1. */
  weights: number[];
  /** One for each objective. */
  charts: number[][][];
  /** Their weighted sum. */
  values: number[][];
  working: WorkingTable[];
  notices: string[];
}

export function weighObjectives(problem: Objectives): Weighing {
  const { departments, objectives, pairwise } = problem;
  const names = objectives.map(({ name }) => name);
  const matrix = pairwise?.map((row, i) => row.map((cell, j) => cell ?? 1 / (pairwise[j]![i] ?? 1)));
  const review = matrix && reviewMatrix(matrix);
  const weights = review?.weights ?? proportions(problem.weights ?? names.map(() => 1));
  const charts = objectiveCharts(problem);
  const values = weightedChart(charts, weights);

  const working: WorkingTable[] = [
    ...(matrix && review ? reviewTables(names, matrix, review) : []),
    {
      key: "weights",
      title: "Weights",
      explanation: `What a unit of each objective counts for. ${review ? "They are the geometric means of the matrix's rows, as shares of their sum." : "They sum to 1."}`,
      columns: names,
      rows: [{ label: "Weight", values: weights }],
    },
    {
      key: "pair-values",
      title: "Weighted chart",
      explanation:
        "The objectives' charts, each times its weight, added up: what a unit of distance between each pair costs.",
      ...matrixTable(departments, values),
    },
  ];
  const notices = [
    ...objectives.flatMap(({ name, chart }) => directionNotices(`The chart of ${quote(name)}`, chart)),
    ...(matrix && review ? reviewNotices(names, matrix, review) : []),
  ];
  return { weights, charts, values, working, notices };
}

function reviewTables(
  names: string[],
  matrix: number[][],
  { verdict, revised, spearman }: MatrixReview,
): WorkingTable[] {
  const consistent = verdict === "consistent";
  const tables: WorkingTable[] = [
    {
      key: "pairwise",
      title: "Pairwise matrix",
      explanation: `How many times as much a unit of each row's objective matters as a unit of each column's. It is ${consistent ? "consistent" : "not consistent: some two rows are not in one ratio throughout"}.`,
      ...matrixTable(names, matrix),
    },
  ];
  if (consistent) return tables;
  tables.push({
    key: "revised",
    title: "Revised matrix",
    explanation:
      "Each cell is the geometric mean of the ratios between its two objectives' rows. This one is consistent.",
    ...matrixTable(names, revised),
  });
  if (!spearman) return tables;
  tables.push({
    key: "rank-correlation",
    title: "How much of the judgment survived",
    explanation: `Spearman's rank correlation between the two matrices' upper triangles, and the ${spearman.exact ? "exact" : "approximate"} chance of one so high by luck.`,
    columns: ["Correlation", "One-sided p"],
    rows: [{ label: "Spearman", values: [spearman.correlation, spearman.p] }],
  });
  return tables;
}

function reviewNotices(names: string[], matrix: number[][], { verdict }: MatrixReview): string[] {
  const notices: string[] = [];
  // 0.13 is how 1/8 gets typed.
  const lopsided = pairsOf(names.length).find(
    ([i, j]) => Math.abs(matrix[i]![j]! * matrix[j]![i]! - 1) > 0.05,
  );
  if (lopsided) {
    const pair = lopsided.map((at) => quote(names[at]!)).join(" and ");
    notices.push(
      `The two pairwise cells of ${pair} are not each other's reciprocals. Both were used as given.`,
    );
  }
  if (verdict === "ask-again")
    notices.push(
      "The trade-offs contradict each other so much that the weights don't reflect them. Go through them again.",
    );
  if (verdict === "untested")
    notices.push(
      "The trade-offs were revised to agree, and are too few or too alike to test. Check the revised matrix.",
    );
  return notices;
}

/** For each objective, what a unit of distance between each pair costs. */
export function objectiveCharts({ objectives }: Objectives): number[][][] {
  return objectives.map(({ chart, times }) => {
    const other = objectives.find(({ name }) => name === times);
    if (!other) return pairAmounts(chart);
    // A rate, such as a time for each trip, holds both ways if only one triangle gives it.
    const rates = formOf(chart) === "triangle" ? pairAmounts(chart) : withoutBlanks(chart);
    const amounts = eachWay(other.chart);
    return bothWays(squareOf(chart.length, (i, j) => rates[i]![j]! * amounts[i]![j]!));
  });
}

export function weightedChart(charts: number[][][], weights: number[]): number[][] {
  return squareOf(charts[0]!.length, (i, j) => sum(charts.map((chart, at) => weights[at]! * chart[i]![j]!)));
}
