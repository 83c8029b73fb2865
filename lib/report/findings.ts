import { sameValue, sum } from "@/lib/common/numbers";
import { count, formatAmount, listOf, ordinal } from "@/lib/common/wording";
import { MODELS } from "@/lib/decision/models";
import { lossInWords, percent, valueInWords } from "@/lib/decision/wording/values";
import type { Column, DecisionTable } from "@/lib/record/decision-inputs";
import type { ModelName } from "@/lib/record/notes";
import type { AnalysisView } from "./analysis-view";

export type Placed = AnalysisView["ranking"][number];

export const formatScore = (score: number) => score.toFixed(3);

const TO_ONE = "0 for the worst on every criterion, and 1 for the best on every one";

const SCORE_SCALES: Record<Exclude<ModelName, "max-min">, string> = {
  "best-bet": TO_ONE,
  "weighted-sum": TO_ONE,
  wedba: TO_ONE,
  topsis: TO_ONE,
  "fuzzy-topsis": "between 0 and 1, and the smaller the more criteria there are",
  gra: "a third for the worst on every criterion, and 1 for the best on every one",
  dea: "1 for a layout that some weights would put first, and nearer 0 the further it is from that",
  vikor: "0 at best and 1 at worst",
  promethee: "1 for a layout that beats all the others on everything, and −1 for one that all beat",
};

interface Scored {
  settings: Pick<AnalysisView["settings"], "model">;
  weights: AnalysisView["weights"];
}

/** Max-min's weights add up to more than 1. */
const topScore = ({ settings, weights }: Scored) =>
  settings.model === "max-min" ? sum(weights.map(({ weight }) => weight)).toFixed(2) : "1";

export function scoreScale(scored: Scored): string {
  const { model } = scored.settings;
  const scale = model === "max-min" ? TO_ONE.replace("1", topScore(scored)) : SCORE_SCALES[model];
  return `A ${MODELS[model].lowerIsBetter ? "lower" : "higher"} score is better: it is ${scale}.`;
}

/** The same in brief: "0 to 1". */
export function scoreRange(scored: Scored): string {
  const { model } = scored.settings;
  const range = `${model === "promethee" ? "−1" : "0"} to ${topScore(scored)}`;
  return MODELS[model].lowerIsBetter ? `${range}, lower is better` : range;
}

/** The layout to set one against: for the verdict's winner the verdict's rival, so that all name the same. */
export function rivalOf(
  { ranking, rival, recommended, settlement }: AnalysisView,
  placed: Placed,
): Placed | undefined {
  const others = ranking.filter(({ layout }) => layout !== placed.layout);
  const winner = settlement ? recommended : ranking[0]?.layout;
  return others.find(({ layout }) => layout === (placed.layout === winner ? rival : winner)) ?? others[0];
}

export function rivalInWords({ ranking }: AnalysisView, placed: Placed, rival: Placed): string {
  if (rival.rank === placed.rank) return "its equal";
  if (rival.rank < placed.rank)
    return rival.rank === 1 ? "the first in the ranking" : "the best acceptable one";
  return ranking.some(({ rank }) => rank > placed.rank && rank < rival.rank)
    ? "its strongest rival"
    : "the runner-up";
}

export function hasFigure({ drawing, pictureHash }: Placed): boolean {
  return drawing !== null || pictureHash !== null;
}

/** How far `a` is ahead of `b` on a criterion, as a share of its range; below 0 if it is behind. */
function advantage(table: DecisionTable, { values, direction }: Column, a: string, b: string): number {
  const [first = 0, second = 0] = [a, b].map((layout) => values[table.layouts.indexOf(layout)]);
  if (sameValue(first, second)) return 0;
  return ((direction === "cost" ? -1 : 1) * (first - second)) / (Math.max(...values) - Math.min(...values));
}

/** Two layouts on each criterion: a measure in its unit, and a rating as its term and its number from 0 to 1. */
export function sideBySide(
  { table, criteria, scale }: Pick<AnalysisView, "table" | "criteria" | "scale">,
  [a, b]: [string, string],
) {
  return table.columns.map((column) => {
    const criterion = criteria.find(({ name }) => name === column.name)!;
    const values = [a, b].map((layout) => column.values[table.layouts.indexOf(layout)]!);
    const lead = advantage(table, column, a, b);
    return {
      criterion:
        column.triangles && column.direction === "cost" ? `${column.name} (lower is better)` : column.name,
      sides: values.map((value, side) => ({
        value,
        text:
          criterion.kind === "rated"
            ? `${valueInWords(value, criterion, scale)} (${formatScore(value)})`
            : formatAmount(value, criterion.unit),
        better: (side === 0 ? lead : -lead) > 0,
      })),
    };
  });
}

export function headline({ ranking }: AnalysisView, placed: Placed): string {
  const tied = ranking.filter(({ rank, layout }) => rank === placed.rank && layout !== placed.layout);
  if (placed.rank > 1) return `${placed.layout} is ranked ${placed.rank} of ${ranking.length}`;
  if (tied.length > 0)
    return `${placed.layout} shares first place with ${listOf(
      tied.map(({ layout }) => layout),
      3,
    )}`;
  return `${placed.layout} comes first of ${ranking.length}`;
}

/** What someone who decides wants to know about a layout, in plain words. */
export function findings(analysis: AnalysisView, placed: Placed): { question: string; answer: string }[] {
  return [
    { question: "Why", answer: againstRival(analysis, placed) },
    { question: "Could another be better?", answer: atStake(analysis, placed) },
    { question: "On cost alone", answer: againstCheapest(analysis, placed) },
    { question: "On whose word", answer: basis(analysis) },
  ].filter(({ answer }) => answer);
}

function atStake({ settlement, recommended }: AnalysisView, { layout, odds }: Placed): string {
  if (!settlement || !odds || odds.chance === 1 || odds.expectedLoss === 0) return "";
  const { yardstick, stake } = settlement;
  const amount = (loss: number) => lossInWords(loss, yardstick, { isNamed: !yardstick });
  const start = yardstick ? `With all criteria priced as ${yardstick.criterion}, this` : "This";
  const seldom =
    layout === recommended && stake > odds.expectedLoss
      ? `, and one time in ten by over ${amount(stake)}`
      : "";
  return `The chance of that is ${percent(1 - odds.chance)}. ${start} layout falls short of the best candidate by ${amount(odds.expectedLoss)} on average${seldom}.`;
}

function againstRival(analysis: AnalysisView, placed: Placed): string {
  const { weights, table, settlement } = analysis;
  const rival = rivalOf(analysis, placed);
  if (!rival) return "";
  const weightOf = (name: string) =>
    weights.length === 0 ? 1 : (weights.find(({ criterion }) => criterion === name)?.weight ?? 0);
  const gaps = table.columns
    .map((column) => ({
      criterion: column.name,
      gap: weightOf(column.name) * advantage(table, column, placed.layout, rival.layout),
    }))
    .sort((a, b) => Math.abs(b.gap) - Math.abs(a.gap));
  const where = (sign: number, words: string) => {
    const criteria = gaps.filter(({ gap }) => sign * gap > 1e-9).map(({ criterion }) => criterion);
    return criteria.length > 0 ? [`${words} on ${listOf(criteria, 4)}`] : [];
  };
  const contrast = [...where(1, "ahead"), ...where(-1, "behind")].join(", and ");
  const rivalWords = rivalInWords(analysis, placed, rival);
  if (settlement && contrast)
    return `Against ${rival.layout}, ${rivalWords}, it is ${contrast}.${whyRival(analysis, placed, rival)}`;
  return (
    `It scores ${formatScore(placed.score)} (${scoreRange(analysis)}), against ${formatScore(rival.score)} for ${rival.layout}, ${rivalWords}.` +
    (contrast && ` It is ${contrast}.`)
  );
}

/** A layout that does very well under some weights can rank below one that is steadily second. */
function whyRival({ ranking }: AnalysisView, placed: Placed, rival: Placed): string {
  const between = ranking.filter(({ rank }) => rank > placed.rank && rank < rival.rank);
  const isLikelier = between.every(({ odds }) => (odds?.chance ?? 0) < (rival.odds?.chance ?? 0));
  return between[0] && isLikelier
    ? ` ${rival.layout} ranks ${ordinal(rival.rank)}, but is likelier to be the best than ${between[0].layout}.`
    : "";
}

/** Each layout's value of the cost that the ranking is compared with, in its unit. */
export function costsInWords({ ranking, baselineCriterion, criteria }: AnalysisView): Map<string, string> {
  const unit = criteria.find(({ name }) => name === baselineCriterion)?.unit;
  const costs = ranking.flatMap(({ baseline }) => baseline ?? []);
  return new Map(costs.map(({ layout, score }) => [layout, formatAmount(score, unit)]));
}

function againstCheapest(analysis: AnalysisView, { baseline }: Placed): string {
  const cheapest = analysis.ranking.find((placed) => placed.baseline?.rank === 1)?.baseline;
  if (!baseline || !cheapest) return "";
  const costs = costsInWords(analysis);
  const own = `${analysis.baselineCriterion} is ${costs.get(baseline.layout)}`;
  if (baseline.rank === 1) return `${own}, the lowest of all.`;
  const gap = (100 * (baseline.score - cheapest.score)) / cheapest.score;
  const above = cheapest.score > 0 ? `${gap < 0.1 ? "under 0.1" : gap.toFixed(1)}% above` : "above";
  return `${own}, ${above} the lowest: ${costs.get(cheapest.layout)}, for ${cheapest.layout}.`;
}

function basis({ panel, table }: AnalysisView): string {
  if (!panel)
    return `Measures alone, on ${count(table.columns.length, "criterion", "criteria")}. No designer's ratings are part of it.`;
  return [`${turnout(panel)}.`, ...panelGaps(panel)].join(" ");
}

export function turnout({ submitted, absent, round }: NonNullable<AnalysisView["panel"]>): string {
  const asked = submitted.length + absent.length;
  const who =
    asked === 1 && absent.length === 0
      ? "One designer"
      : `${submitted.length} of ${count(asked, "designer")}`;
  return `${who} submitted ratings in round ${round}`;
}

interface Panel {
  anonymous: boolean;
  designers: { name: string; weight: number; enteredByLead: boolean }[];
  followUp: { round: number } | null;
  absent: string[];
  leftOut?: { name: string; reason: string }[];
}

/** What a reader should know about whose ratings these are. */
export function panelGaps({ anonymous, followUp, designers, absent, leftOut = [] }: Panel): string[] {
  const byLead = designers.filter(({ enteredByLead }) => enteredByLead).map(({ name }) => name);
  const weighted = designers
    .filter(({ weight }) => weight !== 1)
    .map(({ name, weight }) => `${name} (×${weight})`);
  return [
    anonymous && "The round was anonymous: who took part is known, but not who gave which rating.",
    weighted.length > 0 && `Some count for more or less than the rest: ${listOf(weighted)}.`,
    anonymous &&
      followUp &&
      "Each designer has a separate sheet for each round, and leaving out a designer leaves out only one of them.",
    absent.length > 0 &&
      (followUp
        ? `Not submitted in the further round: ${listOf(absent)}. Whatever they submitted earlier carries over${anonymous ? ", except in cells that were asked again" : ""}.`
        : `Not submitted, and so not counted: ${listOf(absent)}.`),
    byLead.length > 0 &&
      `A lead entered the ratings of ${byLead.length === designers.length ? "every designer" : listOf(byLead)}.`,
    ...leftOut.map(({ name, reason }) => `The ratings of ${name} were left out: “${reason}”.`),
  ].filter((line) => typeof line === "string");
}
