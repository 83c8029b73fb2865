import { solveAssignment } from "../../assignment/solve-assignment";
import type { Search } from "../../search";
import type { Arrangement, LocationGrid } from "./location-grid";

/** An objective that is a sum over pairs of departments. Both matrices are symmetric. */
export interface PairScoring {
  /** Departments × departments. */
  wanted: number[][];
  /** Locations × locations. */
  between: number[][];
  pairCost: (wanted: number, between: number) => number;
}

const product = (value: number, distance: number) => value * distance;

export function timesDistance(values: number[][], distances: number[][]): PairScoring {
  return { wanted: values, between: distances, pairCost: product };
}

export function scoreOf({ wanted, between, pairCost }: PairScoring, arrangement: Arrangement): number {
  let total = 0;
  for (let i = 1; i < wanted.length; i++) {
    const [values, distances] = [wanted[i]!, between[arrangement[i]!]!];
    for (let j = 0; j < i; j++) total += pairCost(values[j]!, distances[arrangement[j]!]!);
  }
  return total;
}

/** Scores this close differ only by the order in which they were added up. */
export function toleranceOf({ wanted, between, pairCost }: PairScoring): number {
  const farthest = between.reduce((most, row) => Math.max(most, ...row), 0);
  return 1e-12 * wanted.flat().reduce((total, value) => total + Math.abs(pairCost(value, farthest)), 0);
}

/** The arrangements with the least sum over pairs of value × distance, best first. */
export function assign(
  locationGrid: LocationGrid,
  { wanted, between }: PairScoring,
  search: Search,
): { arrangements: Arrangement[]; steps: number; provedOptimal: boolean } {
  const { found, steps, provedOptimal } = solveAssignment(
    {
      // The solver counts both directions of a pair.
      weights: wanted.map((row) => row.map((value) => value / 2)),
      distances: between,
      fixed: Object.fromEntries(
        locationGrid.fixed.flatMap((location, at) => (location === null ? [] : [[at, location]])),
      ),
    },
    search,
  );
  return { arrangements: found.map(({ locations }) => locations), steps, provedOptimal };
}

/** Nine departments in nine locations, or eight in ten. Ten in ten are too many. */
const MOST_COUNTED = 2_000_000;

/** The departments that aren't fixed, and the locations left for them. */
export function freeParts({ locations, fixed }: LocationGrid): {
  departments: number[];
  locations: number[];
} {
  return {
    departments: [...fixed.keys()].filter((at) => fixed[at] === null),
    locations: [...locations.keys()].filter((at) => !fixed.includes(at)),
  };
}

/** The score of every layout of the grid, or null if there are more than `most`. */
export function everyScore(
  locationGrid: LocationGrid,
  scoring: PairScoring,
  most = MOST_COUNTED,
): Float64Array | null {
  const { wanted, between, pairCost } = scoring;
  const free = freeParts(locationGrid);
  const layouts = free.departments.reduce((ways, _, at) => ways * (free.locations.length - at), 1);
  if (layouts > most) return null;

  const held = [...locationGrid.fixed.keys()].filter((at) => locationGrid.fixed[at] !== null);
  const order = [...held, ...free.departments];
  const values = order.map((i) => Float64Array.from(order, (j) => wanted[i]![j]!));
  const apart = between.map((row) => Float64Array.from(row));
  // In `order`. Each free department takes one of the locations from its own position on.
  const places = Int32Array.from([...held.map((at) => locationGrid.fixed[at]!), ...free.locations]);
  const scores = new Float64Array(layouts);
  let counted = 0;

  function place(depth: number, score: number): void {
    const row = values[depth]!;
    const first = places[depth]!;
    const end = depth < held.length ? depth + 1 : places.length;
    for (let at = depth; at < end; at++) {
      const location = places[at]!;
      const distances = apart[location]!;
      let added = 0;
      for (let other = 0; other < depth; other++) added += pairCost(row[other]!, distances[places[other]!]!);
      if (depth === order.length - 1) {
        scores[counted++] = score + added;
        continue;
      }
      places[at] = first;
      places[depth] = location;
      place(depth + 1, score + added);
      places[at] = location;
    }
    places[depth] = first;
  }
  place(0, 0);
  return scores;
}
