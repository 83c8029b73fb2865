import { describe, expect, it } from "vitest";
import { checkConsistency } from "@/lib/decision/weights/pairwise";
import { columnOf, expectWithin, problem, rankInWords, weightsOf } from "../results";
import { inputsOf, measured, pointsFor, rated, ratingsBy } from "../sample-inputs";

const inputs = inputsOf("ABC", [
  measured("X", [1, 2, 3]),
  measured("Y", [3, 2, 1]),
  measured("Z", [1, 2, 3]),
]);
const rank = (weighting, more = {}, model = "weighted-sum") =>
  rankInWords({ ...inputs, ...more }, { model, weighting });
const pairs = (ratios) => Object.entries(ratios).map(([[a, b], ratio]) => ({ a, b, ratio }));
const places = (designer, given) => ({
  designer,
  places: Object.entries(given).map(([criterion, place]) => ({ criterion, place })),
});
const ahp = (comparisons, method = "geometric-mean") => ({ source: "ahp", comparisons, method });
const PANEL_ORDER = { source: "order", by: "panel" };

describe("an order", () => {
  const orderOf = (priorities, more = {}, model?) =>
    rank(PANEL_ORDER, { priorities, ...more }, model)
      .weights.map(({ criterion }) => criterion)
      .join("");
  const opposed = [places("d1", { Z: 1, Y: 2, X: 3 }), places("d2", { X: 1, Y: 2, Z: 3 })];

  it("gives rank-order centroid weights, by default too", () => {
    expectWithin(weightsOf(rank(undefined)), [11 / 18, 5 / 18, 2 / 18]);
  });

  it("of the panel goes by mean position, and orders max-min too", () => {
    const priorities = [
      places("d1", { Z: 1, Y: 2, X: 3 }),
      places("d2", { Z: 1, X: 2, Y: 3 }),
      places("d3", { Y: 1, Z: 2, X: 3 }),
    ];
    expect(orderOf(priorities)).toBe("ZYX");
    expect(rank(PANEL_ORDER, { priorities }, "max-min").ranking).toEqual(
      rank(undefined, { criteria: inputs.criteria.toReversed() }, "max-min").ranking,
    );
    expect(orderOf(priorities, {}, "max-min")).toBe("ZYX");
  });

  it("falls back on the lead's where the panel ties, unless a designer weighs more", () => {
    expect(orderOf(opposed)).toBe("XYZ");
    expect(orderOf(opposed, { designerWeights: [{ designer: "d1", weight: 2 }] })).toBe("ZYX");
  });

  it("takes no notice of gaps, or of criteria that are gone", () => {
    expect(orderOf([places("d1", { Z: 1, Gone: 2, Y: 3, X: 90 }), opposed[1]])).toBe("XYZ");
  });

  it("takes ties and missing places", () => {
    const result = rank(PANEL_ORDER, {
      priorities: [places("d1", { X: 1, Y: 1, Z: 2 }), places("d2", { Y: 1, Z: 2 })],
    });
    const means = ["X", "Y", "Z"].flatMap((name) => columnOf(result, "The panel's order", name));
    expectWithin(means, [1.5, (1.5 + 4 / 3) / 2, (3 + 8 / 3) / 2]);
  });
});

describe("digital logic", () => {
  it("starts each criterion at one win, and splits a draw", () => {
    const result = rank({ source: "digital-logic", comparisons: pairs({ XY: 9, ZX: 1 / 2, YZ: 1 }) });
    expectWithin(weightsOf(result), [3 / 6, 1.5 / 6, 1.5 / 6]);
  });

  it("splits a win as the panel's votes are", () => {
    const priorities = [
      { designer: "d1", comparisons: pairs({ XY: 3, XZ: 3, YZ: 3 }) },
      { designer: "d2", comparisons: pairs({ YX: 9 }) },
    ];
    expectWithin(weightsOf(rank({ source: "digital-logic", comparisons: "panel" }, { priorities })), [
      2.5 / 6,
      2.5 / 6,
      1 / 6,
    ]);
  });
});

describe("AHP", () => {
  it("pools each pair by the weighted geometric mean of those who answered it, and ignores criteria that are gone", () => {
    const priorities = [
      { designer: "d1", comparisons: pairs({ XY: 8, XZ: 4, XQ: 9 }) },
      { designer: "d2", comparisons: pairs({ YX: 1, ZY: 1 / 2 }) },
    ];
    const designerWeights = [{ designer: "d2", weight: 2 }];
    expectWithin(weightsOf(rank(ahp("panel"), { priorities, designerWeights })), [4 / 7, 2 / 7, 1 / 7]);
  });

  it("can give the principal eigenvector", () => {
    const criteria = [...inputs.criteria, measured("W", [1, 5, 2])];
    const result = rank(ahp(pairs({ XY: 2, XZ: 7, XW: 1 / 3, YZ: 3, YW: 4, ZW: 1 }), "eigenvector"), {
      criteria,
    });
    const weights = weightsOf(result);
    const { rows } = result.workings.find(({ title }) => title === "Weights from pairwise comparisons");
    const stretches = rows.map(
      ({ values }, i) => weights.reduce((sum, weight, j) => sum + weight * values[j], 0) / weights[i],
    );
    expectWithin(
      stretches,
      weights.map(() => stretches[0]),
    );
  });

  it("warns of comparisons that go in a circle", () => {
    expect(rank(ahp(pairs({ XY: 5, YZ: 5, ZX: 5 }))).notices).toEqual([
      expect.stringMatching(/contradict.*Reconsider X against Y/),
    ]);
  });
});

describe("checking consistency", () => {
  const sound = { AB: 2, AC: 4, AD: 8, BC: 2, BD: 4, CD: 2 };

  it("waits for every pair", () => {
    expect(checkConsistency([..."ABCD"], pairs(sound).slice(1))).toBeNull();
  });

  it("finds nothing in answers that agree", () => {
    expect(checkConsistency([..."ABCD"], pairs(sound))).toEqual({
      ratio: expect.closeTo(0, 12),
      worst: null,
    });
  });

  it("points at the one answer that was turned round, with what the others imply", () => {
    expect(checkConsistency([..."ABCD"], pairs({ ...sound, BD: 1 / 4 })).worst).toEqual({
      a: "B",
      b: "D",
      suggested: expect.closeTo(4, 12),
    });
  });

  it("never suggests what was already answered, at the end of the scale", () => {
    expect(checkConsistency([..."ACB"], pairs({ AB: 9, BC: 9, AC: 9 })).worst).toEqual({
      a: "A",
      b: "B",
      suggested: expect.closeTo(1, 12),
    });
  });
});

describe("weights from the data", () => {
  it("by CRITIC favour the criterion that disagrees with the others", () => {
    expectWithin(weightsOf(rank({ source: "critic" })), [0.25, 0.5, 0.25]);
  });

  it("by CRITIC are equal where all criteria agree", () => {
    const result = rank(
      { source: "critic" },
      { criteria: [measured("X", [0.1, 0.2, 0.7]), measured("Y", [7, 6, 1], "cost")] },
    );
    expect(weightsOf(result)).toEqual([0.5, 0.5]);
    expect(result.notices).toEqual([expect.stringContaining("weighs them equally")]);
  });

  it("by entropy stay right for values that hardly differ, and warn of few layouts", () => {
    const criteria = [1, 2].map((step) => measured(`Step ${step}`, [1e9 - step, 1e9, 1e9 + step]));
    const result = rank({ source: "entropy" }, { criteria });
    expectWithin(weightsOf(result), [0.2, 0.8], 1e-6);
    expect(result.notices).toEqual([expect.stringContaining("fewer than 5 layouts")]);
  });
});

it("a designer's weight counts in the ratings", () => {
  const ratings = [...ratingsBy("d1", "Ease", [1, 2]), ...ratingsBy("d2", "Ease", [3, 2])];
  const weighed = {
    ...inputsOf("AB", [rated("Ease")], ratings),
    designerWeights: [{ designer: "d2", weight: 3 }],
  };
  expectWithin(columnOf(rankInWords(weighed, { model: "max-min" }), "Crisp table", "Ease"), [0.6, 0.5]);
});

it.each([
  ["missing points", pointsFor({ X: 1, Y: 1 }), {}, /"Z" has no points/],
  ["points below 0", pointsFor({ X: 1, Y: -1, Z: 1 }), {}, /points of "Y"/],
  ["no points at all", pointsFor({ X: 0, Y: 0, Z: 0, Gone: 5 }), {}, /has a weight of 0/],
  ["a pair that the lead skipped", ahp(pairs({ XY: 1, XZ: 1 })), {}, /"Y" has not been compared with "Z"/],
  ["a ratio beyond 9", ahp(pairs({ XY: 10, XZ: 1, YZ: 1 })), {}, /"X" with "Y" must be from 1\/9 to 9/],
  ["a pair answered twice", ahp(pairs({ XY: 1, YX: 3 })), {}, /"Y" and "X" are compared twice/],
  [
    "a pair that nobody answered",
    ahp("panel"),
    { priorities: [{ designer: "d1", comparisons: pairs({ XY: 1, YZ: 1 }) }] },
    /Nobody on the panel compared "X" with "Z"/,
  ],
  [
    "a criterion that nobody placed",
    PANEL_ORDER,
    { priorities: [places("d1", { X: 1, Z: 2 })] },
    /Nobody on the panel gave "Y" a place/,
  ],
  [
    "a value below 0 under entropy",
    { source: "entropy" },
    { criteria: [measured("X", [1, -1, 2])] },
    /"B" has -1 for "X".*CRITIC/,
  ],
])("weighing names the cause and the place of %s", (_, weighting, more, message) => {
  expect(() => rank(weighting, more)).toThrow(problem(message));
});
