import { sum } from "@/lib/common/numbers";
import type { Box } from "@/lib/record/hall";
import { bottomOf, middleOf, overlapOf, rightOf } from "../../../../hall/boxes";
import { spotsOf } from "../appraise";
import type { Place } from "../problem";
import type { RandomDraws } from "../random-draws";
import type { Passage } from "../routes";
import { isSettled, type Site, standingIn, type Tie } from "../site";
import type { Spots } from "../spots";
import { wallBetween } from "../zones";
import { constant, type Form, plus, Programme } from "./programme";
import { snap } from "./snap";

// Lengths here count the site's `side`, and weights the mean weight.

/** With more, one programme would take seconds. */
export const MOST_DEPARTMENTS = 120;
/** How far a wall may go at once. Only what lies within twice this can get in its way. */
const REACH = 0.4;
/** What keeps a wall where it is when nothing pulls at it. */
const FRICTION = 2e-4;
/** A gap narrower than this is of no use, and a step smaller than this in a wall looks like a mistake. */
export const SLIVER = 0.16;

/** A box, and its left, top, right and bottom as the programme sees them. */
interface Walled {
  box: Place;
  walls: Form[];
  isFree: boolean;
}

/**
 * Moves all walls at once to their best places, with each department staying on its side of its neighbours. It knows no
 * cuts or zones, so it reaches layouts that no slicing tree has. With `pull`, it also closes slivers and lines up walls,
 * where that costs less than so much for a unit of length. Walls within `blur` of each other are taken to
 * touch. The answer may break a rule.
 */
export function shiftWalls(
  site: Site,
  places: Place[],
  draws: RandomDraws,
  { pull = 0, blur = site.slack } = {},
): Place[] {
  const isWide = site.width > site.height;
  // In this order the equations lie near the diagonal.
  const free = [...places.keys()]
    .filter((at) => !isSettled(site, at, places[at]!))
    .sort((a, b) => middleOf(places[a]!)[isWide ? "x" : "y"] - middleOf(places[b]!)[isWide ? "x" : "y"]);
  if (free.length === 0) return places;
  const walls = new Walls(site, places, free, draws, pull, blur);
  const boxes = snap(site, free, walls.solve(), walls.still);
  return places.map((place, at) => boxes[free.indexOf(at)] ?? place);
}

class Walls {
  readonly still: Box[];
  private readonly programme: Programme;
  private readonly ends: Walled[];
  private readonly spots: Spots;
  /** The department and aisle of each door that is held open. */
  private readonly doors = new Set<string>();
  /** The axis that leads from each department to its aisle. */
  private readonly fronts = new Map<Walled, number>();

  constructor(
    private readonly site: Site,
    places: Place[],
    private readonly free: number[],
    private readonly draws: RandomDraws,
    private readonly pull: number,
    blur: number,
  ) {
    const { side, ties } = site;
    this.spots = spotsOf(site, places, blur);
    this.programme = new Programme(
      Float64Array.from(free.flatMap((at) => this.sidesOf(places[at]!))),
      free.map((at) => site.areas[at]! / (side * side)),
      (site.distance === "squared-euclidean" ? 2000 : 200) * (1 + Math.sqrt(ties.length)),
    );
    this.ends = [...places, ...site.docks].map((box, end) => {
      const at = free.indexOf(end);
      const walls = [0, 1, 2, 3].map((wall) => ({ constant: 0, unknowns: [4 * at + wall], factors: [1] }));
      return at < 0 ? this.standing(box) : { box, walls, isFree: true };
    });
    this.still = standingIn(site, places);
  }

  solve(): Box[] {
    const { site, free, programme, ends } = this;
    const still = this.still.map((box) => this.standing(box));
    free.forEach((department, rank) => {
      this.holdShape(department);
      for (const other of still) this.keepClear(ends[department]!, other);
      for (const other of free.slice(0, rank)) this.keepClear(ends[department]!, ends[other]!);
    });
    const unit = sum(site.ties.map(({ weight }) => Math.abs(weight))) / site.ties.length;
    for (const tie of site.ties) {
      if (!ends[tie.a]!.isFree && !ends[tie.b]!.isFree) continue;
      if (tie.apart) this.keepApart(tie);
      if (tie.weight !== 0) this.draw(tie, tie.weight / unit);
    }
    programme.solve();
    return free.map((_, at) => {
      const [x = 0, y = 0, right = 0, bottom = 0] = programme.walls
        .subarray(4 * at, 4 * at + 4)
        .map((wall) => wall * site.side);
      return { x, y, width: right - x, height: bottom - y };
    });
  }

  private holdShape(department: number): void {
    const { site, programme } = this;
    const { box, walls } = this.ends[department]!;
    for (const wall of walls) {
      const shift = plus(wall, 0, constant(0), -programme.valueOf(wall));
      programme.kink(shift, FRICTION, FRICTION);
      programme.limit(plus(constant(REACH), -1, shift));
      programme.limit(plus(constant(REACH), 1, shift));
    }
    for (const axis of [0, 1])
      programme.limit(plus(walls[axis + 2]!, -1, walls[axis]!, -site.shortest[department]! / site.side));
    if (site.aisles.length === 0) return;
    // The aisle that it has most of, or else the nearest.
    const nearness = site.aisles.map((aisle) => {
      const { width, height } = overlapOf(box, aisle);
      return Math.max(wallBetween(box, aisle, site.slack), Math.min(width, 0) + Math.min(height, 0));
    });
    const aisle = nearness.indexOf(Math.max(...nearness));
    const shared = overlapOf(box, site.aisles[aisle]!);
    this.fronts.set(this.ends[department]!, shared.width < shared.height ? 0 : 1);
    this.holdDoor(department, aisle, site.frontage);
  }

  private holdDoor(end: number, aisle: number, length: number): void {
    if (!this.ends[end]!.isFree || this.doors.has(`${end} ${aisle}`)) return;
    this.doors.add(`${end} ${aisle}`);
    this.holdTogether(this.ends[end]!, this.standing(this.site.aisles[aisle]!), length);
  }

  /** Keeps a common wall of this length, or else of the usual for a door, unless it is shorter already. */
  private holdTogether(a: Walled, b: Walled, length?: number): void {
    const { programme, site } = this;
    const { gap, axis } = this.facing(a, b, 0);
    const wall = length || Math.min(site.frontage, wallBetween(a.box, b.box, Infinity));
    programme.kink(gap, programme.steep, 0);
    for (const from of [a, b])
      for (const to of [a, b])
        programme.limit(plus(to.walls[3 - axis]!, -1, from.walls[1 - axis]!, -wall / site.side));
  }

  private keepClear(a: Walled, b: Walled): void {
    const { programme, site, pull } = this;
    const shared = overlapOf(a.box, b.box);
    const apart = -Math.min(shared.width, shared.height) / site.side;
    if (apart > (b.isFree ? 2 : 1) * REACH) return;
    const { gap, axis } = this.facing(a, b, 0.3);
    const areFacing = Math.max(shared.width, shared.height) > site.slack;
    // Narrow gaps and long ones pull hardest, so spare floor gathers. A wide gap only draws what would otherwise float.
    const length = Math.max(shared.width, shared.height) / site.side;
    const isBack = !b.isFree && this.fronts.get(a) === axis;
    const closing = (pull * length * (isBack ? 2 : 0.7)) / (0.6 + Math.max(0, apart) / SLIVER);
    programme.limit(
      gap,
      pull > 0 && areFacing ? (apart < SLIVER ? closing : (3 * FRICTION) / (apart + 0.1)) : 0,
    );
    if (pull === 0 || !areFacing || apart > SLIVER) return;
    for (const side of [1 - axis, 3 - axis]) {
      const step = plus(a.walls[side]!, -1, b.walls[side]!);
      if (Math.abs(programme.valueOf(step)) < SLIVER) programme.kink(step, pull / 4, pull / 4);
    }
  }

  private keepApart({ a, b }: Tie): void {
    const { site, programme, ends } = this;
    const shared = overlapOf(ends[a]!.box, ends[b]!.box);
    const gaps = [0, 1].map((axis) => this.gapAlong(ends[a]!, ends[b]!, axis));
    const meetAtCorner =
      Math.max(shared.width, shared.height) <= site.slack &&
      -Math.min(shared.width, shared.height) < site.clearance;
    if (meetAtCorner) for (const gap of gaps) programme.limit(gap);
    else if (!ends[a]!.box.parts && !ends[b]!.box.parts)
      programme.limit(
        plus(gaps[shared.width < shared.height ? 0 : 1]!, 0, constant(0), -site.clearance / site.side),
      );
  }

  /** Adds what a tie costs, by the way that it takes now. */
  private draw({ a, b }: Tie, weight: number): void {
    const { site, spots, programme, ends } = this;
    spots.measure(a, b);
    const route = site.routes?.routes[spots.route];
    if (route) {
      this.holdDoor(a, spots.fromAisle, 0);
      this.holdDoor(b, spots.toAisle, 0);
    } else if (site.routes && weight > 0) this.holdTogether(ends[a]!, ends[b]!);

    for (const axis of [0, 1]) {
      const [from, to] = [this.centreOf(a, axis), this.centreOf(b, axis)];
      for (const leg of route ? this.legsOf(from, to, route[axis]!) : [plus(from, -1, to)]) {
        const now = programme.valueOf(leg);
        const length = spots.length / site.side;
        const isStraight = site.distance === "euclidean";
        const isSquared = site.distance === "squared-euclidean";
        if (weight < 0) {
          const slope = weight * (isSquared ? 2 * now : isStraight ? now / length : Math.sign(now));
          programme.kink(leg, slope + FRICTION, FRICTION - slope);
        } else if (isStraight || isSquared) programme.spring(leg, isSquared ? 2 * weight : weight / length);
        else programme.kink(leg, weight, weight);
      }
    }
  }

  private legsOf(from: Form, to: Form, { low, high, exit }: Passage): Form[] {
    const { programme, site } = this;
    const [own, other] = [programme.valueOf(from) * site.side, programme.valueOf(to) * site.side];
    const gate =
      exit !== null || Math.max(own, other) < low ? low : Math.min(own, other) > high ? high : null;
    if (gate === null) return [plus(from, -1, to)];
    return [plus(from, -1, constant(gate / site.side)), plus(to, -1, constant((exit ?? gate) / site.side))];
  }

  private centreOf(end: number, axis: number): Form {
    const { walls, isFree } = this.ends[end]!;
    if (!isFree) return constant(this.spots.centres[2 * end + axis]! / this.site.side);
    return plus(plus(constant(0), 0.5, walls[axis]!), 0.5, walls[axis + 2]!);
  }

  /** The axis along which two boxes are further apart. Where they are apart along both, chance has a say. */
  private facing(a: Walled, b: Walled, chance: number): { gap: Form; axis: number } {
    const { width, height } = overlapOf(a.box, b.box);
    const { slack, side } = this.site;
    const lean = Math.max(width, height) <= slack ? chance * side * (this.draws.share() - 0.5) : 0;
    const axis = width + lean < height ? 0 : 1;
    return { gap: this.gapAlong(a, b, axis), axis };
  }

  private gapAlong(a: Walled, b: Walled, axis: number): Form {
    const along = axis === 0 ? "x" : "y";
    const [first, second] = middleOf(a.box)[along] < middleOf(b.box)[along] ? [a, b] : [b, a];
    return plus(second.walls[axis]!, -1, first.walls[axis + 2]!);
  }

  private standing(box: Box): Walled {
    return { box, walls: this.sidesOf(box).map(constant), isFree: false };
  }

  private sidesOf(box: Box): number[] {
    return [box.x, box.y, rightOf(box), bottomOf(box)].map((wall) => wall / this.site.side);
  }
}
