import type { Variable } from "./problem";
import { FAR, NEGATIVE, VERY_CLOSE, VERY_HIGH } from "./terms";

/** The highest membership that two terms share at any point. */
function overlap({ terms }: Variable, term: string, other: string): number {
  return Math.max(...terms[term]!.map((membership, at) => Math.min(membership, terms[other]![at]!)));
}

/** How true it is that a link is very high. */
export function linkTruth(variable: Variable, term: string): number {
  return term === NEGATIVE ? -1 : overlap(variable, term, VERY_HIGH);
}

/** The largest distance at which "if the link is very high, they are very close" is wholly true. */
export function desirableDistance({ universe, terms }: Variable, truth: number): number {
  const veryClose = terms[VERY_CLOSE]!;
  if (truth < 0) return universe[terms[FAR]!.indexOf(1)]!;
  if (truth === 0) return universe[veryClose.indexOf(0)]!;
  return universe[veryClose.findLastIndex((membership) => membership >= truth)]!;
}

/** The term with the highest membership at a point, given by its position. Of equals, the first. */
export function termAt({ terms }: Variable, point: number): string {
  const names = Object.keys(terms).filter((name) => name !== NEGATIVE);
  return names.reduce((best, name) => (terms[name]![point]! > terms[best]![point]! ? name : best));
}

/** Gives how true it is that a distance is very close. */
export function distanceTruth(variable: Variable): (distance: number) => number {
  const truths = variable.universe.map((_, point) => overlap(variable, termAt(variable, point), VERY_CLOSE));
  // A weighted sum can land a hair above the point that it means. Beyond the last point, -1 finds that one.
  return (distance) => truths.at(variable.universe.findIndex((point) => point >= distance - 1e-9))!;
}
