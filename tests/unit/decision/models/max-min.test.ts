import { describe, expect, it } from "vitest";
import { poolCell } from "@/lib/decision/panel";
import { SCALES } from "@/lib/decision/scales";
import { rankInWords } from "../results";
import { inputsOf, measured, rated, ratingsBy } from "../sample-inputs";

const rank = (...inputs) => rankInWords(inputsOf(...inputs), { model: "max-min" });
const scores = ({ ranking }) => Object.fromEntries(ranking.map(({ layout, score }) => [layout, score]));

describe("max-min", () => {
  it("gives 0 to a layout that is worst on everything, and lets the next weakest set the weights", () => {
    const result = rank("ABC", [measured("Cost", [10, 6, 0], "cost"), measured("Light", [0, 3, 10])]);
    expect(scores(result)).toEqual({ A: 0, B: expect.closeTo(0.5, 12), C: expect.closeTo(1.4, 12) });
    expect(result.notices).toEqual([
      expect.stringContaining("A is worst on every criterion"),
      expect.stringContaining("The weights are set by B:"),
    ]);
  });

  it("names all the layouts that share the lowest score", () => {
    const result = rank("ABC", [measured("Light", [1, 0, 1]), measured("Air", [0, 1, 1])]);
    expect(result.notices).toEqual([expect.stringContaining("The weights are set by A and B:")]);
    expect(result.ranking.map(({ layout, rank }) => `${rank} ${layout}`)).toEqual(["1 C", "2 A", "2 B"]);
  });

  it("says which criteria get no weight", () => {
    const result = rank(
      "ABC",
      ["Light", "Air", "Quiet"].map((name, j) => measured(name, [0, j ? 0 : 1, 2])),
    );
    expect(result.weights.map(({ weight }) => weight)).toEqual([1, 0, 0]);
    expect(result.notices).toContain(
      "Air and Quiet get weights of 0, so they have no effect on the ranking.",
    );
  });

  it.each([Number.MIN_VALUE, 1e-30, 1, Number.MAX_VALUE])("scales one criterion in units of %s", (unit) => {
    expect(scores(rank("ABC", [measured("Cost", [unit, 0, -unit], "cost")]))).toEqual({ A: 0, B: 0.5, C: 1 });
  });

  it("ranks a lone layout first, and says that there is nothing to compare", () => {
    expect(rank("A", [measured("Cost", [5])])).toMatchObject({
      weights: [],
      ranking: [{ layout: "A", score: 0, rank: 1 }],
      notices: [expect.stringContaining("only one layout")],
    });
  });

  it("takes the mean of the others when a designer skips a cell or never answers", () => {
    const ratings = [...ratingsBy("Ann", "Ease", [1, 2, 3]), ...ratingsBy("Bo", "Ease", [1, null])];
    expect(scores(rank("ABC", [rated("Ease")], ratings))).toEqual({ A: 0, B: expect.closeTo(0.5, 12), C: 1 });
  });

  describe("with ratings that pool to the same value but for rounding", () => {
    const panels = [
      [0, 3, 4],
      [1, 3, 3],
    ];
    const ratings = ["Ann", "Bo", "Cy"].flatMap((designer, seat) =>
      ratingsBy(
        designer,
        "Ease",
        panels.map((terms) => terms[seat]),
      ),
    );

    it("leaves the criterion out, rather than stretching the rounding from 0 to 1", () => {
      const [first, second] = panels.map((terms) => poolCell(terms, SCALES.five).synthetic.crisp);
      expect(first).not.toBe(second);
      expect(rank("AB", [rated("Ease")], ratings).notices).toEqual([
        "Ease is the same for every layout, so it was left out.",
        "No criterion tells the layouts apart, so they all tie.",
      ]);
    });

    it("sees both layouts as worst", () => {
      const best = { designer: "Ann", layout: "C", criterion: "Ease", term: 4 };
      const result = rank("ABC", [rated("Ease")], [...ratings, best]);
      expect(scores(result)).toEqual({ A: 0, B: 0, C: 1 });
      expect(result.notices[0]).toContain("A and B are worst on every criterion");
    });
  });
});
