import { bottomOf, middleOf, rightOf, SLACK } from "../../../hall/boxes";
import { stopOf, centroidOf } from "../../../hall/placement";
import type { Place } from "./problem";
import { partsOf, type Site } from "./site";
import { wallBetween } from "./zones";

/** An end's entries in `shapes`: its left, top, right and bottom, 1 if it is settled, and its doors. */
export const SHAPE = 8;
export const SETTLED = 4;
/** Each is an aisle that the end lies on, or −1 after the last. */
export const FIRST_DOOR = 5;

/** Where the ends of flows are, in the form from which distances and clashes take the least work. */
export class Spots {
  /** An x and a y for each. */
  readonly centres: Float64Array;
  readonly shapes: Float64Array;
  /** What `measure` found: the length, and the route and its two aisles. A direct way has the route −1. */
  length = 0.5;
  route = -1;
  fromAisle = -1;
  toAisle = -1;
  /** Walls this near each other count as touching. It is more than the slack only while a layout is still settling. */
  blur: number;

  constructor(
    private readonly site: Site,
    ends: number,
  ) {
    this.blur = site.slack;
    this.centres = new Float64Array(2 * ends);
    this.shapes = new Float64Array(SHAPE * ends);
  }

  /** An end that is no rectangle is taken for its bounds, which is near enough for a search. */
  put(end: number, place: Place, settled: boolean): void {
    const { aisles, routes } = this.site;
    const { x, y } = !place.parts ? middleOf(place) : routes ? stopOf(place.parts) : centroidOf(place.parts);
    const doors = aisles
      .map((aisle, at) => ({
        at,
        wall: Math.max(
          ...partsOf(place).map((part) => wallBetween(part, aisle, settled ? SLACK : this.blur)),
        ),
      }))
      .filter(({ wall }) => wall > (settled ? -Infinity : this.blur))
      .sort((a, b) => b.wall - a.wall);
    this.centres.set([x, y], 2 * end);
    this.shapes.set([place.x, place.y, rightOf(place), bottomOf(place), settled ? 1 : 0], SHAPE * end);
    for (let door = FIRST_DOOR; door < SHAPE; door++)
      this.shapes[SHAPE * end + door] = doors[door - FIRST_DOOR]?.at ?? -1;
  }

  /** Finds the distance between two ends. Answers false if no way joins them, and then gives it from centre to centre. */
  measure(a: number, b: number): boolean {
    const { centres, shapes } = this;
    const { routes, distance } = this.site;
    const across = centres[2 * a]! - centres[2 * b]!;
    const down = centres[2 * a + 1]! - centres[2 * b + 1]!;
    this.route = -1;
    if (routes === null && distance !== "rectilinear") {
      const square = across * across + down * down;
      this.length = distance === "euclidean" ? Math.sqrt(square) : square;
      return true;
    }
    this.length = Math.abs(across) + Math.abs(down);
    if (routes === null || this.handsOver(a, b)) return true;

    const { first, constants, aisles } = routes;
    const sumAcross = centres[2 * a]! + centres[2 * b]!;
    const sumDown = centres[2 * a + 1]! + centres[2 * b + 1]!;
    let least = Infinity;
    for (let own = FIRST_DOOR; own < SHAPE; own++) {
      const from = shapes[SHAPE * a + own]! | 0;
      if (from < 0) break;
      for (let other = FIRST_DOOR; other < SHAPE; other++) {
        const to = shapes[SHAPE * b + other]! | 0;
        if (to < 0) break;
        for (
          let route = first[from * aisles + to]!, end = first[from * aisles + to + 1]!;
          route < end;
          route++
        ) {
          const at = 8 * route;
          const length =
            greatest(
              constants[at]! + across,
              constants[at + 1]! - across,
              constants[at + 2]! - sumAcross,
              constants[at + 3]! + sumAcross,
            ) +
            greatest(
              constants[at + 4]! + down,
              constants[at + 5]! - down,
              constants[at + 6]! - sumDown,
              constants[at + 7]! + sumDown,
            );
          if (length >= least) continue;
          least = length;
          this.route = route;
          this.fromAisle = from;
          this.toAisle = to;
        }
      }
    }
    if (least < Infinity) this.length = least;
    return least < Infinity;
  }

  /** Neighbours do. The search doesn't count on a corner, though the rules do, since no load passes through one. */
  private handsOver(a: number, b: number): boolean {
    const across = this.gap(a, b, 0);
    const down = this.gap(a, b, 1);
    if (this.areSettled(a, b)) return across <= SLACK && down <= SLACK;
    const { blur } = this;
    if (across > blur || down > blur) return false;
    return across < -blur || down < -blur || this.isPoint(a) || this.isPoint(b);
  }

  /** Whether two that must be apart share a wall, or all but do. */
  clashes(a: number, b: number): boolean {
    const across = this.gap(a, b, 0);
    const down = this.gap(a, b, 1);
    const { slack, clearance } = this.site;
    if (this.areSettled(a, b)) return Math.max(across, down) <= SLACK && Math.min(across, down) < -SLACK;
    return Math.max(across, down) < clearance - slack && Math.min(across, down) < -slack;
  }

  /** Along the axis 0 or 1. It is below 0 where the two overlap. */
  gap(a: number, b: number, axis: number): number {
    const { shapes } = this;
    const own = SHAPE * a + axis;
    const other = SHAPE * b + axis;
    const before = shapes[other]! - shapes[own + 2]!;
    const after = shapes[own]! - shapes[other + 2]!;
    return before > after ? before : after;
  }

  private areSettled(a: number, b: number): boolean {
    return this.shapes[SHAPE * a + SETTLED]! + this.shapes[SHAPE * b + SETTLED]! === 2;
  }

  private isPoint(end: number): boolean {
    return this.shapes[SHAPE * end] === this.shapes[SHAPE * end + 2];
  }
}

/** Quicker than `Math.max`, which has to look for NaN and −0. */
function greatest(a: number, b: number, c: number, d: number): number {
  const first = a > b ? a : b;
  const second = c > d ? c : d;
  return first > second ? first : second;
}
