import { spotsOf } from "../appraise";
import type { Place } from "../problem";
import { FIRST_DOOR, SHAPE, type Spots } from "../spots";
import type { Bodies } from "./bodies";
import type { Contacts } from "./contacts";

/** Where a flow takes a short cut through a wall, so many times its weight hold that wall closed. */
const GLUE = 3;

/** What the flows do to the bodies. Along each axis a tie pulls its ends toward each other, or each toward a gate on its route. */
export class Pulls {
  /** Four for each tie: across on its two ends, then down. A trial changes them. */
  readonly forces: Float64Array;
  /** Of the ties that have a free end, as of the last `aim`. */
  cost = 0.5;

  private readonly spots: Spots;
  /** Each tie's two ends in the site, and their bodies. */
  private readonly ends: Int32Array;
  private readonly tied: Int32Array;
  private readonly weights: Float64Array;
  private readonly masses: Float64Array;
  private readonly bodyMasses: Float64Array;
  /** Two for each tie: the most that it pulls along an axis, and 1 if that is toward `gates`. */
  private readonly strengths: Float64Array;
  private readonly gated: Uint8Array;
  private readonly gates: Float64Array;
  /** Whether every tie always pulls its ends together, with its weight. */
  private readonly isPlain: boolean;
  private readonly glued: Int32Array;
  private gluedCount = 0;

  constructor(
    private readonly bodies: Bodies,
    private readonly contacts: Contacts,
    places: Place[],
  ) {
    const { site, ofEnd, give, count } = bodies;
    const ties = site.ties.filter(
      ({ a, b, weight }) => weight !== 0 && Math.min(ofEnd[a]!, ofEnd[b]!) < count,
    );
    this.spots = spotsOf(site, places);
    // Of one that is no rectangle, the centre isn't that of its bounds.
    places.forEach(
      ({ parts }, end) =>
        parts && bodies.at.set(this.spots.centres.subarray(2 * end, 2 * end + 2), 4 * ofEnd[end]!),
    );
    this.ends = Int32Array.from(ties.flatMap(({ a, b }) => [a, b]));
    this.tied = this.ends.map((end) => ofEnd[end]!);
    this.weights = Float64Array.from(ties, ({ weight }) => weight);
    this.masses = Float64Array.from(ties, ({ a, b }) => 1 / (give[ofEnd[a]!]! + give[ofEnd[b]!]!));
    this.bodyMasses = give.map((own) => own && 1 / own);
    this.strengths = Float64Array.from(ties.flatMap(({ weight }) => [weight, weight]));
    this.gated = new Uint8Array(2 * ties.length);
    [this.forces, this.gates] = [new Float64Array(4 * ties.length), new Float64Array(4 * ties.length)];
    this.isPlain = site.distance === "rectilinear" && ties.every(({ weight }) => weight > 0);
    this.glued = new Int32Array(2 * ties.length);
  }

  /** Measures each tie, and sets its pull by the way that it takes now. Walls within `blur` of each other count as touching. */
  aim(blur: number): void {
    const { spots, ends, tied, weights, strengths, gated, gates } = this;
    const { at, site, firstAisle } = this.bodies;
    let cost = 0;
    if (this.isPlain) {
      for (let tie = 0; tie < weights.length; tie++) {
        const a = 4 * tied[2 * tie]!;
        const b = 4 * tied[2 * tie + 1]!;
        cost += weights[tie]! * (Math.abs(at[a]! - at[b]!) + Math.abs(at[a + 1]! - at[b + 1]!));
      }
      this.cost = cost;
      return;
    }
    spots.blur = blur;
    this.updateSpots();
    while (this.gluedCount > 0) this.contacts.glue[this.glued[--this.gluedCount]!] = 0;
    const isStraight = site.distance === "euclidean";
    const isSquared = site.distance === "squared-euclidean";
    for (let tie = 0; tie < weights.length; tie++) {
      const weight = weights[tie]!;
      const a = tied[2 * tie]!;
      const b = tied[2 * tie + 1]!;
      const hasWay = spots.measure(ends[2 * tie]!, ends[2 * tie + 1]!);
      cost += weight * spots.length + (hasWay ? 0 : Math.abs(weight) * 2 * (site.width + site.height));
      const route = spots.route < 0 ? null : site.routes!.routes[spots.route]!;
      if (site.routes && weight > 0) {
        if (route) {
          this.hold(a, firstAisle + spots.fromAisle, tie);
          this.hold(b, firstAisle + spots.toAisle, tie);
        } else this.hold(a, b, tie);
      }

      for (let axis = 0; axis < 2; axis++) {
        const leg = 2 * tie + axis;
        const from = at[4 * a + axis]!;
        const to = at[4 * b + axis]!;
        let isGated = false;
        if (route) {
          const { low, high, exit } = route[axis]!;
          const first = from < to ? from : to;
          const last = from + to - first;
          const isBelow = exit !== null || (first < low && last < low + blur);
          isGated = isBelow || (last > high && first > high - blur);
          gates[2 * leg] = isBelow ? low : high;
          gates[2 * leg + 1] = exit ?? gates[2 * leg]!;
        }
        if (weight < 0) {
          // Pushing away from a point is pulling toward one far beyond.
          gates[2 * leg] = from + 1e6 * (from - (isGated ? gates[2 * leg]! : to));
          gates[2 * leg + 1] = to + 1e6 * (to - (isGated ? gates[2 * leg + 1]! : from));
        }
        gated[leg] = isGated || weight < 0 ? 1 : 0;
        const apart = Math.abs(from - to);
        strengths[leg] =
          Math.abs(weight) * (isSquared ? 2 * apart : isStraight ? apart / (spots.length + site.slack) : 1);
      }
    }
    this.cost = cost;
  }

  /** Each tie in turn pulls as hard as it may, but no harder than brings its ends level. */
  sweep(): void {
    const { tied, forces, strengths, masses, bodyMasses, gated, gates } = this;
    const { at, give } = this.bodies;
    for (let tie = 0; tie < masses.length; tie++) {
      const a = tied[2 * tie]!;
      const b = tied[2 * tie + 1]!;
      const ownGive = give[a]!;
      const otherGive = give[b]!;
      for (let axis = 0; axis < 2; axis++) {
        const leg = 2 * tie + axis;
        const from = at[4 * a + axis]! - forces[2 * leg]! * ownGive;
        const to = at[4 * b + axis]! - forces[2 * leg + 1]! * otherGive;
        const most = strengths[leg]!;
        let own: number;
        let other: number;
        if (gated[leg]) {
          own = within(bodyMasses[a]! * (gates[2 * leg]! - from), most);
          other = within(bodyMasses[b]! * (gates[2 * leg + 1]! - to), most);
        } else other = -(own = within(masses[tie]! * (to - from), most));
        at[4 * a + axis] = from + (forces[2 * leg] = own) * ownGive;
        at[4 * b + axis] = to + (forces[2 * leg + 1] = other) * otherGive;
      }
    }
  }

  /** A tie's way counts on these two touching. */
  private hold(a: number, b: number, tie: number): void {
    const pair = this.contacts.pairOf(a, b);
    if (pair < 0) return;
    this.contacts.glue[pair]! += GLUE * this.weights[tie]!;
    this.glued[this.gluedCount++] = pair;
  }

  private updateSpots(): void {
    const { centres, shapes, blur } = this.spots;
    const { at, free, firstAisle, seats, site } = this.bodies;
    for (let body = 0; body < free.length; body++) {
      const end = free[body]!;
      for (let axis = 0; axis < 2; axis++) {
        const centre = (centres[2 * end + axis] = at[4 * body + axis]!);
        shapes[SHAPE * end + axis] = centre - at[4 * body + 2 + axis]!;
        shapes[SHAPE * end + 2 + axis] = centre + at[4 * body + 2 + axis]!;
      }
      if (!site.routes) continue;
      const seat = (seats[3 * body]! | 0) - firstAisle;
      let door = FIRST_DOOR;
      shapes[SHAPE * end + door++] = seat;
      for (let aisle = 0; aisle < site.aisles.length && door < SHAPE; aisle++) {
        const across = this.bodies.gap(body, firstAisle + aisle, 0);
        const down = this.bodies.gap(body, firstAisle + aisle, 1);
        if (aisle !== seat && across < blur && down < blur && (across < -blur || down < -blur))
          shapes[SHAPE * end + door++] = aisle;
      }
      if (door < SHAPE) shapes[SHAPE * end + door] = -1;
    }
  }
}

/** Clamps to ±`most`, without a branch. */
const within = (value: number, most: number) => 0.5 * (Math.abs(value + most) - Math.abs(value - most));
