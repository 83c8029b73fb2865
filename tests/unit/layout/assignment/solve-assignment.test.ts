import fc from "fast-check";
import { expect, test } from "vitest";
import { solveAssignment } from "@/lib/layout/assignment/solve-assignment";
import { costOf, leastCost, smallProblems } from "./problems";

test("small problems are proved, at the cost that trying every layout gives", () => {
  fc.assert(
    fc.property(smallProblems, fc.integer(), fc.constantFrom(1, 4), (problem, seed, keep) => {
      const { found, provedOptimal } = solveAssignment(problem, { seed, keep });
      expect(provedOptimal).toBe(true);
      expect(found[0].cost).toBeCloseTo(leastCost(problem), 6);
      for (const { locations, cost } of found) {
        expect(cost).toBe(costOf(problem, locations));
        expect(new Set(locations).size).toBe(problem.weights.length);
        expect({ ...locations }).toMatchObject(problem.fixed);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
