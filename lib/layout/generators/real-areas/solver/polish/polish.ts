import { sum } from "@/lib/common/numbers";
import { overlapOf } from "../../../../hall/boxes";
import { appraise, type Appraised, costOver, isAllButUnmoved } from "../appraise";
import type { Place } from "../problem";
import type { RandomDraws } from "../random-draws";
import { isSettled, type Site } from "../site";
import { MOST_DEPARTMENTS, shiftWalls, SLIVER } from "./shift-walls";

const MOST_PASSES = 8;
/** The share of the handling cost that a tidy plan may cost more. */
const PRICE_OF_ORDER = 0.003;

/** It yields before each programme that it solves, so that a search can be stopped in between. */
type Work = Generator<null, Appraised>;

/** Shifts the walls again and again while that pays. A layout that breaks a rule may come out mended. */
export function* polish(
  site: Site,
  layout: Appraised,
  years: number,
  draws: RandomDraws,
  blur?: number,
): Work {
  if (site.areas.length > MOST_DEPARTMENTS) return layout;
  let { places } = layout;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    yield null;
    const next = settled(site, shiftWalls(site, places, draws, pass === 0 ? { blur } : {}));
    places = next.places;
    if (!next.fits) {
      if (pass > 0 || !places.every(isSound)) break;
      continue;
    }
    const gain = layout.fits ? costOver(layout, years) - costOver(next, years) : Infinity;
    if (gain > 0) layout = next;
    if (gain < (2e-3 * Math.abs(layout.handling)) / places.length) break;
  }
  return layout;
}

const isSound = ({ width, height }: Place) => width > 0 && height > 0;

/** A department that has come all but home goes home. */
function settled(site: Site, places: Place[]): Appraised {
  return appraise(
    site,
    places.map((place, at) => (!place.parts && isAllButUnmoved(site, at, place) && site.homes[at]) || place),
  );
}

/** Closes slivers and lines up walls, as far as that costs next to nothing. */
export function* tidy(site: Site, layout: Appraised, draws: RandomDraws): Work {
  const { ties, side, areas, distance } = site;
  if (areas.length > MOST_DEPARTMENTS) return layout;
  const most = layout.handling + PRICE_OF_ORDER * Math.abs(layout.handling);
  const weight = sum(ties.map(({ weight }) => Math.abs(weight))) / ties.length;
  const stride = distance === "squared-euclidean" ? side * side : side;
  let pull = (0.3 * Math.abs(layout.handling)) / (weight * stride * areas.length) || 1;
  for (let pass = 0, blemishes = blemishesOf(site, layout.places); pass < 4 && blemishes > 0; pass++) {
    yield null;
    const next = appraise(site, shiftWalls(site, layout.places, draws, { pull }));
    const left = blemishesOf(site, next.places);
    if (!next.fits || next.handling > most || next.moving > layout.moving) pull /= 4;
    else if (left < blemishes) [layout, blemishes, pull] = [next, left, 3 * pull];
    else pull *= 4;
  }
  return layout;
}

/** Counts slivers by their length, and small steps in a wall. */
function blemishesOf(site: Site, places: Place[]): number {
  const { slack, side, width, height } = site;
  const isSmall = (length: number) => Math.abs(length) > slack && Math.abs(length) < SLIVER * side;
  const sliver = (length: number) => 1 + (2 * length) / side;
  let blemishes = 0;
  places.forEach((own, at) => {
    if (isSettled(site, at, own)) return;
    blemishes += sliver(own.height) * [own.x, width - own.x - own.width].filter(isSmall).length;
    blemishes += sliver(own.width) * [own.y, height - own.y - own.height].filter(isSmall).length;
    for (const other of [
      ...site.closed,
      ...places.filter((place, rank) => rank < at || isSettled(site, rank, place)),
    ]) {
      const shared = overlapOf(own, other);
      const gap = -Math.min(shared.width, shared.height);
      if (Math.max(shared.width, shared.height) <= slack || gap >= SLIVER * side) continue;
      const [start, size] =
        shared.width > shared.height ? (["x", "width"] as const) : (["y", "height"] as const);
      const steps = [own[start] - other[start], own[start] + own[size] - other[start] - other[size]];
      blemishes += isSmall(gap) ? sliver(shared[size]) : steps.filter(isSmall).length;
    }
  });
  return blemishes;
}
