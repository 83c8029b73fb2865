import type { Working } from "@/lib/record/findings";
import type { WorkingCaption, WorkingHeading } from "@/lib/record/notes";
import { sentenceFrom, type Sentences } from "./sentences";

export function workingInWords({ caption, columns, rows }: Working) {
  const [title, explanation] =
    "code" in caption ? sentenceFrom(CAPTIONS, caption) : [caption.title, caption.explanation];
  return {
    title,
    explanation,
    columns: columns.map(labelInWords),
    rows: rows.map(({ label, values }) => ({ label: labelInWords(label), values })),
  };
}

export type WordedWorking = ReturnType<typeof workingInWords>;

const labelInWords = (label: WorkingHeading | string) =>
  typeof label === "string" ? label : HEADINGS[label.code];

const HEADINGS: Record<WorkingHeading["code"], string> = {
  score: "Score",
  "from-ideal": "From the ideal",
  "from-anti-ideal": "From the anti-ideal",
  s: "S",
  r: "R",
  q: "Q",
  "positive-flow": "Positive flow",
  "negative-flow": "Negative flow",
  weight: "Weight",
  "mean-position": "Mean position",
  points: "Points",
  wins: "Wins",
  comparisons: "Comparisons",
  "consistency-ratio": "Consistency ratio",
  entropy: "Entropy",
  given: "Given",
  "from-entropy": "From entropy",
  deviation: "Standard deviation",
  conflict: "Conflict",
  "for-a-unit": "For a unit",
  range: "Range",
};

type CaptionWords = [title: string, explanation: string];

const shares = (what: string): CaptionWords => [
  "Shares and scores",
  `A share is ${what} times its criterion's weight. A layout's shares add up to its score.`,
];

const distances = (ideals: string): CaptionWords => [
  "Distances and scores",
  `${ideals} The score is the distance from the anti-ideal, as a share of both distances.`,
];

const CAPTIONS: Sentences<WorkingCaption, CaptionWords> = {
  "min-max-shares": () => shares("a min-max value"),
  "expected-shares": () => shares("an expected value"),
  estimates: () => [
    "Likely true ratings",
    "Each of the panel's ratings, with harsh and kind designers evened out, and drawn toward the criterion's mean as far as it may be noise.",
  ],
  "estimate-errors": () => ["Their standard errors", "How far each of those may be off."],
  expected: () => [
    "Expected values",
    "Each criterion is scaled from 0 for the worst layout to 1 for the best. Noisy ratings stay nearer to a half, since the best rated may not be the best.",
  ],
  "answered-weights": () => [
    "Weights after the questions",
    "The mean of all the weights that the source allows, each counted by how well it explains the answers.",
  ],
  "grey-shares": () => shares("a coefficient"),
  distances: () =>
    distances("The ideal has the best value of every criterion, and the anti-ideal the worst."),
  "fuzzy-distances": () =>
    distances(
      "Each triangle is multiplied by its weight, and its distances from (1, 1, 1) and (0, 0, 0) are added up over the criteria.",
    ),
  pairwise: ({ eigenvector }) => [
    "Weights from pairwise comparisons",
    `How many times as much the row's criterion matters as the column's. The weights follow ${eigenvector ? "the principal eigenvector" : "the rows' geometric means"}.`,
  ],
  consistency: ({ limit }) => [
    "Consistency",
    `0 where the comparisons agree perfectly with each other, and about 1 for random ones. Up to ${limit} is acceptable.`,
  ],
  synthetic: () => [
    "Synthetic fuzzy weights",
    "Each term stands for a triangle: a lowest, a most likely and a highest value. A cell is the mean triangle of the designers who rated it.",
  ],
  crisp: () => [
    "Crisp table",
    "One number for each layout on each criterion: a measure as it was given, or the crisp value of the panel's triangle.",
  ],
  "min-max": () => [
    "Min-max table",
    "Each criterion is scaled so that its worst layout has 0 and its best has 1.",
  ],
  ratios: () => [
    "Ratio table",
    "A benefit is divided by the highest; for a cost, the lowest is divided by it. So the best layout has 1.",
  ],
  "max-min-weights": () => [
    "Weights",
    "The weights that make the lowest score as high as it can be. They never rise along the order of importance, and their squares add up to 1.",
  ],
  "standard-scores": () => [
    "Standard scores",
    "How many standard deviations a ratio lies above or below its criterion's mean.",
  ],
  normalised: () => [
    "Normalised table",
    "Each criterion is divided by the square root of the sum of its squares.",
  ],
  weighted: () => ["Weighted table", "Each normalised value times its criterion's weight."],
  "own-weights": () => [
    "Each layout's own weights",
    "The weights that give a layout its highest score, while none scores above 1. Other weights may do as well.",
  ],
  "normalised-triangles": () => [
    "Normalised triangles",
    "A benefit is divided by the highest value of any triangle; for a cost, the lowest is divided by it. A measure is a triangle without width.",
  ],
  "grey-coefficients": () => [
    "Grey relational coefficients",
    "0.5 / (0.5 + the gap from 1): the best layout has 1, and the worst a third.",
  ],
  regrets: () => [
    "Regrets",
    "How far a layout falls short of the best on each criterion, times that criterion's weight.",
  ],
  "s-r-q": () => [
    "S, R and Q",
    "S is the sum of a layout's regrets, and R the largest. Q, the score, is the mean of the two once each is scaled from 0 to 1. Lower is better.",
  ],
  "net-flows": () => [
    "Net flow on each criterion",
    "From 1, for a layout that is fully preferred to all the others, to -1, for one that all the others are fully preferred to.",
  ],
  flows: () => [
    "Flows",
    "How strongly a layout is preferred to the others, and they to it, by the weights. The score is the difference.",
  ],
  "panel-order": () => [
    "The panel's order",
    "Each criterion's mean position among the designers, 1 being the most important. The lead's order breaks ties.",
  ],
  "order-weights": () => [
    "Weights from the order",
    "Rank-order centroid weights: the mean of all the weights that add up to 1 and keep the order of importance.",
  ],
  "point-weights": () => ["Weights from points", "Each criterion's share of all the points."],
  "digital-logic": () => [
    "Weights from digital logic",
    "1 where the row's criterion matters more than the column's, and a half where they matter equally; a panel's win is split as its votes are. Each also wins against itself. A weight is a share of all wins.",
  ],
  entropy: () => [
    "Weights from entropy",
    "Entropy is 1 where all layouts have the same value, and falls the more they differ. The weights follow how far it falls.",
  ],
  integrated: () => [
    "Integrated weights",
    "Each given weight times its entropy weight, as a share of all those products.",
  ],
  correlations: () => [
    "Correlations between criteria",
    "On the min-max table: 1 where two criteria favour the same layouts, and -1 where they pull opposite ways.",
  ],
  critic: () => [
    "Weights from CRITIC",
    "A criterion's conflict is the sum of 1 less its correlation with each other one. The weights follow its standard deviation times its conflict.",
  ],
  "trade-offs": () => [
    "Trade-offs",
    "How many times as much the whole range of the row's criterion matters as that of the column's.",
  ],
  "trade-off-weights": () => [
    "Weights from trade-offs",
    "A criterion's weight is that of one of its units, times its range among the layouts.",
  ],
};
