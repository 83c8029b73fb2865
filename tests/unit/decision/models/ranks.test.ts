import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { rankByCriterion } from "@/lib/decision/baseline";
import { assignRanks, firstAmong, firstOf } from "@/lib/decision/placings";
import { inputsOf, measured, rated } from "../sample-inputs";

const places = (placings) => placings.map(({ layout, rank }) => `${rank} ${layout}`);

describe("ranks", () => {
  const rank = (scores) =>
    places(assignRanks(Object.entries(scores).map(([layout, score]) => ({ layout, score }))));

  it("have the same winners when only those are sought, chains of ties included", () => {
    const score = fc.integer({ min: -5, max: 5 }).map((steps) => steps * 6e-10);
    fc.assert(
      fc.property(fc.array(score, { minLength: 1 }), fc.boolean(), (scores, lowestFirst) => {
        const layouts = scores.map((_, row) => `Layout ${(7 * row) % 101}`);
        const scored = layouts.map((layout, row) => ({ layout, score: scores[row] }));
        expect(firstAmong(layouts, scores, lowestFirst)).toEqual(
          firstOf(assignRanks(scored, { lowestFirst })),
        );
      }),
      { seed: 1 },
    );
  });

  it("are shared within 1e-9, and no further", () => {
    expect(rank({ A: 1, B: 0.5, C: 0.5 + 9e-10, D: 0.5 - 2e-9 })).toEqual(["1 A", "2 B", "2 C", "4 D"]);
  });

  it("never split a run of close scores", () => {
    expect(rank({ A: 0, B: 8e-10, C: 16e-10 })).toEqual(["1 A", "1 B", "1 C"]);
  });

  it("list tied layouts by name, with numbers in order", () => {
    expect(rank({ "Layout 10": 1, "Layout 2": 1 })).toEqual(["1 Layout 2", "1 Layout 10"]);
  });
});

describe("ranking by one criterion", () => {
  const inputs = inputsOf("ABCD", [
    measured("Cost", [0.1 + 0.2, 7, 0.1, 0.3], "cost"),
    measured("Yield", [1e-12, 3e-12, 2e-12, 0]),
    measured("Area", [1, 2, null, 4]),
    rated("Ease"),
  ]);

  it("puts the lowest cost first and shares ranks, whatever gaps the other criteria have", () => {
    expect(places(rankByCriterion(inputs, "Cost"))).toEqual(["1 C", "2 A", "2 D", "4 B"]);
  });

  it("puts the highest benefit first, however small its unit", () => {
    expect(places(rankByCriterion(inputs, "Yield"))).toEqual(["1 B", "2 C", "3 A", "4 D"]);
  });

  it.each([
    ["Area", '"C" has no value for "Area"'],
    ["Ease", '"Ease" is rated'],
    ["Air", 'no criterion named "Air"'],
  ])("refuses %s, and says why", (name, message) => {
    expect(() => rankByCriterion(inputs, name)).toThrow(message);
  });
});
