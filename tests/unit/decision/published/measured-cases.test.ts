import { describe, expect, it } from "vitest";
import { checkConsistency } from "@/lib/decision/weights/pairwise";
import { measuredCase } from "../published-cases";
import { columnOf, expectWithin, rankInWords, scoresOf, weightsOf } from "../results";

describe.each(["ic-packaging", "plastic-profile", "chemical-packaging"])("%s", (folder) => {
  const { inputs, weighting, expected } = measuredCase(folder);

  it.each([
    ["entropy", { source: "entropy" }],
    ["subjective", weighting],
    ["integrated", { ...weighting, integrated: true }],
  ])("gives the %s weights, and WEDBA's printed table with them", (name, weighting) => {
    const result = rankInWords(inputs, { model: "wedba", weighting });
    expectWithin(weightsOf(result), expected.weights[name], expected.tolerance);
    expectWithin(scoresOf(result, inputs.layouts), expected.wedbaPrinted[name], expected.tolerance);
  });
});

it.each(["plastic-profile", "chemical-packaging"])(
  "%s gives the consistency ratio of its comparisons",
  (folder) => {
    const { inputs, weighting, expected } = measuredCase(folder);
    const consistency = checkConsistency(
      inputs.criteria.map(({ name }) => name),
      weighting.comparisons,
    );
    expect(consistency).toEqual({ ratio: expect.closeTo(expected.consistencyRatio, 4), worst: null });
    const result = rankInWords(inputs, { model: "wedba", weighting });
    expectWithin(columnOf(result, "Consistency", "Consistency ratio"), [consistency.ratio]);
    expect(result.notices).toContainEqual(expect.stringContaining(expected.consistencyRatio.toFixed(3)));
  },
);

describe("ic-packaging, by other models", () => {
  const { inputs, weighting, expected } = measuredCase("ic-packaging");
  const rank = (model) => rankInWords(inputs, { model, weighting });

  it.each([
    ["topsis", expected.topsisSubjective],
    ["gra", expected.graSubjective],
    ["dea", expected.dea],
  ])("gives the scores of %s", (model, { scores }) => {
    expectWithin(scoresOf(rank(model), inputs.layouts), scores, 1e-6);
  });

  it.each([
    ["topsis", expected.topsisSubjective],
    ["dea", expected.dea],
  ])("gives the printed order of %s, ties included", (model, { printedOrder }) => {
    const placings = printedOrder.flatMap((group, at) =>
      [group]
        .flat()
        .map((number) => ({ layout: `Layout ${number}`, rank: printedOrder.slice(0, at).flat().length + 1 })),
    );
    expect(rank(model).ranking).toMatchObject(placings);
  });
});
