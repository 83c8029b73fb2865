import type { Placement } from "./placement";
import type { Site } from "./site";

/** Weight × distance over the pairs that have a weight. */
export class PairCosts {
  private readonly counted: Uint8Array;
  private readonly rectilinear: boolean;
  private readonly squared: boolean;
  /** Each pair once: its two departments' places among the centres, and its weight. */
  private readonly ends: Int32Array;
  private readonly weights: Float64Array;

  constructor(private readonly site: Site) {
    const { departments, firstPartner, partners, weights } = site;
    this.counted = new Uint8Array(departments);
    this.rectilinear = site.distance === "rectilinear";
    this.squared = site.distance === "squared-euclidean";
    this.ends = new Int32Array(partners.length);
    this.weights = new Float64Array(partners.length / 2);
    for (let from = 0, pair = 0; from < departments; from++) {
      for (let entry = firstPartner[from]!; entry < firstPartner[from + 1]!; entry++) {
        if (partners[entry]! < from) continue;
        this.ends.set([2 * from, 2 * partners[entry]!], 2 * pair);
        this.weights[pair++] = weights[entry]!;
      }
    }
  }

  total(centres: Float64Array): number {
    const { ends, weights } = this;
    let cost = 0;
    for (let pair = 0; pair < weights.length; pair++) {
      const a = ends[2 * pair]!;
      const b = ends[2 * pair + 1]!;
      cost += weights[pair]! * this.length(centres[a]! - centres[b]!, centres[a + 1]! - centres[b + 1]!);
    }
    return cost;
  }

  /** What a trial costs, given the cost before it. */
  after({ moved, movedCount, centres, keptCentres }: Placement, before: number): number {
    const { departments, firstPartner, partners, weights } = this.site;
    if (3 * movedCount > departments) return this.total(centres);
    const { counted } = this;
    let cost = before;
    for (let at = 0; at < movedCount; at++) {
      const from = moved[at]!;
      const x = centres[2 * from]!;
      const y = centres[2 * from + 1]!;
      const oldX = keptCentres[2 * from]!;
      const oldY = keptCentres[2 * from + 1]!;
      counted[from] = 1;
      for (let entry = firstPartner[from]!, end = firstPartner[from + 1]!; entry < end; entry++) {
        const to = partners[entry]!;
        if (counted[to]) continue;
        const now = this.length(x - centres[2 * to]!, y - centres[2 * to + 1]!);
        cost +=
          weights[entry]! * (now - this.length(oldX - keptCentres[2 * to]!, oldY - keptCentres[2 * to + 1]!));
      }
    }
    for (let at = 0; at < movedCount; at++) counted[moved[at]!] = 0;
    return cost;
  }

  private length(across: number, down: number): number {
    if (this.rectilinear) return Math.abs(across) + Math.abs(down);
    const square = across * across + down * down;
    return this.squared ? square : Math.sqrt(square);
  }
}
