import { describe, expect, it } from "vitest";
import { rankByCriterion } from "@/lib/decision/baseline";
import { plainly } from "@/lib/report/plainly";
import expected from "@/tests/fixtures/cases/plant-study/expected.json";
import { plantStudy } from "../published-cases";
import { analyseInWords, columnOf, rankInWords } from "../results";

const study = plantStudy();
const { layouts } = study;

// closeTo(x, 5) allows 5e-6.
const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 5));

describe("the plant study", () => {
  const result = rankInWords(study, { model: "max-min" });
  const column = (title, name) => columnOf(result, title, name);

  it.each(Object.entries(expected.synthetic))(
    "gives the synthetic fuzzy weights of %s",
    (name, triangles) => {
      expect(column("Synthetic fuzzy weights", name)).toEqual(near(triangles));
    },
  );

  it.each(Object.entries(expected.crisp))("gives the crisp values of %s", (name, values) => {
    expect(column("Crisp table", name)).toEqual(near(values));
  });

  it("gives the optimal weights, most important first", () => {
    expect(result.weights).toEqual(
      expected.order.map((criterion) => ({ criterion, weight: near(expected.maxMin.weights[criterion]) })),
    );
  });

  it("gives the published order, with the recomputed scores", () => {
    expect(result.ranking).toMatchObject(
      expected.printed.order.map((number, position) => ({
        layout: `Layout ${number}`,
        rank: position + 1,
        score: near(expected.maxMin.scores[number - 1]),
      })),
    );
  });

  it("shows every step, ending in the scores", () => {
    expect(result.workings.map(({ title }) => title)).toEqual([
      "Synthetic fuzzy weights",
      "Crisp table",
      "Min-max table",
      "Weights",
      "Shares and scores",
    ]);
    expect(column("Min-max table", "Wall cost")[1]).toBeCloseTo((31458 - 26964) / (31458 - 23112), 12);
    expect(column("Shares and scores", "Score")).toEqual(near(expected.maxMin.scores));
  });

  it("is shown in plain words, with the literature's only in brackets", () => {
    const shown = [
      ...result.notices,
      ...result.workings.flatMap(({ title, explanation }) => [title, explanation]),
    ].map(plainly);
    expect(shown[0]).toBe("These weights are the kindest to the weakest layout, Layout 2.");
    expect(shown.join().replace(/\(in the literature.*?\)/g, "")).not.toMatch(/crisp|fuzzy/i);
    expect(
      plainly(
        "The weights are set by $& and B: they lift their shared score, the lowest that weights can change, as high as it can go.",
      ),
    ).toBe("These weights are the kindest to the weakest layouts, $& and B.");
  });

  it("says that layout 2 sets the weights and that speed of helping hardly counts", () => {
    expect(result.notices).toEqual([
      expect.stringContaining("The weights are set by Layout 2:"),
      expect.stringContaining("Speed of helping gets a weight near 0"),
    ]);
  });

  it("would choose layout 10 by handling cost alone", () => {
    const placings = rankByCriterion(study, "Handling cost");
    expect(placings[0]).toEqual({ layout: "Layout 10", score: 702.538, rank: 1 });
    expect(placings.map(({ layout }) => layout)).toEqual(layouts.toReversed());
  });
});

describe("the analysis of the plant study", () => {
  const { result, robustness, verdict, baseline } = analyseInWords(
    study,
    { model: "max-min", baseline: "Handling cost" },
    { seed: 1, robustness: { drawsAsked: 1000 } },
  );

  it("has the plain ranking, and handling cost for its baseline", () => {
    expect(result).toEqual(rankInWords(study, { model: "max-min" }));
    expect(baseline).toEqual({
      version: 2,
      criterion: "Handling cost",
      ranking: rankByCriterion(study, "Handling cost"),
    });
  });

  it("finds the winner without each designer", () => {
    expect(robustness.withoutDesigner.map(({ winners }) => winners)).toEqual(
      expected.winnerWithoutEachDesigner.map((winner) => [winner]),
    );
    expect(verdict.reasons).toContain("Layout 5 stays first when any one designer is left out.");
  });

  it("owns up that most models, with the steeper weights of an order, choose layout 10", () => {
    expect(verdict.headline).toBe("Layout 5 comes first, but the race with Layout 10 is too close to call.");
    expect(verdict.reasons).toContainEqual(
      expect.stringContaining("6 models prefer Layout 10. Max-min finds its own weights"),
    );
  });

  it("finds the winner without each layout", () => {
    const found = robustness.withoutLayout.map(({ layout, winners }) => [layout, winners.join()]);
    expect(Object.fromEntries(found)).toEqual(expected.winnerWithoutEachLayout);
  });
});
