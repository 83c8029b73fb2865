import type { AssignmentProblem } from "./types";

/** The sum over all ordered pairs of departments of weight × distance. */
export function assignmentCost({ weights, distances }: AssignmentProblem, locations: number[]): number {
  let cost = 0;
  for (let i = 0; i < locations.length; i++) {
    const weightTo = weights[i]!;
    const distanceTo = distances[locations[i]!]!;
    for (let j = 0; j < locations.length; j++) cost += weightTo[j]! * distanceTo[locations[j]!]!;
  }
  return cost;
}
