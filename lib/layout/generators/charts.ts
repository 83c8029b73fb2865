import { invalidAt } from "@/lib/common/errors";
import { nameKey } from "@/lib/common/names";
import { sameValue } from "@/lib/common/numbers";
import { count, quote } from "@/lib/common/wording";
import type { Chart } from "@/lib/record/generators/problem";

/** A row and a column for each department, with 0 on the diagonal. */
export function squareOf(size: number, cell: (i: number, j: number) => number): number[][] {
  return Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => (i === j ? 0 : cell(i, j))),
  );
}

/** 1-2, 1-3, …, 2-3, … by position. */
export function pairsOf(size: number): [first: number, second: number][] {
  const pairs: [number, number][] = [];
  for (let i = 0; i < size; i++) for (let j = i + 1; j < size; j++) pairs.push([i, j]);
  return pairs;
}

export function withoutBlanks(chart: Chart): number[][] {
  return squareOf(chart.length, (i, j) => chart[i]![j] ?? 0);
}

export function formOf(chart: Chart): "symmetric" | "triangle" | "directed" {
  const cells = withoutBlanks(chart);
  const pairs = pairsOf(cells.length);
  if (pairs.every(([i, j]) => sameValue(cells[i]![j]!, cells[j]![i]!))) return "symmetric";
  const oneSided = pairs.every(([i, j]) => cells[i]![j] === 0) || pairs.every(([i, j]) => cells[j]![i] === 0);
  return oneSided ? "triangle" : "directed";
}

/** What goes each way. A symmetric chart says each pair's amount twice, so half of it goes each way. */
export function eachWay(chart: Chart): number[][] {
  const share = formOf(chart) === "symmetric" ? 0.5 : 1;
  return withoutBlanks(chart).map((row) => row.map((cell) => cell * share));
}

/** Each pair's amount, in both of its cells. */
export function pairAmounts(chart: Chart): number[][] {
  return bothWays(eachWay(chart));
}

export function bothWays(cells: number[][]): number[][] {
  return squareOf(cells.length, (i, j) => cells[i]![j]! + cells[j]![i]!);
}

/** Each pair once, for a solver that adds up every cell. */
export function upperTriangle(values: number[][]): number[][] {
  return squareOf(values.length, (i, j) => (i < j ? values[i]![j]! : 0));
}

export function directionNotices(title: string, chart: Chart): string[] {
  if (formOf(chart) !== "directed") return [];
  return [`${title} is not symmetric, so the two directions of each pair were added.`];
}

/** Each `place` is where in the problem to look, as a message names it. */
export function checkChart(place: string, chart: unknown[][], size: number, each = "department"): void {
  if (chart.length !== size)
    throw invalidAt(place, `it has ${count(chart.length, "row")}, and needs ${size}, one for each ${each}.`);
  chart.forEach((row, at) => checkList(`${place}, row ${at + 1}`, row, size, each));
}

export function checkList(place: string, list: unknown[], size: number, each = "department"): void {
  if (list.length !== size)
    throw invalidAt(place, `it has ${count(list.length, "value")}, and needs ${size}, one for each ${each}.`);
}

/** `key` says which names are the same. */
export function checkDistinct(place: string, names: string[], key = nameKey): void {
  const keys = names.map(key);
  const repeat = names.find((_, at) => keys.indexOf(keys[at]!) < at);
  if (repeat !== undefined)
    throw invalidAt(place, `two are named ${quote(repeat)}. Give each a name of its own.`);
}

export function checkSomeWeight(place: string, weights: number[]): void {
  if (!weights.some((weight) => weight > 0)) throw invalidAt(place, "at least one weight must be above 0.");
}
