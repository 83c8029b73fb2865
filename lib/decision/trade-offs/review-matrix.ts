import { geometricMeans } from "../weights/priority-vector";
import { type Spearman, spearman } from "./spearman";

export interface Review {
  /**
   * - `consistent`: nothing needed repair.
   * - `survived`: the repair kept the order of the judgments, by a significant rank correlation.
   * - `ask-again`: it didn't.
   * - `untested`: there are too few cells, or too few different ones, to tell. The person decides.
   */
  verdict: "consistent" | "survived" | "ask-again" | "untested";
  revised: number[][];
  /** Between the upper triangles as given and as revised. */
  spearman: Spearman | null;
  /** For a unit of each stake. They sum to 1. */
  weights: number[];
}

const SIGNIFICANCE = 0.05;

/** Chen and Sha's prior test, repair and posterior test of a pairwise matrix of positive numbers. */
export function reviewMatrix(matrix: number[][]): Review {
  const weights = geometricMeans(matrix);
  const revised = repairMatrix(matrix);
  if (isConsistent(matrix)) return { verdict: "consistent", revised, spearman: null, weights };

  const test = spearman(cellsToRank(matrix), cellsToRank(revised));
  if (!test || matrix.length < 4) return { verdict: "untested", revised, spearman: test, weights };
  return { verdict: test.p <= SIGNIFICANCE ? "survived" : "ask-again", revised, spearman: test, weights };
}

/** The prior test: any two rows have the same ratio in every column, as far as six digits show. */
export function isConsistent(matrix: number[][]): boolean {
  const [top = []] = matrix;
  return matrix.every((row) =>
    row.every((cell, at) => Math.abs(cell / top[at]! / (row[0]! / top[0]!) - 1) < 1e-5),
  );
}

/** Each cell becomes the geometric mean of its two rows' ratios, which is the ratio of their geometric means. */
export function repairMatrix(matrix: number[][]): number[][] {
  const means = geometricMeans(matrix);
  return means.map((row) => means.map((column) => row / column));
}

/** Rounded, so that cells which are equal but for the last bits tie. */
function cellsToRank(matrix: number[][]): number[] {
  return matrix.flatMap((row, at) => row.slice(at + 1)).map((cell) => Number(cell.toPrecision(7)));
}
