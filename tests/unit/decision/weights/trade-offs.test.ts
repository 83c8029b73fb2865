import fc from "fast-check";
import { describe, expect, it } from "vitest";
import chenSha from "@/examples/four-objectives/problem.json";
import { spearman } from "@/lib/decision/statistics";
import {
  isConsistent,
  pairwiseMatrix,
  repairMatrix,
  reviewMatrix,
  tradeRatio,
} from "@/lib/decision/trade-offs/matrix";
import { nextTradeOff, suggestAmounts } from "@/lib/decision/trade-offs/questions";
import expected from "@/tests/fixtures/cases/four-objectives/expected.json";

const stakes = expected.basis.objectives.map((value, at) => suggestAmounts(`Objective ${at + 1}`, value));
const two = stakes.slice(0, 2);

/** Answers until no question is left. */
function interview(stakes, answer) {
  const answers = [];
  for (;;) {
    const { question, settled } = nextTradeOff(stakes, answers);
    if (!question) return { settled, answers };
    answers.push(answer(question));
  }
}

describe("the questions", () => {
  const { given, offers, answers, publishedRatio } = expected.questions;

  it("make Chen and Sha's offers, at any step that one goes back to", () => {
    expect(offers.map((_, at) => nextTradeOff(stakes, answers.slice(0, at)).question)).toEqual(
      offers.map((gain) => ({ worse: 0, better: 1, loss: given, gain })),
    );
  });

  it("move on to the next pair at the answer equal", () => {
    expect(nextTradeOff(stakes, answers)).toMatchObject({
      question: { worse: 0, better: 2 },
      asked: [],
      settled: [{ loss: 10, gain: 7, settledBy: "equal" }],
      pairs: 6,
    });
  });

  it("give the ratio at which both sides score the same, or the published one", () => {
    const { settled } = nextTradeOff(two, answers);
    const [kept, gained] = reviewMatrix(pairwiseMatrix(2, settled)).weights;
    expect(10 * kept).toBeCloseTo(7 * gained, 12);
    expect(tradeRatio(settled[0], "published")).toBeCloseTo(publishedRatio, 6);
    expect(pairwiseMatrix(2, settled, "published")[1][0]).toBeCloseTo(0.7, 12);
  });

  it.each([
    ["basis", 4 * 1024],
    ["offer", 4 / 1024],
  ])("end for someone who always prefers the %s", (answer, gain) => {
    expect(interview(two, () => answer).settled).toMatchObject([{ gain, settledBy: "limit" }]);
  });

  it("never offer more than can be gained", () => {
    const gains = [];
    interview([two[0], { ...two[1], mostGain: 20 }], ({ gain }) => (gains.push(gain), "basis"));
    expect(gains).toEqual([4, 8, 16, 20]);
  });

  it("find the weights of someone who has some, and never says equal", () => {
    const weight = fc.double({ min: 0.1, max: 1, noNaN: true });
    const findsWeights = fc.property(fc.tuple(weight, weight, weight, weight), (own) => {
      const { settled } = interview(stakes, ({ worse, better, loss, gain }) =>
        own[better] * gain > own[worse] * loss ? "offer" : "basis",
      );
      const total = own.reduce((a, b) => a + b);
      reviewMatrix(pairwiseMatrix(4, settled)).weights.forEach((found, at) =>
        expect(Math.abs(found / (own[at] / total) - 1)).toBeLessThan(0.02),
      );
    });
    fc.assert(findsWeights, { seed: 1, numRuns: 30 });
  });

  it.each([0, -1, NaN, Infinity])("refuse an amount of %s", (loss) => {
    expect(() => nextTradeOff([{ name: "Cost", loss, firstGain: 1 }, two[1]], [])).toThrow(/"Cost".*above 0/);
  });

  it("have something to ask about an objective that is 0 or negative", () => {
    expect([0, -300].map((size) => suggestAmounts("Hazard", size).loss)).toEqual([5, 20]);
  });
});

describe("the review of a matrix", () => {
  it("finds Chen and Sha's inconsistent, and one repair enough", () => {
    expect(isConsistent(chenSha.pairwise)).toBe(false);
    expect(reviewMatrix(chenSha.pairwise).verdict).toBe("survived");
    expect(reviewMatrix(repairMatrix(chenSha.pairwise))).toMatchObject({
      verdict: "consistent",
      spearman: null,
    });
  });

  it("can't test a circle of judgments, which the repair makes all equal", () => {
    const circle = [
      [1, 2, 1, 0.5],
      [0.5, 1, 2, 1],
      [1, 0.5, 1, 2],
      [2, 1, 0.5, 1],
    ];
    expect(reviewMatrix(circle)).toMatchObject({ verdict: "untested", spearman: null });
  });
});

describe("Spearman's test", () => {
  const orders = (list) =>
    list.length < 2
      ? [list]
      : list.flatMap((item, at) => orders(list.toSpliced(at, 1)).map((rest) => [item, ...rest]));
  const upTo = (count) => [...Array(count).keys()];

  it("gives the share of all orders that correlate as well, ties included", () => {
    const [a, b] = [
      [1, 2, 2, 5, 7],
      [3, 1, 4, 4, 4],
    ];
    const seen = spearman(a, b);
    const asHigh = orders(b).filter((order) => spearman(a, order).correlation >= seen.correlation - 1e-12);
    expect(seen.p).toBeCloseTo(asHigh.length / 120, 12);
  });

  it("is exact for ten cells", () => {
    // The order itself, and the nine that swap two neighbours.
    expect(spearman(upTo(10), [1, 0, ...upTo(10).slice(2)])).toMatchObject({
      p: 10 / 3_628_800,
      exact: true,
    });
  });

  // The p values are SciPy's, from spearmanr with alternative="greater".
  it.each([
    [15, 2, 0.5, 0.0288494206],
    [28, 3, 0.3103448276, 0.0539950742],
    [21, 19, -0.2272727273, 0.8390999989],
    [190, 7, 0.1204188482, 0.0489689848],
  ])("is by Student's t for %i cells", (count, step, correlation, p) => {
    expect(
      spearman(
        upTo(count),
        upTo(count).map((at) => (at * step) % count),
      ),
    ).toEqual({
      correlation: expect.closeTo(correlation, 9),
      p: expect.closeTo(p, 9),
      exact: false,
    });
  });
});
