import type { Robustness } from "../analysis-types";
import { sameScore } from "../assign-ranks";

export const MOST_IN_DUELS = 100;

/** Counts the ranks of many rankings. It ranks as `assignRanks` does, but without making anything anew. */
export class RankTally {
  draws = 0;
  private readonly size: number;
  private readonly duellists: number;
  /** By place in the main ranking: the row of its scores, and in the latest draw its score and rank. */
  private readonly rows: Int32Array;
  private readonly merits: Float64Array;
  private readonly ranks: Int32Array;
  private readonly order: Int32Array;
  private readonly taken: Int32Array;
  private readonly won: Int32Array;

  /** `scored` is the order in which scores will come. */
  constructor(
    private readonly ranked: string[],
    scored: string[],
    private readonly lowerIsBetter: boolean,
  ) {
    const size = (this.size = ranked.length);
    this.duellists = Math.min(size, MOST_IN_DUELS);
    this.rows = Int32Array.from(ranked, (layout) => scored.indexOf(layout));
    this.merits = new Float64Array(size);
    this.ranks = new Int32Array(size);
    this.order = new Int32Array(size);
    this.taken = new Int32Array(size * size);
    this.won = new Int32Array(this.duellists ** 2);
  }

  add(scores: number[]): void {
    const { size, duellists, rows, merits, ranks, order, taken, won } = this;
    // An insertion sort: a draw is seldom far from the main ranking.
    for (let place = 0; place < size; place++) {
      const merit = (merits[place] = this.lowerIsBetter ? -scores[rows[place]!]! : scores[rows[place]!]!);
      let at = place;
      for (; at > 0 && merits[order[at - 1]!]! < merit; at--) order[at] = order[at - 1]!;
      order[at] = place;
    }
    for (let at = 0, rank = 0; at < size; at++) {
      const place = order[at]!;
      if (at > 0 && !sameScore(merits[order[at - 1]!]!, merits[place]!)) rank = at;
      ranks[place] = rank;
      taken[place * size + rank]!++;
    }
    for (let a = 0; a < duellists; a++) {
      const rank = ranks[a]!;
      for (let b = 0; b < duellists; b++) won[a * duellists + b]! += Number(rank < ranks[b]!);
    }
    this.draws++;
  }

  shares(): Pick<Robustness, "draws" | "acceptability" | "duels"> {
    const { ranked, size, duellists, draws } = this;
    const line = (counts: Int32Array, at: number, length: number) =>
      Array.from(counts.subarray(at * length, (at + 1) * length), (count) => count / Math.max(draws, 1));
    const layouts = ranked.slice(0, duellists);
    return {
      draws,
      acceptability: ranked.map((layout, at) => ({ layout, shares: line(this.taken, at, size) })),
      duels: { layouts, shares: layouts.map((_, at) => line(this.won, at, duellists)) },
    };
  }
}
