import { invalidAt } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import type { GoalsProblem } from "@/lib/record/generators/problem";
import type { Variable } from "@/lib/record/generators/set-ups";
import { checkChart, checkDistinct, checkList, checkSomeWeight } from "../charts";
import { locationGridOf } from "../equal-locations/location-grid";
import { linksOf } from "./links";
import { FAR, type Terms, termsOf, VERY_CLOSE, VERY_HIGH } from "./terms";

export function checkGoals(problem: GoalsProblem): void {
  const { departments, goals } = problem;
  const terms = termsOf(problem);
  locationGridOf(problem);
  checkTerms(terms);
  checkDistinct(
    "goals",
    goals.map(({ name }) => name),
  );
  checkSomeWeight(
    "goals",
    goals.map(({ weight = 1 }) => weight),
  );
  for (const goal of goals) {
    checkChart(`goal ${quote(goal.name)}, links`, goal.links, departments.length);
    linksOf(goal, terms);
  }
}

export function checkTerms({ quantitative, qualitative, distance }: Terms): void {
  checkVariable("terms, quantitative", quantitative, [VERY_HIGH]);
  checkVariable("terms, qualitative", qualitative, [VERY_HIGH]);
  checkVariable("terms, distance", distance, [VERY_CLOSE, FAR]);
  const needs = [
    [VERY_CLOSE, 1],
    [VERY_CLOSE, 0],
    [FAR, 1],
  ] as const;
  for (const [term, membership] of needs) {
    if (!distance.terms[term]!.includes(membership))
      throw invalidAt(
        `terms, distance, ${quote(term)}`,
        `it needs a point whose membership is ${membership}.`,
      );
  }
}

function checkVariable(place: string, { universe, terms }: Variable, needed: string[]): void {
  if (universe.some((point, at) => at > 0 && point <= universe[at - 1]!))
    throw invalidAt(`${place}, universe`, "each point must be larger than the one before.");
  const missing = needed.find((term) => !Object.hasOwn(terms, term));
  if (missing) throw invalidAt(place, `the method needs a term named ${quote(missing)}.`);
  checkDistinct(place, Object.keys(terms));
  for (const [term, memberships] of Object.entries(terms))
    checkList(`${place}, ${quote(term)}`, memberships, universe.length, "point of the universe");
}
