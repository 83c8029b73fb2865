import { unlessRefused, UserError } from "@/lib/common/errors";
import { proportions } from "@/lib/common/numbers";
import { seededFiller } from "@/lib/common/random";
import type { DecisionTable } from "@/lib/record/decision-inputs";
import type { Robustness } from "@/lib/record/findings";
import type { VersionedModel } from "../models/model";
import { sameScore } from "../placings";
import { type MainRanking, score } from "../rank";
import { eachWorld, raceOf } from "../settling/race";
import { isConstant } from "../table";
import { LEAD_ORDER } from "../weights";
import { tableDrawer, weightDrawer } from "./draws";

/**
 * Rank acceptability, as in stochastic multicriteria acceptability analysis (SMAA): ranks again and again with drawn
 * ratings and weights. A draw that the model refuses is not counted. A model that gives chances makes its own draws.
 */
export function rankAcceptability(
  { settings, modelInput, panel, result }: MainRanking,
  { seed, draws, spread, mostInDuels }: { seed: number; draws: number; spread: number; mostInDuels: number },
  onProgress: (share: number) => void,
): Pick<Robustness, "draws" | "varied" | "acceptability" | "duels"> {
  const { model } = modelInput;
  const random = seededFiller(seed);
  const drawTable = tableDrawer(modelInput.table, panel, random);
  const drawWeights = weightDrawer(modelInput.weights, settings.weighting ?? LEAD_ORDER, spread, random);
  const tally = new RankTally(
    result.ranking.map(({ layout }) => layout),
    modelInput.table.layouts,
    model.lowerIsBetter,
    mostInDuels,
  );

  const reportEvery = Math.ceil(draws / 100);
  function repeat(draw: () => number[]): void {
    for (let done = 1; done <= draws; done++) {
      const scores = unlessRefused(draw);
      if (!(scores instanceof UserError)) tally.add(scores);
      if (done % reportEvery === 0) onProgress(done / draws);
    }
  }

  if (model.doubts && (drawTable || drawWeights)) {
    eachWorld(raceOf(modelInput.table, modelInput.given, settings, seed), (scores) => tally.add(scores));
  } else if (drawTable) {
    repeat(
      () =>
        score(withoutConstant(model, drawTable(), drawWeights?.() ?? modelInput.weights), settings).scores,
    );
  } else if (drawWeights) {
    const scoreBy = model.prepare(modelInput.table, settings);
    repeat(() => scoreBy(drawWeights()).scores);
  } else {
    tally.add(score(modelInput, settings).scores);
  }
  return { ...tally.shares(), varied: { ratings: drawTable !== null, weights: drawWeights !== null } };
}

/** Terms without width, such as Excellent, can make a drawn criterion the same for every layout. */
function withoutConstant(model: VersionedModel, table: DecisionTable, weights: number[]) {
  if (!table.columns.some(isConstant)) return { model, table, weights };
  const counts = table.columns.map((column, at) => !isConstant(column) && weights[at] !== 0);
  return {
    model,
    table: { ...table, columns: table.columns.filter((_, at) => counts[at]) },
    weights: proportions(weights.filter((_, at) => counts[at])),
  };
}

/** Counts the ranks of many rankings. It ranks as `assignRanks` does, but without making anything anew. */
class RankTally {
  draws = 0;
  private readonly size: number;
  private readonly duellists: number;
  /** By place in the main ranking: the row of its scores, and in the latest draw its score and rank. */
  private readonly rows: Int32Array;
  private readonly merits: Float64Array;
  private readonly ranks: Int32Array;
  private readonly order: Int32Array;
  private readonly taken: Int32Array;
  /** For each pair, the better placed first: how often that one ranked higher, and how often they tied. */
  private readonly won: Int32Array;
  private readonly tied: Int32Array;

  /** `scored` is the order in which scores will come. */
  constructor(
    private readonly ranked: string[],
    scored: string[],
    private readonly lowerIsBetter: boolean,
    mostInDuels: number,
  ) {
    const size = (this.size = ranked.length);
    this.duellists = Math.min(size, mostInDuels);
    this.rows = Int32Array.from(ranked, (layout) => scored.indexOf(layout));
    this.merits = new Float64Array(size);
    this.ranks = new Int32Array(size);
    this.order = new Int32Array(size);
    this.taken = new Int32Array(size * size);
    this.won = new Int32Array(this.duellists ** 2);
    this.tied = new Int32Array(this.duellists ** 2);
  }

  add(scores: number[]): void {
    const { size, duellists, rows, merits, ranks, order, taken, won, tied } = this;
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
      for (let peer = rank; peer < at && place < duellists; peer++) {
        const other = order[peer]!;
        if (other < duellists) tied[Math.min(place, other) * duellists + Math.max(place, other)]!++;
      }
      taken[place * size + rank]!++;
    }
    for (let a = 0; a < duellists; a++) {
      const rank = ranks[a]!;
      for (let b = a + 1; b < duellists; b++) won[a * duellists + b]! += +(rank < ranks[b]!);
    }
    this.draws++;
  }

  shares(): Pick<Robustness, "draws" | "acceptability" | "duels"> {
    const { ranked, size, duellists, draws, tied } = this;
    const won = this.won.slice();
    for (let a = 0; a < duellists; a++)
      for (let b = a + 1; b < duellists; b++)
        won[b * duellists + a] = draws - won[a * duellists + b]! - tied[a * duellists + b]!;
    const line = (counts: Int32Array, at: number, length: number) =>
      Array.from(counts.subarray(at * length, (at + 1) * length), (count) => count / Math.max(draws, 1));
    const layouts = ranked.slice(0, duellists);
    return {
      draws,
      acceptability: ranked.map((layout, at) => ({ layout, shares: line(this.taken, at, size) })),
      duels: { layouts, shares: layouts.map((_, at) => line(won, at, duellists)) },
    };
  }
}
