import type { Assignment, AssignmentProblem } from "./types";

/** Of the pairs that would change their distance between two unrelated layouts. About one department in six moved. */
const NEAR_COPY_SHARE = 0.3;

/**
 * Two assignments are alike if nearly all pairs of departments are as far apart in one as in the other, which
 * holds for mirror images, shifts and near copies; or if they cost the same for the same reasons.
 */
export function likeness(
  { weights, distances }: AssignmentProblem,
  tolerance: number,
): (a: Assignment, b: Assignment) => boolean {
  const departments = weights.length;
  const mostChanged = NEAR_COPY_SHARE * chanceOfChange(distances) * departments * (departments - 1);

  const isNearCopy = (a: number[], b: number[]) => {
    let changed = 0;
    for (let i = 0; i < departments && changed <= mostChanged; i++) {
      const fromA = distances[a[i]!]!;
      const fromB = distances[b[i]!]!;
      for (let j = 0; j < departments; j++) {
        const distance = fromA[a[j]!]!;
        if (Math.abs(distance - fromB[b[j]!]!) > 1e-12 * Math.abs(distance)) changed++;
      }
    }
    return changed <= mostChanged;
  };

  const knownTerms = new WeakMap<Assignment, Float64Array>();
  const termsOf = (assignment: Assignment) => {
    let terms = knownTerms.get(assignment);
    if (!terms) {
      const { locations } = assignment;
      terms = new Float64Array(departments * departments);
      for (let i = 0; i < departments; i++) {
        for (let j = 0; j < departments; j++) {
          terms[i * departments + j] = weights[i]![j]! * distances[locations[i]!]![locations[j]!]!;
        }
      }
      knownTerms.set(assignment, terms.sort());
    }
    return terms;
  };
  const sameTerms = (a: Float64Array, b: Float64Array) =>
    a.every((term, at) => Math.abs(term - b[at]!) <= tolerance);

  return (a, b) =>
    isNearCopy(a.locations, b.locations) ||
    (Math.abs(a.cost - b.cost) <= tolerance && sameTerms(termsOf(a), termsOf(b)));
}

/** The chance that two pairs of locations, drawn at random, are not equally far apart. */
function chanceOfChange(distances: number[][]): number {
  const counts = new Map<number, number>();
  distances.forEach((row, from) =>
    row.forEach((distance, to) => from !== to && counts.set(distance, (counts.get(distance) ?? 0) + 1)),
  );
  const pairs = distances.length * (distances.length - 1);
  return [...counts.values()].reduce((chance, times) => chance - (times / pairs) * (times / pairs), 1);
}
