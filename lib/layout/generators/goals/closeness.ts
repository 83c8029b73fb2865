import { proportions, roundOff, sum } from "@/lib/common/numbers";
import type { Grid } from "@/lib/record/floor-plan";
import type { GoalsProblem } from "@/lib/record/generators/problem";
import { squareOf } from "../charts";
import {
  arrangementOf,
  distancesOn,
  type LocationGrid,
  locationGridOf,
} from "../equal-locations/location-grid";
import { type PairScoring, timesDistance, toleranceOf } from "../equal-locations/scoring";
import { type Links, linksOf } from "./links";
import { desirableDistance, distanceTruth, linkTruth, NEGATIVE, termsOf } from "./terms";

interface GoalCloseness extends Links {
  name: string;
  /** The goals' weights sum to 1. */
  weight: number;
  truth: number[][];
  distance: number[][];
}

/** Every matrix is departments × departments. */
interface DesirableCloseness {
  goals: GoalCloseness[];
  compositeDistance: number[][];
  /** How true it is that each pair should be very close. */
  truth: number[][];
}

export function desirableCloseness(
  problem: Pick<GoalsProblem, "departments" | "goals" | "terms">,
): DesirableCloseness {
  const terms = termsOf(problem);
  const size = problem.departments.length;
  const weights = proportions(problem.goals.map(({ weight = 1 }) => weight));
  const goals = problem.goals.map((goal, at) => {
    const links = linksOf(goal, terms);
    const names = [...Object.keys(links.variable.terms), NEGATIVE];
    const truths = new Map<string | null, number>(
      names.map((term) => [term, linkTruth(links.variable, term)]),
    );
    const truth = squareOf(size, (i, j) => truths.get(links.terms[i]![j]!) ?? 0);
    const distance = squareOf(size, (i, j) => desirableDistance(terms.distance, truth[i]![j]!));
    return { ...links, name: goal.name, weight: weights[at]!, truth, distance };
  });
  const compositeDistance = squareOf(size, (i, j) =>
    roundOff(sum(goals.map(({ weight, distance }) => weight * distance[i]![j]!))),
  );
  const truthOf = distanceTruth(terms.distance);
  return { goals, compositeDistance, truth: squareOf(size, (i, j) => truthOf(compositeDistance[i]![j]!)) };
}

/** How true it is that each pair of locations is very close. */
function locationCloseness(problem: GoalsProblem, locationGrid: LocationGrid): number[][] {
  const distances = distancesOn(locationGrid);
  const truthOf = distanceTruth(termsOf(problem).distance);
  return squareOf(distances.length, (from, to) => truthOf(distances[from]![to]!));
}

/** How true it is that each pair of departments is very close in a layout. */
export function actualCloseness(problem: GoalsProblem, grid: Grid): number[][] {
  const locationGrid = locationGridOf(problem);
  const closeness = locationCloseness(problem, locationGrid);
  const arrangement = arrangementOf(problem, locationGrid, grid, "The layout");
  return arrangement.map((from) => arrangement.map((to) => closeness[from]![to]!));
}

/** All that construction and improvement go by. */
export interface Pattern {
  locationGrid: LocationGrid;
  distances: number[][];
  desirable: DesirableCloseness;
  /** Desirable closeness of departments against actual closeness of locations. */
  difference: PairScoring;
  /** What improvement lowers: flow × distance if every goal came as numbers, and otherwise the difference. */
  objective: PairScoring;
  tolerance: number;
  departmentSums: number[];
  locationSums: number[];
}

const gap = (desirable: number, actual: number) => Math.abs(desirable - actual);

export function patternOf(problem: GoalsProblem): Pattern {
  const locationGrid = locationGridOf(problem);
  const desirable = desirableCloseness(problem);
  const actual = locationCloseness(problem, locationGrid);
  const difference = { wanted: desirable.truth, between: actual, pairCost: gap };
  const flow = combinedFlow(desirable);
  const objective = flow ? timesDistance(flow, distancesOn(locationGrid, problem)) : difference;
  // As in the paper, a sum counts each pair both ways.
  const sums = (matrix: number[][]) => matrix.map((row) => roundOff(2 * sum(row)));
  return {
    locationGrid,
    distances: distancesOn(locationGrid),
    desirable,
    difference,
    objective,
    tolerance: flow ? toleranceOf(objective) : 1e-9,
    departmentSums: sums(desirable.truth),
    locationSums: sums(actual),
  };
}

/** Several goals have units of their own, so each is scaled to a largest amount of 10 before they are weighed. */
function combinedFlow({ goals }: DesirableCloseness): number[][] | null {
  const weighed = goals.filter(({ weight }) => weight > 0);
  const charts = weighed.flatMap(({ amounts, weight }) => (amounts ? [{ amounts, weight }] : []));
  if (charts.length < weighed.length) return null;
  if (charts.length === 1) return charts[0]!.amounts;
  const factors = charts.map(({ amounts, weight }) => {
    const largest = amounts.flat().reduce((most, amount) => Math.max(most, Math.abs(amount)), 0);
    return (10 * weight) / (largest || 1);
  });
  return squareOf(charts[0]!.amounts.length, (i, j) =>
    sum(charts.map(({ amounts }, at) => factors[at]! * amounts[i]![j]!)),
  );
}
