import { expect, test } from "vitest";
import { findings, scoreRange } from "@/lib/report/findings";

test.each([
  ["max-min", "0 to 1.40"],
  ["best-bet", "0 to 1"],
  ["vikor", "0 to 1, lower is better"],
  ["promethee", "−1 to 1"],
])("a score of %s runs from %s", (model, range) => {
  expect(scoreRange({ settings: { model }, weights: [{ weight: 0.8 }, { weight: 0.6 }] })).toBe(range);
});

test("a rival that isn't second is explained, and the risk is set against the other candidates", () => {
  const ranking = [
    ["A", 0.7],
    ["B", 0.1],
    ["C", 0.2],
  ].map(([layout, chance], place) => ({ layout, rank: place + 1, odds: { chance, expectedLoss: 0.02 } }));
  const analysis = {
    ranking,
    recommended: "A",
    rival: "C",
    weights: [],
    table: { layouts: ["A", "B", "C"], columns: [{ name: "Cost", direction: "cost", values: [1, 2, 3] }] },
    settlement: { stake: 0.08, yardstick: { criterion: "Cost", amount: 100_000, unit: "€ a year" } },
  };
  expect(
    findings(analysis, ranking[0])
      .slice(0, 2)
      .map(({ answer }) => answer),
  ).toEqual([
    "Against C, its strongest rival, it is ahead on Cost. C ranks 3rd, but is likelier to be the best than B.",
    "The chance of that is 30%. With all criteria priced as Cost, this layout falls short of the best candidate by €2,000 a year on average, and one time in ten by over €8,000 a year.",
  ]);
});
