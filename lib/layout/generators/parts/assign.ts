import { solveAssignment } from "../../assignment/solve-assignment";
import type { Search } from "../types";
import type { Scoring } from "./scoring";
import type { Placement, Site } from "./site";

/** The placements with the least sum over pairs of value × distance, best first. */
export function assign(
  site: Site,
  { wanted, between }: Scoring,
  search: Search,
): { placements: Placement[]; steps: number; provedOptimal: boolean } {
  const { found, steps, provedOptimal } = solveAssignment(
    {
      // The solver counts both directions of a pair.
      weights: wanted.map((row) => row.map((value) => value / 2)),
      distances: between,
      fixed: Object.fromEntries(
        site.fixed.flatMap((location, at) => (location === null ? [] : [[at, location]])),
      ),
    },
    search,
  );
  return { placements: found.map(({ locations }) => locations), steps, provedOptimal };
}
