import type { Box } from "@/lib/record/hall";
import { middleOf } from "../../../../hall/boxes";
import type { Place } from "../problem";
import { isSettled, type Site, standingIn } from "../site";

/** In sides: about how far its flows move a heavily tied body in one sweep. */
const STRIDE = 0.18;

/**
 * A layout's rectangles as bodies that forces move and reshape. They are numbered: the free departments, all else that
 * is solid, and last the ends of flows that are not. A body has four entries in `at` and in `push`, so that its centre
 * along an axis is at `4 * body + axis`, and half its size two further on.
 */
export class Bodies {
  readonly count: number;
  readonly solids: number;
  /** The free departments' numbers in the site. */
  readonly free: number[];
  /** Each end's body. Aisles' bodies follow each other from `firstAisle`. */
  readonly ofEnd: number[];
  readonly firstAisle: number;
  /** All that a trial changes, in one piece. */
  readonly state: Float64Array;
  readonly at: Float64Array;
  /** How far all forces on a body move it in a sweep. At rest they cancel out. */
  readonly push: Float64Array;
  /** How far a unit of force moves a body: the less, the harder its flows pull. */
  readonly give: Float64Array;
  /** 1 for a body that was jolted, and whose forces are out of date. */
  readonly jolted: Uint8Array;
  /** The weight that pulls at a department, on average. */
  readonly usualPull: number;
  /** The product of a department's half sides, and the least that each may be. */
  readonly quarters: Float64Array;
  readonly least: Float64Array;
  /** For each department, its aisle; and the axis, and the sign along it, that lead from there to its centre. All 0 without aisles. */
  readonly seats: Float64Array;

  /** The part of `push` that holds a body to its area and its aisle. */
  private readonly reactions: Float64Array;
  private readonly before: Float64Array;

  constructor(
    readonly site: Site,
    private readonly given: Place[],
  ) {
    const free = (this.free = [...given.keys()].filter((at) => !isSettled(site, at, given[at]!)));
    const boxes: Box[] = [...free.map((at) => given[at]!), ...standingIn(site, given)];
    const count = (this.count = free.length);
    this.solids = boxes.length;
    this.firstAisle = count + site.closed.length - site.aisles.length;
    this.ofEnd = [...given, ...site.docks].map((box) =>
      boxes.includes(box) ? boxes.indexOf(box) : boxes.push(box) - 1,
    );

    const size = 4 * boxes.length;
    this.state = new Float64Array(2 * size + 7 * count);
    this.at = this.state.subarray(0, size);
    this.push = this.state.subarray(size, 2 * size);
    this.reactions = this.state.subarray(2 * size, 2 * size + 4 * count);
    this.seats = this.state.subarray(2 * size + 4 * count);
    this.before = new Float64Array(4 * count);
    this.jolted = new Uint8Array(boxes.length).fill(1, 0, count);
    this.at.set(boxes.flatMap((box) => [middleOf(box).x, middleOf(box).y, box.width / 2, box.height / 2]));
    this.quarters = Float64Array.from(free, (at) => site.areas[at]! / 4);
    this.least = Float64Array.from(
      free,
      (at) => Math.max(site.shortest[at]!, 0.01 * Math.sqrt(site.areas[at]!)) / 2,
    );

    const pulls = new Float64Array(boxes.length);
    for (const { a, b, weight } of site.ties)
      for (const end of [a, b]) pulls[this.ofEnd[end]!]! += Math.abs(weight);
    const usual = (this.usualPull = pulls.subarray(0, count).reduce((sum, pull) => sum + pull, 0) / count);
    // A light body between heavy ones would pass on their forces very slowly, so all have some mass.
    this.give = pulls.map((pull, body) => (body < count ? (STRIDE * site.side) / (pull + 0.6 * usual) : 0));
  }

  get places(): Place[] {
    return this.given.map((place, end) => {
      const body = this.ofEnd[end]!;
      const [x = 0, y = 0, across = 0, down = 0] = this.at.subarray(4 * body);
      return body < this.count ? { x: x - across, y: y - down, width: 2 * across, height: 2 * down } : place;
    });
  }

  /** Along the axis 0 or 1. It is below 0 where the two overlap. */
  gap(a: number, b: number, axis: number): number {
    const { at } = this;
    const own = 4 * a + axis;
    const other = 4 * b + axis;
    return Math.abs(at[own]! - at[other]!) - at[own + 2]! - at[other + 2]!;
  }

  /** The axis along which two bodies keep clear of each other. In a row on an aisle, neither can get behind the other. */
  axisBetween(a: number, b: number): number {
    const { seats } = this;
    const isInRow =
      b < this.count &&
      seats[3 * a + 2] !== 0 &&
      seats[3 * a] === seats[3 * b] &&
      seats[3 * a + 1] === seats[3 * b + 1] &&
      seats[3 * a + 2] === seats[3 * b + 2];
    return isInRow ? 1 - (seats[3 * a + 1]! | 0) : +(this.gap(a, b, 0) < this.gap(a, b, 1));
  }

  /** Puts each jolted body against its nearest aisle, where it then stays. */
  seat(): void {
    const { at, seats, firstAisle, site } = this;
    for (let body = 0; body < this.count; body++) {
      if (!this.jolted[body]) continue;
      for (let entry = 4 * body; entry < 4 * body + 4; entry++) {
        this.push[entry]! -= this.reactions[entry]!;
        this.reactions[entry] = 0;
      }
      let nearest = Infinity;
      for (let aisle = firstAisle; aisle < firstAisle + site.aisles.length; aisle++) {
        for (let axis = 0; axis < 2; axis++) {
          if (2 * at[4 * aisle + 3 - axis]! < site.frontage) continue;
          const away =
            Math.abs(this.gap(body, aisle, axis)) +
            Math.max(0, this.gap(body, aisle, 1 - axis) + site.frontage);
          if (away >= nearest) continue;
          nearest = away;
          seats[3 * body] = aisle;
          seats[3 * body + 1] = axis;
          seats[3 * body + 2] = at[4 * body + axis]! > at[4 * aisle + axis]! ? 1 : -1;
        }
      }
      if (nearest < Infinity) this.holdToAisle(body);
    }
  }

  /** Starts a sweep: the forces of the last one move the bodies on. */
  drift(): void {
    const { at, push, before } = this;
    for (let entry = 0; entry < before.length; entry++)
      at[entry] = (before[entry] = at[entry]!) + push[entry]!;
  }

  /** Ends a sweep: each body takes the nearest shape that has its area, at the nearest place on its aisle. */
  reshape(): void {
    const { at, push, before, reactions, seats, quarters, least } = this;
    const { frontage } = this.site;
    for (let body = 0; body < quarters.length; body++) {
      const first = 4 * body;
      const axis = seats[3 * body + 1]! | 0;
      const sign = seats[3 * body + 2]!;
      const out = first + axis;
      const along = first + 1 - axis;
      const freeOut = (at[out]! -= reactions[out]!);
      const freeAlong = (at[along]! -= reactions[along]!);
      const freeDepth = at[out + 2]! - reactions[out + 2]!;
      const freeBreadth = at[along + 2]! - reactions[along + 2]!;
      const oldDepth = before[out + 2]!;
      const oldBreadth = before[along + 2]!;
      // One of Newton's steps along the curve of equal area. Without its bend, a body under great pressure would flutter.
      const bend = oldDepth * (oldDepth - freeDepth) + oldBreadth * (oldBreadth - freeBreadth);
      const stretch =
        ((freeDepth - oldDepth + sign * (freeOut - before[out]!)) * oldDepth -
          (freeBreadth - oldBreadth) * oldBreadth) /
        ((1 + sign * sign) * oldDepth * oldDepth + oldBreadth * oldBreadth + Math.abs(bend));
      const narrowest = 2 * least[body]! > frontage ? least[body]! : frontage / 2;
      let depth = oldDepth + oldDepth * stretch;
      if (depth < least[body]!) depth = least[body]!;
      else if (depth * narrowest > quarters[body]!) depth = quarters[body]! / narrowest;
      const breadth = quarters[body]! / depth;
      at[out + 2] = depth;
      at[along + 2] = breadth;
      if (sign !== 0) {
        this.holdToAisle(body);
        reactions[out] = at[out]! - freeOut;
        reactions[along] = at[along]! - freeAlong;
      }
      reactions[out + 2] = depth - freeDepth;
      reactions[along + 2] = breadth - freeBreadth;
      push[out] = at[out]! - before[out]!;
      push[along] = at[along]! - before[along]!;
      push[out + 2] = depth - oldDepth;
      push[along + 2] = breadth - oldBreadth;
    }
  }

  /** About what the cost fell by in the last sweep. */
  get motion(): number {
    const { push, give } = this;
    let motion = 0;
    for (let entry = 0; entry < 4 * this.count; entry++)
      motion += (push[entry]! * push[entry]!) / give[entry >> 2]!;
    return motion;
  }

  private holdToAisle(body: number): void {
    const { at, seats } = this;
    const axis = seats[3 * body + 1]! | 0;
    const aisle = 4 * (seats[3 * body]! | 0);
    const along = 4 * body + 1 - axis;
    at[4 * body + axis] =
      at[aisle + axis]! + seats[3 * body + 2]! * (at[aisle + 2 + axis]! + at[4 * body + 2 + axis]!);
    const middle = at[aisle + 1 - axis]!;
    const reach = at[aisle + 3 - axis]! + at[along + 2]! - this.site.frontage;
    if (at[along]! < middle - reach) at[along] = middle - reach;
    else if (at[along]! > middle + reach) at[along] = middle + reach;
  }
}
