import { roundOff } from "@/lib/common/numbers";
import type { GoalsProblem } from "@/lib/record/generators/problem";
import type { WorkingTable } from "@/lib/record/generators/run";
import { cellName, planOf } from "../equal-locations/location-grid";
import { scoreOf } from "../equal-locations/scoring";
import { gridTable, matrixTable, pairLabel } from "../generated";
import type { Pattern } from "./closeness";
import { type Run, strainedPairs, swapped } from "./search";

/** From the goals' words to the closeness that each pair should have. */
export function goalTables({ departments }: GoalsProblem, { desirable }: Pattern): WorkingTable[] {
  const byGoal = desirable.goals.flatMap(({ name, terms, amounts, truth }, at) => {
    const termsTable = {
      key: `terms-${at + 1}`,
      title: `${name}: terms`,
      explanation: "The numbers, scaled to the terms' range. Each took the term that fits it best.",
      ...matrixTable(departments, terms),
    };
    const truthTable = {
      key: `truth-${at + 1}`,
      title: `${name}: truth of each link`,
      explanation: "How true it is that the link is very high, from 0 to 1. A negative link is -1.",
      ...matrixTable(departments, truth),
    };
    return amounts ? [termsTable, truthTable] : [truthTable];
  });
  return [
    ...byGoal,
    {
      key: "composite-distance",
      title: "Composite distance",
      explanation:
        "How many locations apart each pair should be: the weighted sum of what each goal asks for.",
      ...matrixTable(departments, desirable.compositeDistance),
    },
    {
      key: "desirable-closeness",
      title: "Desirable closeness",
      explanation: "How true it is that each pair should be very close.",
      ...matrixTable(departments, desirable.truth),
    },
  ];
}

/** The order in which departments and locations are taken. */
export function orderTables({ departments }: GoalsProblem, pattern: Pattern): WorkingTable[] {
  const locations = pattern.locationGrid.locations.map(({ row, column }) => `R${row}C${column}`);
  return [
    {
      key: "location-closeness",
      title: "Closeness of the locations",
      explanation: "How true it is that two locations are very close. R2C3 is row 2, column 3.",
      ...matrixTable(locations, pattern.difference.between),
    },
    {
      key: "department-sums",
      title: "Departments' sums",
      explanation: "Desirable closeness to and from all others. The highest is placed first.",
      columns: departments,
      rows: [{ label: "Sum", values: pattern.departmentSums }],
    },
    {
      key: "location-sums",
      title: "Locations' sums",
      explanation: "Closeness to and from all others. The highest are filled first.",
      columns: locations,
      rows: [{ label: "Sum", values: pattern.locationSums }],
    },
  ];
}

/** How the best layout was built, and where it ended. */
export function runTables(problem: GoalsProblem, pattern: Pattern, run: Run): WorkingTable[] {
  const { departments } = problem;
  const { locationGrid, objective, difference } = pattern;
  let arrangement = run.constructed;
  const swaps = run.swaps.map((swap, at) => {
    arrangement = swapped(arrangement, swap);
    const partner =
      departments[swap.displaced] ?? `Empty ${cellName(locationGrid.locations[swap.location]!)}`;
    const values = [departments[swap.department]!, partner, roundOff(scoreOf(objective, arrangement))];
    return { label: `Swap ${at + 1}`, values };
  });
  return [
    {
      key: "constructed",
      title: "Constructed layout",
      explanation: "The best layout as it was before improvement.",
      ...gridTable(planOf(problem, locationGrid, run.constructed).grid),
    },
    {
      key: "strained-pairs",
      title: "Pairs to move",
      explanation:
        "The pairs of the constructed layout whose actual closeness is farthest from the desirable one.",
      columns: ["Desirable less actual", "Should be"],
      rows: strainedPairs(pattern, run.constructed).map(({ first, second, gap }) => ({
        label: pairLabel(departments, first, second),
        values: [roundOff(gap), gap > 0 ? "nearer" : "farther"],
      })),
    },
    {
      key: "swaps",
      title: "Improvement",
      explanation: "Each swap was the best of those that move such a pair the right way.",
      columns: ["Department", "Swapped with", "Objective"],
      rows: [
        { label: "Constructed", values: [null, null, roundOff(scoreOf(objective, run.constructed))] },
        ...swaps,
      ],
    },
    {
      key: "actual-closeness",
      title: "Actual closeness",
      explanation:
        "How true it is that each pair is very close in the best layout. The difference adds up how far this is from the desirable closeness.",
      ...matrixTable(
        departments,
        run.arrangement.map((from) => run.arrangement.map((to) => difference.between[from]![to]!)),
      ),
    },
  ];
}
