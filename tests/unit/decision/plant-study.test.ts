import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { rankByCriterion } from "@/lib/decision/rank-by-criterion";
import { rankLayouts } from "@/lib/decision/rank-layouts";
import { SCALES } from "@/lib/decision/scales";
import expected from "@/tests/fixtures/cases/plant-study/expected.json";
import { inputsOf, measured, rated } from "./sample-inputs";

const readRows = (name) =>
  readFileSync(new URL(`../../../examples/plant-study/${name}`, import.meta.url), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));

const [header, ...measures] = readRows("measures.csv");
const layouts = measures.map(([layout]) => layout);
const study = inputsOf(
  layouts,
  expected.order.map((name) =>
    expected.cost.includes(name)
      ? measured(
          name,
          measures.map((row) => Number(row[header.indexOf(name)])),
          "cost",
        )
      : rated(name),
  ),
  readRows("ratings.csv")
    .slice(1)
    .map(([designer, layout, criterion, short]) => ({
      designer,
      layout,
      criterion,
      term: SCALES.five.terms.findIndex((term) => term.short === short),
    })),
);

// closeTo(x, 5) allows 5e-6.
const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 5));

describe("the plant study", () => {
  const result = rankLayouts(study, { model: "max-min" });
  const column = (title, name) => {
    const { columns, rows } = result.workings.find((working) => working.title === title);
    return rows.map(({ values }) => values[columns.indexOf(name)]);
  };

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
