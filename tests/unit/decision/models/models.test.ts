import { describe, expect, it } from "vitest";
import { expectWithin, problem, rankInWords, scoresOf } from "../results";
import { inputsOf, measured, pointsFor, rated, ratingsBy } from "../sample-inputs";

// Small enough to work out on paper, so these hold without the results of other libraries.

const inputs = inputsOf("ABC", [measured("Cost", [10, 20, 50], "cost"), measured("Light", [1, 4, 5])]);
const weighting = pointsFor({ Cost: 3, Light: 1 });

it("weighted-sum adds up the min-max table", () => {
  expectWithin(
    scoresOf(rankInWords(inputs, { model: "weighted-sum", weighting }), "ABC"),
    [0.75, 0.75, 0.25],
  );
});

describe("fuzzy-topsis", () => {
  it("of measures alone is the weighted mean of the ratios, over the number of criteria", () => {
    const result = rankInWords(inputs, { model: "fuzzy-topsis", weighting });
    expectWithin(scoresOf(result, "ABC"), [0.8 / 2, 0.575 / 2, 0.4 / 2]);
  });

  it("turns the triangles of a cost round", () => {
    const noise = inputsOf("AB", [rated("Noise", "cost")], ratingsBy("d1", "Noise", [1, 3]));
    const closeness = (triangle) =>
      Math.hypot(...triangle) / (Math.hypot(...triangle) + Math.hypot(...triangle.map((value) => 1 - value)));
    expectWithin(scoresOf(rankInWords(noise, { model: "fuzzy-topsis" }), "AB"), [
      closeness([1 / 5, 1 / 3, 1]),
      closeness([1 / 9, 1 / 7, 1 / 5]),
    ]);
  });

  it("refuses a rated cost that reaches 0", () => {
    const noise = inputsOf("AB", [rated("Noise", "cost")], ratingsBy("d1", "Noise", [3, 0]));
    expect(() => rankInWords(noise, { model: "fuzzy-topsis" })).toThrow(
      problem(/"B" has a rating that reaches down to 0 for "Noise"/),
    );
  });
});

describe("vikor", () => {
  it("puts the lowest Q first, and keeps those within 1 / (layouts - 1) in the compromise set", () => {
    // S is 1/4, 1/4 and 3/4; R is 1/4, 3/16 and 3/4.
    const result = rankInWords(inputs, { model: "vikor", weighting });
    expectWithin(scoresOf(result, "ABC"), [1 / 18, 0, 1]);
    expect(result.ranking.map(({ layout }) => layout)).toEqual(["B", "A", "C"]);
    expect(result.compromise).toEqual(["B", "A"]);
  });

  it("lets a lead of exactly that much stand alone", () => {
    expect(
      rankInWords(inputsOf("ABC", [measured("Light", [3, 2, 1])]), { model: "vikor" }).compromise,
    ).toEqual(["A"]);
  });

  it("ties layouts with the same S and R", () => {
    const mirrored = inputsOf("AB", [measured("Cost", [1, 0]), measured("Light", [0, 1])]);
    expect(
      scoresOf(rankInWords(mirrored, { model: "vikor", weighting: pointsFor({ Cost: 1, Light: 1 }) }), "AB"),
    ).toEqual([0, 0]);
  });
});

describe("promethee", () => {
  const scores = (thresholds) =>
    scoresOf(rankInWords(inputs, { model: "promethee", weighting, thresholds }), "ABC");

  it("counts any difference in full by default", () => {
    expectWithin(scores(undefined), [0.5, 0, -0.5]);
  });

  it("counts a difference in proportion between the thresholds", () => {
    // On cost, A has no lead over B and a full one over C; B has two thirds over C.
    const onCost = [1 / 2, 1 / 3, -5 / 6];
    expectWithin(
      scores([{ criterion: "Cost", indifference: 10, preference: 40 }]),
      onCost.map((flow, row) => 0.75 * flow + 0.25 * (row - 1)),
    );
  });

  it("doesn't take rounding for a win", () => {
    const { ranking } = rankInWords(inputsOf("ABC", [measured("Light", [0.3, 0.1 + 0.2, 0])]), {
      model: "promethee",
    });
    expect(ranking.map(({ rank }) => rank)).toEqual([1, 1, 3]);
  });

  it.each([
    [-1, 5],
    [6, 5],
    [0, Infinity],
    [NaN, 5],
  ])("refuses the thresholds %s and %s", (indifference, preference) => {
    expect(() => scores([{ criterion: "Cost", indifference, preference }])).toThrow(
      problem(/thresholds of "Cost"/),
    );
  });
});

it.each(["max-min", "dea"])("%s ignores given weights, and says so", (model) => {
  const [plain, weighed] = [{ model }, { model, weighting }].map((settings) => rankInWords(inputs, settings));
  expect(weighed.ranking).toEqual(plain.ranking);
  expect(weighed.notices).toEqual([
    expect.stringContaining("the given weights were ignored"),
    ...plain.notices,
  ]);
});

it("a ratio model refuses a benefit below 0", () => {
  expect(() => rankInWords(inputsOf("AB", [measured("Light", [1, -1])]), { model: "wedba" })).toThrow(
    problem(/"B" has -1 for "Light".*benefits of 0 or more/),
  );
});
