import { roundOff, sameValue } from "@/lib/common/numbers";
import { seededRandom } from "@/lib/common/random";
import { count } from "@/lib/common/wording";
import type { TradeOffsProblem } from "@/lib/record/generators/problem";
import type { WorkingTable } from "@/lib/record/generators/run";
import type { Search } from "../../search";
import {
  type Arrangement,
  arrangementOf,
  distancesOn,
  type LocationGrid,
  locationGridOf,
  planOf,
} from "../equal-locations/location-grid";
import {
  assign,
  everyScore,
  freeParts,
  type PairScoring,
  scoreOf,
  timesDistance,
  toleranceOf,
} from "../equal-locations/scoring";
import { type Generated, gridTable } from "../generated";
import { weighObjectives, weightedChart } from "./weigh-objectives";

/** Chen and Sha (2005): the least weighted sum of objectives, each a chart × distance. */
export function generateTradeOffs(problem: TradeOffsProblem, search: Search): Generated {
  const locationGrid = locationGridOf(problem);
  const distances = distancesOn(locationGrid, problem);
  const { weights, charts, values, working, notices } = weighObjectives(problem);
  const names = problem.objectives.map(({ name }) => name);
  const evenWeights = weights.map(() => 1 / weights.length);
  const even = weights.every((weight) => sameValue(weight, 1 / weights.length));
  const weighted = timesDistance(values, distances);
  const evenly = timesDistance(weightedChart(charts, evenWeights), distances);
  const scoresOf = (arrangement: Arrangement) =>
    charts.map((chart) => roundOff(scoreOf(timesDistance(chart, distances), arrangement)));

  // All that takes time comes before the search, which then has what is left.
  const scores = scoreDistribution(locationGrid, weighted, search.seed);
  const evenScores = even ? scores : scoreDistribution(locationGrid, evenly, search.seed);
  const given = problem.basis && arrangementOf(problem, locationGrid, problem.basis, "basis");
  const basis = given ?? (even ? undefined : quickBasis(locationGrid, evenly, search.seed));
  const { arrangements, steps, provedOptimal } = assign(locationGrid, weighted, search);

  const rowOf = (label: string, arrangement: Arrangement) => {
    const [score, evenScore] = [scoreOf(weighted, arrangement), scoreOf(evenly, arrangement)];
    const shares = [scores.shareWorseThan(score), evenScores.shareWorseThan(evenScore)];
    return { label, values: [...scoresOf(arrangement), roundOff(score), roundOff(evenScore), ...shares] };
  };
  const basisTable = (arrangement: Arrangement): WorkingTable => ({
    key: "basis",
    title: "Basis",
    explanation: given
      ? "The layout that the trade-offs were judged from."
      : "The best layout that a short search found at equal weights.",
    ...gridTable(planOf(problem, locationGrid, arrangement).grid),
  });
  const comparison: WorkingTable = {
    key: "comparison",
    title: basis ? "The best layout beside the basis" : "The best layout",
    explanation: `Lower scores are better. The shares are of ${scores.counted ? "all" : "a random sample of"} ${count(scores.layouts, "layout")}.`,
    columns: [
      ...names,
      "Weighted",
      "At equal weights",
      "Share of layouts beaten",
      "Share beaten at equal weights",
    ],
    rows: [...(basis ? [rowOf("Basis", basis)] : []), rowOf("Best", arrangements[0]!)],
  };
  return {
    layouts: arrangements.map((arrangement) => ({
      objective: roundOff(scoreOf(weighted, arrangement)),
      ...planOf(problem, locationGrid, arrangement),
      figures: scoresOf(arrangement).map((value, at) => ({ name: names[at]!, value })),
    })),
    objectiveName: "Weighted score",
    steps,
    provedOptimal,
    working: [...working, ...(basis ? [basisTable(basis)] : []), comparison],
    notices,
  };
}

/** It is only there to compare with, so a large plant gets fewer of its longer steps. */
function quickBasis(locationGrid: LocationGrid, evenly: PairScoring, seed: number): Arrangement {
  const steps = Math.min(2_000, Math.ceil(2e6 / (locationGrid.fixed.length * locationGrid.locations.length)));
  return assign(locationGrid, evenly, { seed, steps, keep: 1 }).arrangements[0]!;
}

/** The scores of all layouts if they can be counted, or else of a sample. */
interface ScoreDistribution {
  counted: boolean;
  layouts: number;
  shareWorseThan: (score: number) => number;
}

const MOST_SAMPLED = 100_000;
/** A sample of a large plant is smaller, so that it takes no longer. */
const MOST_PAIRS_SCORED = 5_000_000;

export function scoreDistribution(
  locationGrid: LocationGrid,
  scoring: PairScoring,
  seed: number,
): ScoreDistribution {
  const all = everyScore(locationGrid, scoring);
  const scores = all ?? sampleScores(locationGrid, scoring, seed);
  const tolerance = toleranceOf(scoring);
  return {
    counted: all !== null,
    layouts: scores.length,
    shareWorseThan(score) {
      let worse = 0;
      for (let at = 0; at < scores.length; at++) if (scores[at]! > score + tolerance) worse++;
      return worse / scores.length;
    },
  };
}

function sampleScores(locationGrid: LocationGrid, scoring: PairScoring, seed: number): Float64Array {
  const random = seededRandom(seed);
  const { departments, locations } = freeParts(locationGrid);
  const arrangement = locationGrid.fixed.map((location) => location ?? 0);
  const pairs = (arrangement.length * (arrangement.length - 1)) / 2;
  return new Float64Array(Math.min(MOST_SAMPLED, Math.floor(MOST_PAIRS_SCORED / pairs))).map(() => {
    departments.forEach((department, at) => {
      const drawn = at + Math.floor(random() * (locations.length - at));
      arrangement[department] = locations[drawn]!;
      locations[drawn] = locations[at]!;
      locations[at] = arrangement[department];
    });
    return scoreOf(scoring, arrangement);
  });
}
