import { directionNotices, formOf, squareOf } from "../parts/charts";
import { pairLabel } from "../parts/tables";
import type { WorkingTable } from "../types";
import { REQUEST_DEFAULTS } from "./defaults";
import type { Requests } from "./problem";
import { type PairRequest, pairRequests } from "./requests";

export interface WeighedRequests {
  /** What a unit of distance between each pair costs. */
  values: number[][];
  /** The crisp requests as they were before scaling, to give each layout its figures. */
  charts: { name: string; chart: number[][] }[];
  working: WorkingTable[];
  notices: string[];
}

export function weighRequests(problem: Requests): WeighedRequests {
  const { departments, flow, closeness, arithmetic = REQUEST_DEFAULTS.arithmetic } = problem;
  const pairs = pairRequests(problem);
  const chartOf = (value: (pair: PairRequest) => number) => {
    const chart = squareOf(departments.length, () => 0);
    for (const pair of pairs) chart[pair.first]![pair.second] = chart[pair.second]![pair.first] = value(pair);
    return chart;
  };
  const rowsOf = (values: (pair: PairRequest) => number[]) =>
    pairs.map((pair) => ({ label: pairLabel(departments, pair.first, pair.second), values: values(pair) }));
  const ends = (request: string) => ["low", "likely", "high"].map((end) => `${request}, ${end}`);

  const notices = directionNotices("The flow chart", flow);
  if (closeness && formOf(closeness) === "directed")
    notices.push("The closeness chart is not symmetric, so each pair took the higher of its two ratings.");
  return {
    values: chartOf(({ crisp }) => crisp[arithmetic]),
    charts: [
      { name: "Closeness request × distance", chart: chartOf((pair) => pair.closeness) },
      { name: "Distance request × distance", chart: chartOf((pair) => pair.distance) },
    ],
    working: [
      {
        key: "requests",
        title: "Requests",
        explanation:
          "The closeness request is flow × (1 + closeness / 10). The distance request is one department's disturbance × (1 + the other's sensitivity / 10), whichever way round is larger.",
        columns: ["Closeness request", "Distance request"],
        rows: rowsOf((pair) => [pair.closeness, pair.distance]),
      },
      {
        key: "scaled-requests",
        title: "Fuzzy requests",
        explanation: "Each request as a triangle, scaled so that those of its kind run from 0 to 1.",
        columns: [...ends("Closeness"), ...ends("Distance")],
        rows: rowsOf((pair) => [...pair.scaledCloseness, ...pair.scaledDistance]),
      },
      {
        key: "pair-values",
        title: "Pair values",
        explanation: `The two requests as one number: above 0 it draws a pair together, and below 0 it pushes them apart. The layouts follow the ${arithmetic === "vertex" ? "second" : "first"} column.`,
        columns: ["By α-cuts", "By vertices"],
        rows: rowsOf(({ crisp }) => [crisp["alpha-cut"], crisp.vertex]),
      },
    ],
    notices,
  };
}
