import { unlessRefused, UserError } from "@/lib/common/errors";
import {
  type AnalysisSettings,
  type Column,
  type DecisionInputs,
  eachRating,
} from "@/lib/record/decision-inputs";
import type { Scale, Triangle } from "@/lib/record/scale";
import { firstOf } from "../placings";
import { mainRankingOf, winnersIn, withAnswersHeld } from "../rank";
import { crispValue } from "../scales";
import { sortLayouts } from "../table";
import { cellConsensus } from "./agreement";

interface DecisiveCell {
  layout: string;
  criterion: string;
  /** The term that does it, and who would then come first. */
  term: string;
  winners: string[];
}

/** Table cells ranked in all, so that a page can wait for it. DEA solves a programme for each layout. */
const BUDGET = 1_500_000;

/**
 * The cells where the whole panel choosing the lowest, or the highest, term that any of them chose would
 * win or lose that layout the first place. A cell that only moves the weights, as the last layout's do under max-min,
 * is no dispute worth settling. In a large project only the most disputed are tried, and `untried` counts the rest.
 */
export function decisiveCells(
  inputs: DecisionInputs,
  asked: AnalysisSettings,
): { cells: DecisiveCell[]; untried: number } {
  const { scale } = inputs;
  const { table: given, priorities, modelInput, result: main } = mainRankingOf(inputs, asked);
  const table = sortLayouts(given);
  const settings = withAnswersHeld(asked, main);
  const first = firstOf(main.ranking);

  const split = spreadsOf(inputs)
    .map((cell) => ({ ...cell, agreement: cellConsensus(cell.counts) ?? 1 }))
    .filter(({ agreement }) => agreement < 1)
    .sort((a, b) => a.agreement - b.agreement);
  const cost =
    2 * table.layouts.length * table.columns.length * (settings.model === "dea" ? table.layouts.length : 1);
  const tried = split.slice(0, Math.max(1, Math.floor(BUDGET / cost)));

  const cells = tried.flatMap(({ layout, criterion, counts }) => {
    const row = table.layouts.indexOf(layout);
    const chosen = scale.terms.filter((_, term) => counts[term]);
    for (const { name, triangle } of [...chosen.slice(0, 1), ...chosen.slice(-1)]) {
      const columns = table.columns.map((column) =>
        column.name === criterion ? withCell(column, row, triangle, scale) : column,
      );
      // A term worth 0 can be more than a ratio model takes.
      const result = unlessRefused(() =>
        winnersIn({ ...table, columns }, settings, priorities, modelInput.model),
      );
      const winners = result instanceof UserError ? first : result;
      if (winners.includes(layout) !== first.includes(layout))
        return { layout, criterion, term: name, winners };
    }
    return [];
  });
  return { cells, untried: split.length - tried.length };
}

/** How many chose each term, for each cell in the order of its first rating. */
function spreadsOf({ layouts, ratings, scale }: DecisionInputs) {
  const spreads: { layout: string; criterion: string; counts: number[] }[] = [];
  const rows = new Map(layouts.map((layout) => [layout, new Map<string, number[]>()]));
  for (const { layout, criterion, term } of eachRating(ratings)) {
    const row = rows.get(layout)!;
    let counts = row.get(criterion);
    if (!counts) {
      row.set(criterion, (counts = scale.terms.map(() => 0)));
      spreads.push({ layout, criterion, counts });
    }
    if (term !== null) counts[term]!++;
  }
  return spreads;
}

/** An estimate follows its crisp value by as much as the ratings are trusted. */
function withCell(column: Column, row: number, triangle: Triangle, scale: Scale): Column {
  const { values, triangles, estimate } = column;
  const value = crispValue(triangle, scale);
  const changed = { ...column, values: values.with(row, value), triangles: triangles?.with(row, triangle) };
  if (!estimate) return changed;
  const width = (list: number[]) => Math.max(...list) - Math.min(...list);
  const trust = Math.min(1, width(estimate.values) / width(values) || 1);
  const moved = estimate.values[row]! + trust * (value - values[row]!);
  return { ...changed, estimate: { ...estimate, values: estimate.values.with(row, moved) } };
}
