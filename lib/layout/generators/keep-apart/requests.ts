import { sum } from "@/lib/common/numbers";
import type { Requests } from "@/lib/record/generators/problem";
import type { WorkingTable } from "@/lib/record/generators/run";
import type { Arithmetic } from "@/lib/record/generators/set-ups";
import type { Triangle } from "@/lib/record/scale";
import { directionNotices, formOf, pairAmounts, pairsOf, squareOf } from "../charts";
import { pairLabel } from "../generated";
import { centroid, type ScaledRequests, vertices } from "./fuzzy-request";

export const REQUEST_DEFAULTS = { spread: 0.2, threshold: 0.8, arithmetic: "alpha-cut" } as const;

interface PairRequest extends ScaledRequests {
  /** The two departments' positions. */
  first: number;
  second: number;
  closeness: number;
  distance: number;
  crisp: Record<Arithmetic, number>;
}

/** Each pair's request to be close, its request to be apart, and the one number that they come to. */
export function pairRequests(problem: Requests): PairRequest[] {
  const { departments, closeness: ratings, disturbance, sensitivity } = problem;
  const { spread = REQUEST_DEFAULTS.spread, threshold = REQUEST_DEFAULTS.threshold } = problem;
  const flow = pairAmounts(problem.flow);
  const rating = (i: number, j: number) => ratings?.[i]![j] ?? 0;
  const nuisance = (from: number, to: number) => disturbance[from]! * (1 + sensitivity[to]! / 10);
  const pairs = pairsOf(departments.length).map(([first, second]) => ({
    first,
    second,
    closeness: flow[first]![second]! * (1 + Math.max(rating(first, second), rating(second, first)) / 10),
    distance: Math.max(nuisance(first, second), nuisance(second, first)),
  }));

  const closenesses = scaledTriangles(
    pairs.map(({ closeness }) => closeness),
    spread,
  );
  const distances = scaledTriangles(
    pairs.map(({ distance }) => distance),
    spread,
  );
  return pairs.map((pair, at) => {
    const scaled = { scaledCloseness: closenesses[at]!, scaledDistance: distances[at]! };
    const crisp = { "alpha-cut": centroid(scaled, threshold), vertex: sum(vertices(scaled, threshold)) / 3 };
    return { ...pair, ...scaled, crisp };
  });
}

/** From 0 at the lowest end of any to 1 at the highest. With no range at all, a request that is made is a full one. */
function scaledTriangles(values: number[], spread: number): Triangle[] {
  const lowest = values.reduce((a, b) => Math.min(a, b)) * (1 - spread);
  const range = values.reduce((a, b) => Math.max(a, b)) * (1 + spread) - lowest;
  const scale = (end: number) => (range > 0 ? (end - lowest) / range : Math.sign(end));
  return values.map((value) => [scale(value * (1 - spread)), scale(value), scale(value * (1 + spread))]);
}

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
