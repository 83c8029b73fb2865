import { SETTLED, SHAPE } from "../spots";
import type { AreaModel } from "./model";
import type { TreeLayout } from "./placement";

/** What a walk's layout costs, apart from its misfits. */
export interface Costs {
  /** In the trial, how many pairs share a wall against the rules or have no way between them. */
  clashes: number;
  /** What the trial costs, given the cost before it. It may answer Infinity for anything above `most`. */
  after(before: number, most: number): number;
  /** The same, summed afresh. */
  total(): number;
  keep(): void;
}

export function costsFor(model: AreaModel, layout: TreeLayout): Costs {
  const { site, tieWeights, departments } = model;
  if (!site.isBare) return new HallCosts(model, layout);
  const isDense = tieWeights.length > 6 * departments && tieWeights.every((weight) => weight > 0);
  return new (isDense && site.distance === "rectilinear" ? DenseCosts : DirectCosts)(model, layout);
}

/** Weight × distance between centres. Such a distance is quicker worked out again than stored. */
class DirectCosts implements Costs {
  clashes = 0;
  private readonly counted: Uint8Array;
  private readonly rectilinear: boolean;
  private readonly squared: boolean;

  constructor(
    private readonly model: AreaModel,
    private readonly layout: TreeLayout,
  ) {
    this.counted = new Uint8Array(model.ends.length);
    this.rectilinear = model.site.distance === "rectilinear";
    this.squared = model.site.distance === "squared-euclidean";
  }

  total(): number {
    const { tieEnds, tieWeights } = this.model;
    const { centres } = this.layout.spots;
    let cost = 0;
    for (let tie = 0; tie < tieWeights.length; tie++) {
      const a = 2 * tieEnds[2 * tie]!;
      const b = 2 * tieEnds[2 * tie + 1]!;
      cost += tieWeights[tie]! * this.length(centres[a]! - centres[b]!, centres[a + 1]! - centres[b + 1]!);
    }
    return cost;
  }

  after(before: number): number {
    const { departments, firstPartner, partners, weights } = this.model;
    const { moved, movedCount } = this.layout;
    if (3 * movedCount > departments) return this.total();
    const { counted } = this;
    const { centres } = this.layout.spots;
    const old = this.layout.kept.centres;
    let cost = before;
    for (let at = 0; at < movedCount; at++) {
      const from = moved[at]!;
      const x = centres[2 * from]!;
      const y = centres[2 * from + 1]!;
      const oldX = old[2 * from]!;
      const oldY = old[2 * from + 1]!;
      counted[from] = 1;
      for (let entry = firstPartner[from]!, end = firstPartner[from + 1]!; entry < end; entry++) {
        const to = partners[entry]!;
        if (counted[to]) continue;
        const now = this.length(x - centres[2 * to]!, y - centres[2 * to + 1]!);
        cost += weights[entry]! * (now - this.length(oldX - old[2 * to]!, oldY - old[2 * to + 1]!));
      }
    }
    for (let at = 0; at < movedCount; at++) counted[moved[at]!] = 0;
    return cost;
  }

  keep(): void {
    // It stores nothing.
  }

  private length(across: number, down: number): number {
    if (this.rectilinear) return Math.abs(across) + Math.abs(down);
    const square = across * across + down * down;
    return this.squared ? square : Math.sqrt(square);
  }
}

/**
 * Positive weight × rectilinear distance, where each department has many ties. As long as no two ends of a tie pass each
 * other, the cost changes by each centre's shift times its slope. Every pair that does pass adds to that, so most trials
 * are seen to cost too much from the ties of the few departments that went far.
 */
class DenseCosts implements Costs {
  clashes = 0;
  /** An x and a y for each end. */
  private readonly slopes: Float64Array;
  /** The centres that the slopes are for. */
  private readonly old: Float64Array;
  private readonly order: Int32Array;
  /** 0 for an end whose ties have been counted, and else 1. */
  private readonly open: Float64Array;

  constructor(
    private readonly model: AreaModel,
    private readonly layout: TreeLayout,
  ) {
    const ends = model.ends.length;
    [this.slopes, this.old] = [new Float64Array(2 * ends), new Float64Array(2 * ends)];
    this.order = new Int32Array(ends);
    this.open = new Float64Array(ends).fill(1);
  }

  total(): number {
    const { tieEnds, tieWeights } = this.model;
    const { old, slopes } = this;
    old.set(this.layout.spots.centres);
    slopes.fill(0);
    for (let tie = 0; tie < tieWeights.length; tie++)
      for (let axis = 0; axis < 2; axis++) {
        const a = 2 * tieEnds[2 * tie]! + axis;
        const b = 2 * tieEnds[2 * tie + 1]! + axis;
        const slope = tieWeights[tie]! * sideOf(old[a]!, old[b]!);
        slopes[a]! += slope;
        slopes[b]! -= slope;
      }
    return slopes.reduce((cost, slope, at) => cost + slope * old[at]!, 0);
  }

  after(before: number, most: number): number {
    const { firstPartner, partners, weights, site } = this.model;
    const { moved, movedCount } = this.layout;
    const { centres } = this.layout.spots;
    const { slopes, old, order, open } = this;
    let cost = before;
    for (let at = 0, far = 0, near = movedCount; at < movedCount; at++) {
      const end = moved[at]!;
      const across = centres[2 * end]! - old[2 * end]!;
      const down = centres[2 * end + 1]! - old[2 * end + 1]!;
      cost += slopes[2 * end]! * across + slopes[2 * end + 1]! * down;
      order[Math.abs(across) + Math.abs(down) > site.side ? far++ : --near] = end;
    }
    let counted = 0;
    for (; counted < movedCount && cost <= most; counted++) {
      const from = order[counted]!;
      const x = centres[2 * from]!;
      const y = centres[2 * from + 1]!;
      const oldX = old[2 * from]!;
      const oldY = old[2 * from + 1]!;
      open[from] = 0;
      for (let entry = firstPartner[from]!, end = firstPartner[from + 1]!; entry < end; entry++) {
        const to = partners[entry]!;
        const across = x - centres[2 * to]!;
        const down = y - centres[2 * to + 1]!;
        const foreseen = across * sideOf(oldX, old[2 * to]!) + down * sideOf(oldY, old[2 * to + 1]!);
        cost += open[to]! * weights[entry]! * (Math.abs(across) + Math.abs(down) - foreseen);
      }
    }
    for (let at = 0; at < counted; at++) open[order[at]!] = 1;
    return counted < movedCount ? Infinity : cost;
  }

  keep(): void {
    const { firstPartner, partners, weights } = this.model;
    const { moved, movedCount } = this.layout;
    const { centres } = this.layout.spots;
    const { slopes, old } = this;
    for (let at = 0; at < 2 * movedCount; at++) {
      const from = moved[at >> 1]!;
      const own = 2 * from + (at & 1);
      const was = old[own]!;
      const now = (old[own] = centres[own]!);
      if (now === was) continue;
      let sum = 0;
      for (let entry = firstPartner[from]!, end = firstPartner[from + 1]!; entry < end; entry++) {
        const other = 2 * partners[entry]! + (at & 1);
        const change = weights[entry]! * (sideOf(now, old[other]!) - sideOf(was, old[other]!));
        sum += change;
        slopes[other]! -= change;
      }
      slopes[own]! += sum;
    }
  }
}

/** As `Math.sign` of the difference, without a branch. */
const sideOf = (own: number, other: number) => +(own > other) - +(own < other);

/** Weight × any distance, and the cost of moving. It stores each tie's length, and whether it clashes. */
class HallCosts implements Costs {
  clashes = 0;
  private keptClashes = 0;
  private readonly lengths: Float64Array;
  private readonly clashing: Uint8Array;
  /** The ties that the trial measured, with what it found. */
  private readonly tried: Int32Array;
  private triedCount = 0;
  private readonly trialLengths: Float64Array;
  private readonly trialClashing: Uint8Array;
  private readonly counted: Uint8Array;

  constructor(
    private readonly model: AreaModel,
    private readonly layout: TreeLayout,
  ) {
    const ties = model.tieWeights.length;
    [this.lengths, this.trialLengths] = [new Float64Array(ties), new Float64Array(ties)];
    [this.clashing, this.trialClashing] = [new Uint8Array(ties), new Uint8Array(ties)];
    this.tried = new Int32Array(ties);
    this.counted = new Uint8Array(model.ends.length);
  }

  total(): number {
    const { tieWeights, moveCosts } = this.model;
    this.begin();
    let cost = 0;
    for (let tie = 0; tie < tieWeights.length; tie++) {
      this.measure(tie);
      cost += tieWeights[tie]! * this.trialLengths[tie]!;
    }
    const { shapes } = this.layout.spots;
    return moveCosts.reduce(
      (sum, moveCost, at) => sum + moveCost * (1 - shapes[SHAPE * at + SETTLED]!),
      cost,
    );
  }

  after(before: number): number {
    const { firstPartner, partners, weights, ties, moveCosts } = this.model;
    const { moved, movedCount, spots, kept } = this.layout;
    const { counted, lengths, trialLengths } = this;
    this.begin();
    let cost = before;
    for (let at = 0; at < movedCount; at++) {
      const from = moved[at]!;
      counted[from] = 1;
      cost +=
        moveCosts[from]! * (kept.shapes[SHAPE * from + SETTLED]! - spots.shapes[SHAPE * from + SETTLED]!);
      for (let entry = firstPartner[from]!, end = firstPartner[from + 1]!; entry < end; entry++) {
        if (counted[partners[entry]!]) continue;
        const tie = ties[entry]!;
        this.measure(tie);
        cost += weights[entry]! * (trialLengths[tie]! - lengths[tie]!);
      }
    }
    for (let at = 0; at < movedCount; at++) counted[moved[at]!] = 0;
    return cost;
  }

  keep(): void {
    for (let at = 0; at < this.triedCount; at++) {
      const tie = this.tried[at]!;
      this.lengths[tie] = this.trialLengths[tie]!;
      this.clashing[tie] = this.trialClashing[tie]!;
    }
    this.keptClashes = this.clashes;
  }

  private begin(): void {
    this.triedCount = 0;
    this.clashes = this.keptClashes;
  }

  private measure(tie: number): void {
    const { tieEnds, tieWeights, tiesApart } = this.model;
    const { spots } = this.layout;
    const a = tieEnds[2 * tie]!;
    const b = tieEnds[2 * tie + 1]!;
    const hasNoWay = !spots.measure(a, b) && tieWeights[tie] !== 0;
    const clash = hasNoWay || (tiesApart[tie] === 1 && spots.clashes(a, b)) ? 1 : 0;
    this.tried[this.triedCount++] = tie;
    this.trialLengths[tie] = spots.length;
    this.trialClashing[tie] = clash;
    this.clashes += clash - this.clashing[tie]!;
  }
}
