import { invalidAt } from "@/lib/common/errors";
import { listOf, quote } from "@/lib/common/wording";
import type { Chart, Objectives, TradeOffsProblem } from "@/lib/record/generators/problem";
import { checkChart, checkDistinct, checkList, checkSomeWeight } from "../charts";
import { arrangementOf, locationGridOf } from "../equal-locations/location-grid";

export function checkTradeOffs(problem: TradeOffsProblem): void {
  const locationGrid = locationGridOf(problem);
  checkObjectives(problem);
  if (problem.basis) arrangementOf(problem, locationGrid, problem.basis, "basis");
}

export function checkObjectives({ departments, objectives, weights, pairwise }: Objectives): void {
  const names = objectives.map(({ name }) => name);
  checkDistinct("objectives", names);
  for (const { name, chart, times } of objectives) {
    const place = `objective ${quote(name)}`;
    checkChart(`${place}, chart`, chart, departments.length);
    if (times === undefined) continue;
    const other = objectives[names.indexOf(times)];
    if (!other)
      throw invalidAt(
        `${place}, times`,
        `there is no objective ${quote(times)}. There are: ${listOf(names, 12)}.`,
      );
    if (other.times !== undefined)
      throw invalidAt(
        `${place}, times`,
        `${quote(times)} has "times" itself. Name an objective that hasn't.`,
      );
  }

  if (weights && pairwise) throw invalidAt("weights and pairwise", "give one of them, not both.");
  if (weights) {
    checkList("weights", weights, names.length, "objective");
    checkSomeWeight("weights", weights);
  }
  if (pairwise) checkPairwise(pairwise, names);
}

function checkPairwise(pairwise: Chart, names: string[]): void {
  checkChart("pairwise", pairwise, names.length, "objective");
  pairwise.forEach((row, i) =>
    row.forEach((cell, j) => {
      const place = `pairwise, row ${i + 1}, column ${j + 1}`;
      if (i === j && (cell ?? 1) !== 1) throw invalidAt(place, "an objective against itself must be 1.");
      if (i !== j && cell === null && pairwise[j]![i] === null)
        throw invalidAt(place, `${quote(names[i]!)} and ${quote(names[j]!)} are not compared.`);
    }),
  );
}
