import { existsSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seededRandom } from "@/lib/common/random";
import { readQaplib } from "@/lib/formats/read-qaplib";
import { DEFAULT_STEPS, solveAssignment } from "@/lib/layout/assignment/solve-assignment";
import { allAssignments, costOf, grid, leastCost, plantOnGrid, smallProblems, square } from "./problems";

function expectSound(problem, found) {
  expect(found.length).toBeGreaterThan(0);
  expect(found).toEqual(found.toSorted((a, b) => a.cost - b.cost));
  for (const { locations, cost } of found) {
    expect(cost).toBe(costOf(problem, locations));
    expect(new Set(locations).size).toBe(problem.weights.length);
    expect({ ...locations }).toMatchObject(problem.fixed ?? {});
  }
}

describe("proofs", () => {
  test("small problems are proved, at the cost that trying every layout gives", () => {
    fc.assert(
      fc.property(smallProblems, fc.integer(), fc.constantFrom(1, 4), (problem, seed, keep) => {
        const { found, provedOptimal } = solveAssignment(problem, { seed, keep });
        expect(provedOptimal).toBe(true);
        expect(found[0].cost).toBeCloseTo(leastCost(problem), 6);
        expectSound(problem, found);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test.for([
    [5, 50],
    [6, 86],
    [7, 148],
    [8, 214],
    [12, 578],
  ])("Nugent %i is proved at %i", ([size, optimum], { skip }) => {
    const name = `${process.env.OUTSIDE_DATA}/qaplib/nug${size}.dat`;
    if (!existsSync(name))
      skip("QAPLIB is not ours to ship. Set OUTSIDE_DATA to a folder with qaplib/*.dat.");
    const result = solveAssignment(readQaplib({ name, bytes: readFileSync(name) }), { seed: 1 });
    expect(result).toMatchObject({ found: [{ cost: optimum }], provedOptimal: true });
    expect(result.steps).toBeLessThan(DEFAULT_STEPS / 4);
  });

  test("a proof cut short by one step is not claimed", () => {
    const problem = plantOnGrid(8, 3, 3);
    const whole = solveAssignment(problem, { seed: 1 });
    expect(whole.provedOptimal).toBe(true);
    expect(solveAssignment(problem, { seed: 1, steps: whole.steps })).toEqual(whole);
    expect(solveAssignment(problem, { seed: 1, steps: whole.steps - 1 }).provedOptimal).toBe(false);
  });

  test.each([
    ["no departments", { weights: [], distances: [] }, 0],
    [
      "one department, whose diagonal picks its location",
      {
        weights: [[2]],
        distances: [
          [5, 1],
          [1, 3],
        ],
      },
      6,
    ],
    [
      "two that repel",
      {
        weights: [
          [0, -1],
          [0, 0],
        ],
        distances: grid(3, 3),
      },
      -4,
    ],
    ["every department fixed", { weights: grid(1, 2), distances: grid(1, 4), fixed: { 0: 3, 1: 0 } }, 6],
    ["an empty chart", { weights: square(60, () => 0), distances: grid(8, 8) }, 0],
    ["no distances", { weights: grid(5, 6), distances: square(30, () => 0) }, 0],
    ["equal weights", { weights: square(30, () => 1), distances: grid(5, 6) }, 3190],
  ])("%s: proved at once", (_, problem, cost) => {
    const { found, provedOptimal } = solveAssignment(problem, { seed: 1, steps: 5_000 });
    expect([found[0].cost, provedOptimal]).toEqual([cost, true]);
    expectSound(problem, found);
  });
});

describe("the search", () => {
  test("finds a planted optimum among spare locations", () => {
    // Only neighbours in a shuffled 5 × 5 grid are linked, so at best every link has length 1.
    const neighbours = grid(5, 5);
    const weights = square(25, (i, j) => Number(neighbours[(7 * i) % 25][(7 * j) % 25] === 1));
    const { found } = solveAssignment(
      { weights, distances: grid(6, 7) },
      { seed: 1, steps: 50_000, shouldStop: ({ cost }) => cost === 80 },
    );
    expect(found[0].cost).toBe(80);
  });

  test("a stopped run is repeated by its seed and steps, and ends with the cost that it last reported", () => {
    const problem = { ...plantOnGrid(24, 5, 6), fixed: { 3: 0, 7: 14 } };
    for (const questions of [1, 2, 7]) {
      const reports = [];
      const stopped = solveAssignment(problem, {
        seed: questions,
        keep: 3,
        shouldStop: (state) => reports.push(state) === questions,
      });
      expect(reports.at(-1)).toEqual({ steps: stopped.steps, cost: stopped.found[0].cost });
      expect(solveAssignment(problem, { seed: questions, keep: 3, steps: stopped.steps })).toEqual(stopped);
      expectSound(problem, stopped.found);
    }
  });

  test("more steps never give a worse result, from none up", () => {
    const random = seededRandom(1);
    const problem = { weights: square(20, () => random() - 0.3), distances: square(22, random) };
    const costs = [0, 1, 5, 50, 500, 5_000].map((steps) => {
      const result = solveAssignment(problem, { seed: 1, steps });
      expect(result).toMatchObject({ steps, provedOptimal: false });
      expectSound(problem, result.found);
      return result.found[0].cost;
    });
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect(costs.at(-1)).toBeLessThan(costs[0]);
  });

  test("another seed takes another path", () => {
    const [first, second] = [1, 2].map((seed) =>
      solveAssignment(plantOnGrid(36, 6, 6), { seed, steps: 1_000 }),
    );
    expect(first.found).not.toEqual(second.found);
  });
});

describe("alternatives", () => {
  test("a small problem gives its cheapest layouts, one of each set of mirror images", () => {
    const random = seededRandom(1);
    const problem = { weights: square(4, random), distances: grid(1, 4) };
    const costs = allAssignments(problem).map((locations) => costOf(problem, locations));
    const { found } = solveAssignment(problem, { seed: 1, keep: 5 });
    expect(found.map(({ cost }) => cost)).toEqual([...new Set(costs)].sort((a, b) => a - b).slice(0, 5));
  });

  test("mirror images are told when the floor is the first matrix, as in some files", () => {
    const { found } = solveAssignment(
      { weights: grid(2, 3), distances: square(6, seededRandom(1)) },
      { seed: 1, keep: 5 },
    );
    expect(new Set(found.map(({ cost }) => cost.toFixed(9))).size).toBe(5);
  });

  test("a few departments on a wide floor, with few local optima, still give as many as were asked for", () => {
    const problem = { weights: square(5, seededRandom(1)), distances: grid(9, 9) };
    const { found } = solveAssignment(problem, { seed: 1, keep: 6, steps: 300 });
    expect(found).toHaveLength(6);
    expect(found[5].cost).toBeLessThan(1.15 * found[0].cost);
  });

  test("a large problem gives good layouts that are not shifts, mirror images or near copies", () => {
    const problem = plantOnGrid(24, 5, 6);
    const { found } = solveAssignment(problem, { seed: 1, keep: 6, steps: 15_000 });
    expect(found).toHaveLength(6);
    expect(found[5].cost).toBeLessThan(1.03 * found[0].cost);
    const lengths = found.map(({ locations }) =>
      locations.flatMap((from) => locations.map((to) => problem.distances[from][to])),
    );
    for (const [at, one] of lengths.entries()) {
      for (const other of lengths.slice(0, at)) {
        expect(one.filter((length, pair) => length !== other[pair]).length).toBeGreaterThan(one.length / 5);
      }
    }
  });
});

test.each([
  [{ weights: grid(1, 4) }, {}, "4 departments can't fit in 3 locations."],
  [{ weights: [[0, 1], [1]] }, {}, "Row 2 of the weights has 1 value, and needs 2."],
  [
    {
      weights: [
        [0, NaN],
        [1, 0],
      ],
    },
    {},
    "Row 1 of the weights, column 2: NaN is not a finite number.",
  ],
  [
    {
      distances: [
        [0, 1],
        [1e200, 0],
      ],
    },
    {},
    "Row 2 of the distances, column 1: 1e+200 is too large.",
  ],
  [{ distances: Array(1001).fill([]) }, {}, "There are 1,001 locations. The limit is 1,000 locations."],
  [{ fixed: { 2: 0 } }, {}, "Department 3 is fixed at location 1, but the problem has 2 departments."],
  [{ fixed: { 0: 3 } }, {}, "Department 1 is fixed at location 4, but the problem has 3 locations."],
  [{ fixed: { 0: 1, 1: 1 } }, {}, "Department 2 is fixed at location 2, and so is department 1."],
  [{}, { seed: 0.5 }, "The seed must be a whole number."],
  [{}, { steps: -1 }, "The number of steps must be a whole number, 0 or more."],
  [{}, { keep: 0 }, "The number to keep must be a whole number, from 1 to 1,000 layouts."],
])("bad input is refused with its cause, case %#", (problem, search, message) => {
  const solve = () =>
    solveAssignment({ weights: grid(1, 2), distances: grid(1, 3), ...problem }, { seed: 1, ...search });
  expect(solve).toThrow(expect.objectContaining({ code: "invalid", message }));
});
