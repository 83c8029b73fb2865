import type { Distance } from "../plant";
import { type AreaProblem, shortestSide } from "./area-problem";

/** A problem in the form that the search reads. */
export interface Site {
  width: number;
  height: number;
  departments: number;
  /** How many pieces the spare floor may come in. */
  gaps: number;
  areas: Float64Array;
  shortest: Float64Array;
  distance: Distance;
  /** Department `d` has the entries from `firstPartner[d]` up to `firstPartner[d + 1]` of the two lists below. */
  firstPartner: Int32Array;
  partners: Int32Array;
  /** Both directions of a pair, added up. */
  weights: Float64Array;
}

/** Less spare floor than this share is left along a wall: between departments it would only be a crack. */
const SLIVER = 1e-4;

export function siteOf(problem: AreaProblem): Site {
  const { areas, weights, distance = "rectilinear" } = problem;
  let { width, height } = problem;
  const used = areas.reduce((sum, area) => sum + area) / (width * height);
  const full = used > 1 - SLIVER;
  if (full && used < 1) {
    if (width > height) width *= used;
    else height *= used;
  }

  const lists = weights.map((row, from) =>
    row
      .map((weight, to) => ({ to, weight: weight + weights[to]![from]! }))
      .filter(({ to, weight }) => to !== from && weight !== 0),
  );
  let entries = 0;
  return {
    width,
    height,
    departments: areas.length,
    gaps: full ? 0 : Math.ceil(Math.min(1, 0.25 + 8 * (1 - used)) * (2 + Math.sqrt(areas.length))),
    areas: Float64Array.from(areas),
    shortest: Float64Array.from(areas, (area) => shortestSide(area, problem)),
    distance,
    firstPartner: Int32Array.from([0, ...lists.map((list) => (entries += list.length))]),
    partners: Int32Array.from(lists.flat(), ({ to }) => to),
    weights: Float64Array.from(lists.flat(), ({ weight }) => weight),
  };
}
