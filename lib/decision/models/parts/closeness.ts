import type { Column, Step } from "../../types";
import { valueRange } from "../../value-range";

export interface Closeness {
  fromIdeal: number[];
  fromAntiIdeal: number[];
  scores: number[];
}

/**
 * Euclidean distances from the best and the worst value of every column, with the weight inside the square,
 * and the score D- / (D+ + D-).
 */
export function closeness(columns: Pick<Column, "values" | "direction">[], weights: number[]): Closeness {
  const size = columns[0]?.values.length ?? 0;
  const fromIdeal = new Array<number>(size).fill(0);
  const fromAntiIdeal = new Array<number>(size).fill(0);
  for (let at = 0; at < columns.length; at++) {
    const { values } = columns[at]!;
    const { worst, best } = valueRange(columns[at]!);
    const weight = weights[at]!;
    for (let row = 0; row < size; row++) {
      const short = weight * (values[row]! - best);
      const ahead = weight * (values[row]! - worst);
      fromIdeal[row]! += short * short;
      fromAntiIdeal[row]! += ahead * ahead;
    }
  }
  return withScores(fromIdeal.map(Math.sqrt), fromAntiIdeal.map(Math.sqrt));
}

export function withScores(fromIdeal: number[], fromAntiIdeal: number[]): Closeness {
  const scores = fromAntiIdeal.map((distance, row) => distance / (distance + fromIdeal[row]!));
  return { fromIdeal, fromAntiIdeal, scores };
}

export function closenessStep(
  { fromIdeal, fromAntiIdeal, scores }: Closeness,
  ideals = "The ideal has the best value of every criterion, and the anti-ideal the worst.",
): Step {
  return {
    title: "Distances and scores",
    explanation: `${ideals} The score is the distance from the anti-ideal, as a share of both distances.`,
    table: [
      { name: "From the ideal", values: fromIdeal },
      { name: "From the anti-ideal", values: fromAntiIdeal },
      { name: "Score", values: scores },
    ],
  };
}
