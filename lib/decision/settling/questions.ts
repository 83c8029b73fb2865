import { ROUNDING, roundOff } from "@/lib/common/numbers";
import type {
  Column,
  DecisionInputs,
  InputCriterion,
  Preference,
  Question,
} from "@/lib/record/decision-inputs";
import type { Scale } from "@/lib/record/scale";
import { misses } from "../marks";
import { crispValues } from "../scales";
import { valueRange } from "../table";
import type { Race } from "./race";
import { scaled } from "./estimates";
import { chanceOfPreferring, meanWeights } from "./plausible-weights";

/** A difference on one criterion that is easy to picture. `size` is its share of the criterion's range. */
interface Swing {
  worse: number;
  better: number;
  size: number;
}

const ROUND = [1, 1.5, 2, 3, 4, 5, 6, 8];
/** No swing is smaller than this share of its range. */
const SMALLEST = 0.02;
/** Where among a pair's plausible rates of exchange a question is tried. */
const QUANTILES = [0.1, 0.25, 0.4, 0.5, 0.6, 0.75, 0.9];
const MOST_CRITERIA = 8;
const MOST_LAYOUTS = 12;
/** One draw of weights in so many serves to judge the questions. */
const STRIDE = 3;

/**
 * The question whose answer most raises the score to be expected of the choice, and by how much. This is elicitation
 * by value of information (Chajewska, Koller and Parr 2000).
 */
export function bestQuestion(
  race: Race,
  contenders: number[],
  { criteria, scale }: DecisionInputs,
  answers: Preference[],
): { question: Question; value: number } | null {
  const { columns } = race;
  const draws = race.weights.filter((_, draw) => draw % STRIDE === 0);
  const centre = meanWeights(draws);
  const rows = contenders.slice(0, MOST_LAYOUTS).map((row) => race.scaled.map(({ values }) => values[row]!));
  const bestUnder = (weights: ArrayLike<number>) =>
    Math.max(...rows.map((row) => row.reduce((score, value, at) => score + value * weights[at]!, 0)));
  const before = bestUnder(centre);

  const ifA = new Float64Array(columns.length);
  function valueOf(first: number, forA: number, second: number, forB: number): number {
    ifA.fill(0);
    for (const weights of draws) {
      const chance = chanceOfPreferring(weights[first]! * forA, weights[second]! * forB) / draws.length;
      for (let at = 0; at < ifA.length; at++) ifA[at]! += chance * weights[at]!;
    }
    return bestUnder(ifA) + bestUnder(centre.map((weight, at) => weight - ifA[at]!)) - before;
  }

  const asked = new Set(answers.map(({ question }) => keyOf(question)));
  const subjects = decidingCriteria(rows, centre).map((at) => ({
    at,
    swings: swingsOn(
      columns[at]!,
      criteria.find(({ name }) => name === columns[at]!.name)!,
      scale,
    ),
  }));
  let best = null;
  for (const [place, first] of subjects.entries()) {
    for (const second of subjects.slice(place + 1)) {
      const rates = new Float64Array(draws.map((weights) => weights[first.at]! / weights[second.at]!)).sort();
      for (const quantile of QUANTILES) {
        const pair = swingsAt(rates[Math.floor(quantile * rates.length)]!, first.swings, second.swings);
        if (!pair) continue;
        const [forA, forB] = pair;
        const question = [
          { criterion: columns[first.at]!.name, a: forA.better, b: forA.worse },
          { criterion: columns[second.at]!.name, a: forB.worse, b: forB.better },
        ];
        if (asked.has(keyOf(question))) continue;
        asked.add(keyOf(question));
        const value = valueOf(first.at, forA.size, second.at, forB.size);
        // Of equals the first, even if given weights differ in their last bit from one browser to another.
        if (!best || value > best.value + ROUNDING) best = { question, value };
      }
    }
  }
  return best;
}

const keyOf = (question: Question) =>
  JSON.stringify(question.map(({ criterion, a, b }) => `${criterion} ${roundOff(Math.abs(a - b))}`).sort());

/** Those on which the contenders differ most, by weight. */
function decidingCriteria(rows: number[][], weights: number[]): number[] {
  const stakes = weights.map((weight, at) => {
    const values = rows.map((row) => row[at]!);
    return weight * (Math.max(...values) - Math.min(...values));
  });
  return [...weights.keys()]
    .filter((at) => weights[at]! > 0)
    .sort((a, b) => stakes[b]! - stakes[a]!)
    .slice(0, MOST_CRITERIA)
    .sort((a, b) => a - b);
}

/** The two swings that are most nearly even at this rate. Of those about as near, the largest, which are the clearest. */
function swingsAt(rate: number, first: Swing[], second: Swing[]): [Swing, Swing] | null {
  let [nearest, least]: [[Swing, Swing] | null, number] = [null, Infinity];
  for (const forA of first) {
    for (const forB of second) {
      const ratio = (rate * forA.size) / forB.size;
      const miss = Math.max(ratio, 1 / ratio) - 0.2 * Math.min(1, Math.max(forA.size, forB.size));
      if (miss < least) [nearest, least] = [[forA, forB], miss];
    }
  }
  return nearest;
}

/** None is below the least acceptable level, or the answer would be about that. */
function swingsOn(column: Column, criterion: InputCriterion, scale: Scale): Swing[] {
  const { gain } = scaled(column);
  const { limit } = criterion;
  const isAcceptable = (value: number) => limit === undefined || !misses(value, limit, criterion, scale);
  const values = column.values.filter(isAcceptable);
  if (values.length === 0) return [];
  const { worst, best } = valueRange({ ...column, values });
  const [low, high] = [Math.min(worst, best), Math.max(worst, best)];
  const spans = column.triangles
    ? termSpans(crispValues(scale).filter(isAcceptable), low, high)
    : roundSpans(low, high, column.values.every(Number.isInteger));
  return spans
    .map(([from, to]) =>
      column.direction === "cost" ? { worse: to, better: from } : { worse: from, better: to },
    )
    .map((swing) => ({ ...swing, size: gain(swing.worse, swing.better) }))
    .filter(({ size }) => size >= SMALLEST && Number.isFinite(size));
}

/** One term apart, two and so on, as far as the layouts' ratings reach, and around their middle. */
function termSpans(crisp: number[], low: number, high: number): [number, number][] {
  const spans: [number, number][] = [];
  for (let steps = 1; steps < crisp.length; steps++) {
    const off = ([from, to]: [number, number]) => Math.abs(from + to - low - high);
    const [from, to] = crisp
      .slice(steps)
      .map((to, at): [number, number] => [crisp[at]!, to])
      .reduce((a, b) => (off(b) < off(a) ? b : a));
    spans.push([from, to]);
    if (to - from >= high - low) break;
  }
  return spans;
}

/** Round amounts within the layouts' range, from a round start. */
function roundSpans(low: number, high: number, isWhole: boolean): [number, number][] {
  const power = Number((high - low).toExponential().split("e")[1]);
  const grain = Math.max(Number(`1e${power - 1}`), isWhole ? 1 : 0);
  const from = roundOff(Math.ceil(roundOff(low / grain)) * grain) + 0;
  return [power - 2, power - 1, power]
    .flatMap((exponent) => ROUND.map((digits) => Number(`${digits}e${exponent}`)))
    .filter((amount) => !isWhole || Number.isInteger(amount))
    .map((amount): [number, number] => [from, roundOff(from + amount)])
    .filter(([, to]) => to <= high);
}
