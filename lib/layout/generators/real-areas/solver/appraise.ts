import { roundOff } from "@/lib/common/numbers";
import type { Box } from "@/lib/record/hall";
import { areaOf, bottomOf, overlapOf, rightOf, sharedArea } from "../../../hall/boxes";
import { AREA_TOLERANCE, type Place } from "./problem";
import { isSettled, partsOf, type Site } from "./site";
import { Spots } from "./spots";
import { wallBetween } from "./zones";

/** With this much of today's floor, a department would pass for unmoved, and so must be exactly in today's place. */
export const ALL_BUT_UNMOVED = 0.895;

/** A place for every department, with what that costs. */
export interface Appraised {
  places: Place[];
  handling: number;
  moving: number;
  /** Whether it keeps every rule. */
  fits: boolean;
}

/** The objective, in which moving is spread over so many years. */
export const costOver = ({ handling, moving }: Appraised, years: number) => handling + moving / years;

export function spotsOf(site: Site, places: Place[], blur = site.slack): Spots {
  const spots = new Spots(site, places.length + site.docks.length);
  spots.blur = blur;
  places.forEach((place, at) => spots.put(at, place, isSettled(site, at, place)));
  site.docks.forEach((dock, at) => spots.put(places.length + at, dock, true));
  return spots;
}

/** Whatever made the places, this alone says whether they may be kept. */
export function appraise(site: Site, given: Place[]): Appraised {
  const places = given.map((place, at) => {
    const home = site.homes[at];
    return home && !home.parts && isSame(place, home, site.slack) ? home : place;
  });
  const spots = spotsOf(site, places);
  let [handling, moving] = [0, 0];
  let fits = true;
  for (const { a, b, weight, apart } of site.ties) {
    if (
      (!spots.measure(a, b) && weight !== 0) ||
      (apart && spots.clashes(a, b) && mayMeet(site, places, a, b))
    )
      fits = false;
    handling += weight * spots.length;
  }
  places.forEach((place, at) => {
    if (place !== site.homes[at]) moving += site.moveCosts[at]!;
    fits &&= isSettled(site, at, place) || keepsRules(site, places, at);
  });
  return {
    places,
    handling: roundOff(handling),
    moving: roundOff(moving),
    fits: fits && !homesOverlap(site, places),
  };
}

/** The bounds of a department that is no rectangle can meet another that it doesn't. */
function mayMeet({ slack }: Site, places: Place[], a: number, b: number): boolean {
  const [own, other] = [places[a]!, places[b]!];
  if (!own.parts && !other.parts) return true;
  return partsOf(own).some((part) =>
    partsOf(other).some((box) => wallBetween(part, box, 2000 * slack) > slack),
  );
}

const isSame = (a: Box, b: Box, slack: number) =>
  Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + Math.abs(a.width - b.width) + Math.abs(a.height - b.height) <=
  slack;

function keepsRules(site: Site, places: Place[], department: number): boolean {
  const { width, height, closed, aisles, frontage, slack } = site;
  const own = places[department]!;
  const noise = 2 * AREA_TOLERANCE * Math.min(width, height);
  const covers = (other: Box) => {
    const shared = overlapOf(own, other);
    return shared.width > noise && shared.height > noise;
  };
  return (
    Math.abs(areaOf([own]) / site.areas[department]! - 1) <= 2 * AREA_TOLERANCE &&
    Math.min(own.width, own.height) >= site.shortest[department]! * (1 - 1.5 * AREA_TOLERANCE) &&
    Math.min(own.x, own.y, width - rightOf(own), height - bottomOf(own)) >= -noise &&
    !closed.some(covers) &&
    places.every((other, at) => at === department || !covers(other) || !partsOf(other).some(covers)) &&
    (aisles.length === 0 || aisles.some((aisle) => wallBetween(own, aisle, slack) >= frontage - slack)) &&
    !isAllButUnmoved(site, department, own)
  );
}

export function isAllButUnmoved({ today }: Site, department: number, box: Box): boolean {
  const before = today[department];
  return !!before && sharedArea(partsOf(before), [box]) >= ALL_BUT_UNMOVED * areaOf(partsOf(before));
}

/** Today's layout may itself be at fault. */
function homesOverlap({ homes }: Site, places: Place[]): boolean {
  const unmoved = places.filter((place, at) => place === homes[at]).map(partsOf);
  return unmoved.some((own, at) => unmoved.slice(0, at).some((other) => sharedArea(own, other) > 0));
}
