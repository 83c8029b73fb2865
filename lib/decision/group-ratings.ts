import { Problem } from "@/lib/problem";
import type { DecisionInputs, Rating } from "./types";

/** Each designer's term for one cell. */
type Answers = Map<string, Rating["term"]>;

/** Answers by rated criterion, then by layout. Every cell is there, answered or not. */
export type RatingsByCell = Map<string, Map<string, Answers>>;

/** Sorts the ratings into their cells, refusing any that fits no cell or repeats a designer's answer. */
export function groupRatings({ layouts, criteria, scale, ratings }: DecisionInputs): RatingsByCell {
  const cells: RatingsByCell = new Map();
  for (const { name, kind } of criteria) {
    if (kind === "rated") cells.set(name, new Map(layouts.map((layout) => [layout, new Map()])));
  }

  for (const rating of ratings) {
    const { designer, layout, criterion, term } = rating;
    const column = cells.get(criterion);
    if (!column) {
      const measured = criteria.some(({ name }) => name === criterion);
      throw refusal(
        rating,
        measured ? "that criterion is measured, not rated" : "there is no such criterion",
      );
    }
    const answers = column.get(layout);
    if (!answers) throw refusal(rating, "there is no such layout");
    if (term !== null && !scale.terms[term]) throw refusal(rating, "the term is not on the scale");
    if (answers.has(designer)) throw refusal(rating, "it is given twice");
    answers.set(designer, term);
  }
  return cells;
}

function refusal({ designer, layout, criterion }: Rating, reason: string): Problem {
  return new Problem(
    "invalid",
    `The rating by ${designer} of "${layout}" on "${criterion}" can't be used: ${reason}.`,
  );
}
