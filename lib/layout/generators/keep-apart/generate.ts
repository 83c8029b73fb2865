import { roundOff } from "@/lib/common/numbers";
import type { KeepApartProblem, Requests } from "@/lib/record/generators/problem";
import type { Search } from "../../search";
import { checkChart, checkList } from "../charts";
import { distancesOn, locationGridOf, planOf } from "../equal-locations/location-grid";
import { assign, scoreOf, timesDistance } from "../equal-locations/scoring";
import type { Generated } from "../generated";
import { weighRequests } from "./requests";

/** The least sum of pair value × distance, where a pair that disturbs has a value below 0. */
export function generateKeepApart(problem: KeepApartProblem, search: Search): Generated {
  const locationGrid = locationGridOf(problem);
  const distances = distancesOn(locationGrid, problem);
  const { values, charts, working, notices } = weighRequests(problem);
  const { arrangements, steps, provedOptimal } = assign(
    locationGrid,
    timesDistance(values, distances),
    search,
  );
  const layouts = arrangements.map((arrangement) => {
    const total = (chart: number[][]) => roundOff(scoreOf(timesDistance(chart, distances), arrangement));
    const figures = charts.map(({ name, chart }) => ({ name, value: total(chart) }));
    return { objective: total(values), ...planOf(problem, locationGrid, arrangement), figures };
  });
  return { layouts, objectiveName: "Pair value × distance", steps, provedOptimal, working, notices };
}

export function checkKeepApart(problem: KeepApartProblem): void {
  locationGridOf(problem);
  checkRequests(problem);
}

export function checkRequests({ departments, flow, closeness, disturbance, sensitivity }: Requests): void {
  checkChart("flow", flow, departments.length);
  if (closeness) checkChart("closeness", closeness, departments.length);
  checkList("disturbance", disturbance, departments.length);
  checkList("sensitivity", sensitivity, departments.length);
}
