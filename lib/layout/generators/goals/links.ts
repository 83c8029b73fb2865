import { invalidAt } from "@/lib/common/errors";
import { nameKey } from "@/lib/common/names";
import { listOf, quote } from "@/lib/common/wording";
import type { Chart, Goal } from "@/lib/record/generators/problem";
import type { Variable } from "@/lib/record/generators/set-ups";
import type { Closeness } from "@/lib/record/plant";
import { directionNotices, pairAmounts, pairsOf } from "../charts";
import { linkTruth, NEGATIVE, termAt, type Terms, VERY_HIGH } from "./terms";

export const LETTER_TERMS: Record<Closeness, string> = {
  A: VERY_HIGH,
  E: "High",
  I: "Medium",
  O: "Low",
  U: "Very low",
  X: NEGATIVE,
};

export interface Links {
  variable: Variable;
  /** Symmetric. Null where nothing was said. */
  terms: Chart<string>;
  /** Each pair's amount, if the goal came as numbers. */
  amounts: number[][] | null;
  notices: string[];
}

/** A goal's chart as terms, whether it came as terms, letters or numbers. */
export function linksOf(goal: Goal, terms: Terms): Links {
  const cells: Chart<string | number> = goal.links.map((row, i) =>
    row.map((cell, j) => (i === j || (typeof cell === "string" && /^[\s\-–—]*$/.test(cell)) ? null : cell)),
  );
  const numeric = (cells: Chart<string | number>): cells is Chart =>
    cells.every((row) => row.every((cell) => typeof cell !== "string"));
  if (numeric(cells)) return fromNumbers(goal, cells, terms.quantitative);
  return fromWords(goal, cells, terms[goal.variable ?? "qualitative"]);
}

/** The largest amount stands at the top of the universe and 0 at the bottom. Each takes the nearest point's term. */
function fromNumbers(goal: Goal, chart: Chart, variable: Variable): Links {
  const amounts = pairAmounts(chart);
  const largest = amounts.reduce((most, row) => Math.max(most, ...row), 0) || 1;
  const { universe } = variable;
  const pointTerms = universe.map((_, point) => termAt(variable, point));
  const termFor = (amount: number) => {
    if (amount < 0) return NEGATIVE;
    const scaled = universe[0]! + (amount / largest) * (universe.at(-1)! - universe[0]!);
    return pointTerms[
      universe.findIndex((point, at) => scaled < (point + (universe[at + 1] ?? Infinity)) / 2)
    ]!;
  };
  const notices = directionNotices(`The chart of ${quote(goal.name)}`, chart);
  if (goal.variable === "qualitative" && amounts.flat().some((amount) => amount !== 0))
    notices.push(`The links of ${quote(goal.name)} are numbers, so they took the quantitative terms.`);
  const terms = amounts.map((row, i) => row.map((amount, j) => (i === j ? null : termFor(amount))));
  return { variable, terms, amounts, notices };
}

function fromWords({ name }: Goal, chart: Chart<string | number>, variable: Variable): Links {
  const known = [...new Set([...Object.keys(variable.terms), NEGATIVE])];
  const letters = Object.entries(LETTER_TERMS).filter(([, term]) => known.includes(term));
  const byKey = new Map([
    ...letters.map(([letter, term]) => [nameKey(letter), term] as const),
    ...known.map((term) => [nameKey(term), term] as const),
  ]);
  const termIn = (i: number, j: number) => {
    const cell = chart[i]![j] ?? null;
    if (cell === null) return null;
    const place = `goal ${quote(name)}, links, row ${i + 1}, column ${j + 1}`;
    if (typeof cell === "number")
      throw invalidAt(
        place,
        `${cell} is a number, but other links are text. Use one kind, and numbers without quotes.`,
      );
    const term = byKey.get(nameKey(cell));
    if (term !== undefined) return term;
    const choices = listOf([...known, ...letters.map(([letter]) => letter)], 30);
    throw invalidAt(place, `${quote(cell)} is not a term. Use one of: ${choices}.`);
  };

  // A wish to keep a pair apart outweighs any other.
  const strength = (term: string) => (term === NEGATIVE ? 2 : linkTruth(variable, term));
  const terms: Chart<string> = chart.map((row) => row.map(() => null));
  let differing = false;
  for (const [i, j] of pairsOf(chart.length)) {
    const [there, back] = [termIn(i, j), termIn(j, i)];
    const differs = there !== null && back !== null && there !== back;
    terms[i]![j] = terms[j]![i] = differs && strength(back) > strength(there) ? back : (there ?? back);
    differing ||= differs;
  }
  const notice = `The chart of ${quote(name)} is not symmetric, so each pair took the stronger of its two terms, and Negative above all.`;
  return { variable, terms, amounts: null, notices: differing ? [notice] : [] };
}
