import { sameScore } from "../assign-ranks";
import { minMax } from "../min-max";
import { compareNames, listNames } from "../names";
import { maxMinWeights } from "../solvers/max-min-weights";
import { transpose } from "../transpose";
import type { DecisionTable, Model, Scoring } from "../types";
import { byLayout } from "../workings";

/** A weight under this fraction of the largest gets a notice. */
const NEAR_ZERO = 0.05;

/**
 * The nonlinear model of Mohamadghasemi and Hadi-Vencheh, Computers & Industrial Engineering 62 (2012)
 * 342-348: a weighted sum of the min-max table, under the weights that make the lowest score highest.
 */
export const maxMin: Model = {
  title: "Max-min",
  methodVersion: 1,
  summary:
    "Needs only an order of importance: it finds the weights that are kindest to the weakest layout, and scores all by them.",
  score,
};

function score({ layouts, columns }: DecisionTable): Scoring {
  const scaled = columns.map((column) => ({ name: column.name, values: minMax(column) }));
  const rows = transpose(scaled.map(({ values }) => values));
  const solution = maxMinWeights(rows);

  const weighted = scaled.map(({ name, values }, position) => {
    const weight = solution[position] ?? 0;
    return { name, weight, values: values.map((value) => value * weight) };
  });
  const weights = weighted.map(({ name, weight }) => ({ criterion: name, weight }));
  const shareRows = transpose(weighted.map(({ values }) => values));
  const scored = layouts.map((layout, row) => {
    const shares = shareRows[row] ?? [];
    return { layout, score: shares.reduce((sum, share) => sum + share, 0), shares };
  });
  const worstOnAll = new Set(layouts.filter((_, row) => rows[row]?.every((value) => value === 0)));

  return {
    weights,
    layouts: scored,
    notices: [
      ...worstOnAllNotice([...worstOnAll]),
      weakestNotice(scored.filter(({ layout }) => !worstOnAll.has(layout))),
      ...smallWeightNotices(weights),
    ],
    workings: [
      {
        title: "Min-max table",
        explanation: "Each criterion is scaled so that its worst layout has 0 and its best has 1.",
        ...byLayout(layouts, scaled),
      },
      {
        title: "Weights",
        explanation:
          "The weights that make the lowest score as high as it can be. They never rise along the order of importance, and their squares add up to 1.",
        columns: columns.map(({ name }) => name),
        rows: [{ label: "Weight", values: solution }],
      },
      {
        title: "Shares and scores",
        explanation:
          "A share is a min-max value times its criterion's weight. A layout's shares add up to its score.",
        ...byLayout(layouts, [...weighted, { name: "Score", values: scored.map(({ score }) => score) }]),
      },
    ],
  };
}

function worstOnAllNotice(layouts: string[]): string[] {
  if (layouts.length === 0) return [];
  const names = listNames(layouts.toSorted(compareNames));
  return [
    layouts.length === 1
      ? `${names} is worst on every criterion, so it scores 0 and has no say in the weights.`
      : `${names} are worst on every criterion, so they score 0 and have no say in the weights.`,
  ];
}

function weakestNotice(scored: Scoring["layouts"]): string {
  const lowest = scored.reduce((least, { score }) => Math.min(least, score), Infinity);
  const weakest = scored.filter(({ score }) => sameScore(score, lowest)).map(({ layout }) => layout);
  const names = listNames(weakest.sort(compareNames));
  return weakest.length === 1
    ? `The weights are set by ${names}: they lift its score, the lowest that weights can change, as high as it can go.`
    : `The weights are set by ${names}: they lift their shared score, the lowest that weights can change, as high as it can go.`;
}

function smallWeightNotices(weights: Scoring["weights"]): string[] {
  const largest = Math.max(...weights.map(({ weight }) => weight));
  const small = weights.filter(({ weight }) => weight < NEAR_ZERO * largest);
  const notice = (group: Scoring["weights"], size: string, effect: string) => {
    if (group.length === 0) return [];
    const names = listNames(group.map(({ criterion }) => criterion));
    return [
      group.length === 1
        ? `${names} gets a weight ${size}, so it has ${effect} on the ranking.`
        : `${names} get weights ${size}, so they have ${effect} on the ranking.`,
    ];
  };
  return [
    ...notice(
      small.filter(({ weight }) => weight > 0),
      "near 0",
      "little effect",
    ),
    ...notice(
      small.filter(({ weight }) => weight === 0),
      "of 0",
      "no effect",
    ),
  ];
}
