import { existsSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { fuzzyCloseness, fuzzyRatios } from "@/lib/decision/models/fuzzy-topsis";
import { columnOf, expectWithin, rankInWords, scoresOf, weightsOf } from "../results";
import { inputsOf, measured } from "../sample-inputs";

const folder = process.env.OUTSIDE_DATA;
const cases =
  folder && existsSync(folder) ? JSON.parse(readFileSync(`${folder}/peer-results.json`, "utf8")).cases : null;

const directionOf = (types, at) => (types?.[at] === -1 ? "cost" : "benefit");

function rank({ matrix, types, weights, q, p }, model, weighting?) {
  const layouts = matrix.map((_, row) => `${row}`);
  const criteria = matrix[0].map((_, at) =>
    measured(
      `${at}`,
      matrix.map((row) => row[at]),
      directionOf(types, at),
    ),
  );
  const result = rankInWords(inputsOf(layouts, criteria), {
    model,
    weighting: weighting ?? {
      source: "points",
      points: weights.map((points, at) => ({ criterion: `${at}`, points })),
    },
    thresholds: q?.map((indifference, at) => ({ criterion: `${at}`, indifference, preference: p[at] })),
  });
  const ranks = layouts.map((name) => result.ranking.find(({ layout }) => layout === name).rank);
  return { result, ranks, scores: scoresOf(result, layouts), weights: weightsOf(result) };
}

/** Our results, under the names that the file gives them. */
const METHODS = {
  TOPSIS: (input) => rank(input, "topsis"),
  GRA: (input) => rank(input, "gra"),
  entropy: (input) => rank(input, "weighted-sum", { source: "entropy" }),
  CRITIC: (input) => rank(input, "weighted-sum", { source: "critic" }),
  "PROMETHEE-II": (input) => ({ net_flow: rank(input, "promethee").scores }),
  VIKOR(input) {
    const { result, scores, ranks } = rank(input, "vikor");
    const [S, R] = ["S", "R"].map((name) => columnOf(result, "S, R and Q", name));
    return { S, R, Q: scores, ranks, compromise_set_0based: result.compromise.map(Number).sort() };
  },
  AHP({ pairwise }) {
    const comparisons = pairwise.flatMap((row, a) =>
      row.map((ratio, b) => ({ a: `${a}`, b: `${b}`, ratio })).slice(a + 1),
    );
    const matrix = [pairwise.map(() => 0), pairwise.map(() => 1)];
    const { result, weights } = rank({ matrix }, "weighted-sum", {
      source: "ahp",
      comparisons,
      method: "eigenvector",
    });
    return { weights, CR: columnOf(result, "Consistency", "Consistency ratio") };
  },
  // Its weights are triangles, which no source of ours gives; so it enters the model one step in.
  "fuzzy-TOPSIS"({ matrix, types, weights }) {
    const columns = weights.map((_, at) => ({
      name: `${at}`,
      direction: directionOf(types, at),
      values: [],
      triangles: matrix.map((row) => row[at]),
    }));
    return fuzzyCloseness(fuzzyRatios({ layouts: matrix.map((_, row) => `${row}`), columns }), weights);
  },
};

describe("the results of other libraries", () => {
  if (!cases) {
    it("are reproduced", ({ skip }) =>
      skip("They are not ours to ship. Set OUTSIDE_DATA to a folder with peer-results.json."));
    return;
  }
  it.each(cases)("$id", ({ method, input, expected, abs_tol }) => {
    const ours = METHODS[method](input);
    expect.hasAssertions();
    for (const [name, values] of Object.entries(expected)) expectWithin(ours[name], [values].flat(), abs_tol);
  });
});
