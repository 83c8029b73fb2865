import { describe, expect, it } from "vitest";
import { seededFiller } from "@/lib/common/random";
import { findingsOn } from "@/lib/decision/analyse";
import { mainRankingOf } from "@/lib/decision/rank";
import { weightDrawer } from "@/lib/decision/robustness/draws";
import { SCALES } from "@/lib/decision/scales";
import { measuredCase, plantStudy } from "./published-cases";
import { analyseInWords, expectWithin, rankInWords } from "./results";
import { inputsOf, measured, pointsFor, rated, ratingsBy } from "./sample-inputs";

const robustnessOf = (inputs, settings, draws = 10_000, seed = 1) =>
  analyseInWords(inputs, settings, { seed, robustness: { drawsAsked: draws } }).robustness;
const firstShare = ({ acceptability }, name) => acceptability.find(({ layout }) => layout === name).shares[0];
/** Three standard errors of a share, at 10,000 draws. */
const CHANCE = 0.015;

describe("rank acceptability", () => {
  it("draws a value from each triangle", () => {
    // High and Medium overlap by half. The difference is a sum of four uniform draws, which is that far out once in 24.
    const robustness = robustnessOf(inputsOf("AB", [rated("Ease")], ratingsBy("d1", "Ease", [3, 2])), {
      model: "topsis",
    });
    expectWithin([firstShare(robustness, "B")], [1 / 24], 0.006);
    expect(robustness.duels.shares).toEqual([
      [0, firstShare(robustness, "A")],
      [firstShare(robustness, "B"), 0],
    ]);
  });

  it.each([
    [1, 20 / 27],
    [3, 8 / 27],
  ])("draws designers with replacement, the dissenter weighing %s", (weight, share) => {
    // None and Excellent have no width, so only the draw of the designers is left to chance.
    const ratings = [
      [6, 0],
      [6, 0],
      [0, 6],
    ].flatMap((terms, seat) => ratingsBy(`d${seat}`, "Ease", terms));
    const inputs = {
      ...inputsOf("AB", [rated("Ease")], ratings),
      scale: SCALES.seven,
      designerWeights: [{ designer: "d2", weight }],
    };
    expectWithin([firstShare(robustnessOf(inputs, { model: "max-min" }), "A")], [share], CHANCE);
  });

  it("ties the layouts in a draw that makes them equal", () => {
    const ratings = [...ratingsBy("d1", "Ease", [6, 0]), ...ratingsBy("d2", "Ease", [6, 6])];
    const robustness = robustnessOf(
      { ...inputsOf("AB", [rated("Ease")], ratings), scale: SCALES.seven },
      { model: "topsis" },
    );
    expectWithin([firstShare(robustness, "A"), firstShare(robustness, "B")], [1, 1 / 4], CHANCE);
  });

  it("draws evenly from all the weights that keep an order", () => {
    // The first weight is uniform from 0.5 to 1, and A needs more than 0.625 of it.
    const inputs = inputsOf("ABC", [measured("X", [10, 4, 0]), measured("Y", [0, 10, 0])]);
    expectWithin([firstShare(robustnessOf(inputs, { model: "weighted-sum" }), "A")], [0.75], CHANCE);
  });

  it("draws near weights that were given as numbers, in their order, with equals either way and 0 at 0", () => {
    const draw = weightDrawer([0.25, 0.3, 0, 0.25, 0.2], { source: "critic" }, 0.5, seededFiller(1));
    const drawn = Array.from({ length: 1000 }, draw);
    expect(
      drawn.filter(([a, b, c, d, e]) => b >= Math.max(a, d) && Math.min(a, d) >= e && e > 0.05 && c === 0),
    ).toHaveLength(1000);
    expectWithin([drawn.filter(([a, , , d]) => a > d).length], [500], 50);
  });

  it("knows that lower is better in vikor", () => {
    const inputs = inputsOf("AB", [measured("X", [1, 2]), measured("Y", [1, 2])]);
    expect(robustnessOf(inputs, { model: "vikor" }, 10).acceptability).toEqual([
      { layout: "B", shares: [1, 0] },
      { layout: "A", shares: [0, 1] },
    ]);
  });

  it("changes with the seed", () => {
    const [one, other] = [1, 2].map(
      (seed) => robustnessOf(plantStudy(), { model: "topsis" }, 100, seed).acceptability,
    );
    expect(one).not.toEqual(other);
  });

  it("doesn't count a draw that the model refuses, and says so", () => {
    const ratings = [...ratingsBy("d1", "Noise", [0, 4]), ...ratingsBy("d2", "Noise", [2, 4])];
    const robustness = robustnessOf(
      { ...inputsOf("AB", [rated("Noise", "cost")], ratings), scale: SCALES.seven },
      { model: "wedba" },
      400,
    );
    expectWithin([robustness.draws], [300], 30);
    expect(robustness.notices).toEqual([
      expect.stringContaining(`${400 - robustness.draws} repeats drew a value`),
    ]);
  });

  it("doesn't pass one ranking off as thousands, where nothing can vary", () => {
    expect(robustnessOf(measuredCase("ic-packaging").inputs, { model: "max-min" })).toMatchObject({
      draws: 1,
      varied: { ratings: false, weights: false },
      notices: [expect.stringContaining("always give the same result")],
    });
  });
});

describe("leaving out", () => {
  it("a designer finds another winner, or none where a cell is left without ratings", () => {
    const ratings = [...ratingsBy("d1", "Ease", [4, 0]), ...ratingsBy("d2", "Ease", [2, 3, 1])];
    expect(
      robustnessOf(inputsOf("ABC", [rated("Ease")], ratings), { model: "max-min" }, 1).withoutDesigner,
    ).toEqual([
      { designer: "d1", winners: ["B"] },
      { designer: "d2", winners: [] },
    ]);
  });

  it("a designer leaves out their priorities too", () => {
    const priorities = [9, 1 / 3].map((ratio, seat) => ({
      designer: `d${seat}`,
      comparisons: [{ a: "X", b: "Y", ratio }],
    }));
    const inputs = { ...inputsOf("AB", [measured("X", [1, 0]), measured("Y", [0, 1])]), priorities };
    const weighting = { source: "ahp", comparisons: "panel", method: "geometric-mean" };
    expect(robustnessOf(inputs, { model: "weighted-sum", weighting }, 1).withoutDesigner).toEqual([
      { designer: "d0", winners: ["B"] },
      { designer: "d1", winners: ["A"] },
    ]);
  });

  it("a layout finds a rank reversal", () => {
    const inputs = inputsOf("ABC", [measured("X", [10, 9, 0]), measured("Y", [0, 1, 0])]);
    expect(robustnessOf(inputs, { model: "weighted-sum" }, 1).withoutLayout).toEqual([
      { layout: "B", winners: ["A"] },
      { layout: "A", winners: ["B"] },
      { layout: "C", winners: ["A"] },
    ]);
  });
});

describe("a weight's stable range", () => {
  it("ends where another layout takes over, on either side", () => {
    const inputs = inputsOf("ABC", [measured("X", [10, 7, 0]), measured("Y", [0, 6, 10])]);
    const [range] = robustnessOf(
      inputs,
      { model: "weighted-sum", weighting: pointsFor({ X: 1, Y: 1 }) },
      1,
    ).weightRanges;
    expect(range).toEqual({
      criterion: "X",
      weight: 0.5,
      from: expect.closeTo(4 / 11, 7),
      to: expect.closeTo(2 / 3, 7),
      below: "C",
      above: "A",
    });
  });

  it.each([
    ["max-min", "weighted-sum"],
    ["wedba", "wedba"],
    ["vikor", "vikor"],
    ["promethee", "promethee"],
  ])("under %s agrees with ranking afresh by %s, just inside and outside", (model, fixed) => {
    const inputs = plantStudy();
    const { result, robustness } = analyseInWords(
      inputs,
      { model },
      { seed: 1, robustness: { drawsAsked: 1 } },
    );
    const ranges = robustness.weightRanges;
    const winnerAt = (moved, own) => {
      const points = ranges.map(({ criterion, weight }) => ({
        criterion,
        points: criterion === moved.criterion ? own : (weight * (1 - own)) / (1 - moved.weight),
      }));
      return rankInWords(inputs, { model: fixed, weighting: { source: "points", points } }).ranking[0].layout;
    };
    expect(ranges.some(({ above }) => above)).toBe(true);
    for (const range of ranges) {
      expect([winnerAt(range, range.from + 1e-6), winnerAt(range, range.to - 1e-6)]).toEqual(
        Array(2).fill(result.ranking[0].layout),
      );
      expect(range.from > 0 ? winnerAt(range, range.from - 1e-6) : null).toBe(range.below);
      expect(range.to < 1 ? winnerAt(range, range.to + 1e-6) : null).toBe(range.above);
    }
  });

  it("is missing for dea", () => {
    expect(robustnessOf(plantStudy(), { model: "dea" }, 1).weightRanges).toEqual([]);
  });
});

it("a large problem is cut short, and says what was cut", () => {
  const layouts = Array.from({ length: 300 }, (_, row) => `Layout ${row + 1}`);
  // Each layout is better than the last at everything, which is quick to rank; the cuts go by size alone.
  const criteria = Array.from({ length: 30 }, (_, at) =>
    measured(
      `Criterion ${at}`,
      layouts.map((_, row) => row + at + 1),
    ),
  );
  const ratings = layouts.map((layout, row) => ({
    designer: "d1",
    layout,
    criterion: "Ease",
    term: row === 299 ? 4 : 1,
  }));
  const { result, robustness, comparison, verdict } = analyseInWords(
    inputsOf(layouts, [...criteria, rated("Ease")], ratings),
    { model: "dea" },
    { seed: 1 },
  );

  const ranked = result.ranking.map(({ layout }) => layout);
  expect(robustness.notices).toEqual([
    expect.stringContaining(`repeated ${robustness.draws} times, not 10,000`),
    expect.stringContaining(`only ${robustness.withoutLayout.length} of the 300 layouts`),
    expect.stringContaining("first 100 layouts"),
  ]);
  expect(robustness.withoutLayout.map(({ layout }) => layout)).toEqual(
    expect.arrayContaining([ranked[0], ranked.at(-1)]),
  );
  expect(robustness.duels.layouts).toEqual(ranked.slice(0, 100));
  expect(comparison.models.filter(({ result }) => result.workings.length > 0)).toMatchObject([
    { model: "dea" },
  ]);
  expect(verdict.level).toBe("likely");
});

it("progress rises to 1, in at most a hundred reports", () => {
  const shares = [];
  const main = mainRankingOf(plantStudy(), { model: "topsis" });
  findingsOn(main, { seed: 1, robustness: { drawsAsked: 500 } }, (share) => shares.push(share));
  expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
  expect(shares.length).toBeGreaterThan(50);
  expect(shares.length).toBeLessThanOrEqual(100);
  expect(shares.at(-1)).toBe(1);
});
