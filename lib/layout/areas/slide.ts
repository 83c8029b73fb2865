import { distanceBy } from "../distances";
import { centreOf, type Rectangle } from "./area-problem";
import type { Site } from "./site";

const MOST_SWEEPS = 20;
const AXES = [
  { start: "x", size: "width", otherStart: "y", otherSize: "height" },
  { start: "y", size: "height", otherStart: "x", otherSize: "width" },
] as const;
type Axis = (typeof AXES)[number];

/** Slides one department at a time over spare floor, while that saves cost. It can cross cuts, as the search can't. */
export function slideDepartments(start: Rectangle[], site: Site): Rectangle[] {
  const rectangles = start.map((rectangle) => ({ ...rectangle }));
  for (let sweep = 0, slid = site.gaps > 0; slid && sweep < MOST_SWEEPS; sweep++) {
    slid = false;
    for (let department = 0; department < rectangles.length; department++) {
      for (const axis of AXES) slid = slide(department, axis, rectangles, site) || slid;
    }
  }
  return rectangles;
}

function slide(department: number, axis: Axis, rectangles: Rectangle[], site: Site): boolean {
  const { start, size } = axis;
  const own = rectangles[department]!;
  const [from, to] = [site.firstPartner[department], site.firstPartner[department + 1]];
  const partners = Array.from(site.partners.subarray(from, to), (partner) => rectangles[partner]!);
  const weights = site.weights.subarray(from, to);
  const between = distanceBy(site.distance, 1);
  const costsAt = (place: number) => {
    const centre = centreOf({ ...own, [start]: place });
    return weights.map((weight, at) => weight * between(centre, centreOf(partners[at]!)));
  };

  const [least, most] = freeRange(own, axis, rectangles, site);
  if (most - least < 1e-9 * site[size]) return false;
  const inLine = partners.map((partner) => partner[start] + (partner[size] - own[size]) / 2);
  const now = costsAt(own[start]);
  let bestCost = now.reduce((sum, cost) => sum + cost - 1e-10 * Math.abs(cost), 0);
  let slid = false;
  for (const place of [least, most, ...inLine.filter((place) => place > least && place < most)]) {
    const cost = costsAt(place).reduce((sum, part) => sum + part, 0);
    if (cost < bestCost) [own[start], bestCost, slid] = [place, cost, true];
  }
  return slid;
}

/** Where a rectangle can start along an axis without meeting another, or a wall. */
function freeRange(own: Rectangle, axis: Axis, rectangles: Rectangle[], site: Site): [number, number] {
  const { start, size, otherStart, otherSize } = axis;
  let [least, most] = [0, site[size] - own[size]];
  for (const other of rectangles) {
    const shared =
      Math.min(own[otherStart] + own[otherSize], other[otherStart] + other[otherSize]) -
      Math.max(own[otherStart], other[otherStart]);
    if (other === own || shared < 1e-12 * site[otherSize]) continue;
    if (other[start] < own[start]) least = Math.max(least, other[start] + other[size]);
    else most = Math.min(most, other[start] - own[size]);
  }
  return [least, most];
}
