import { expect, test } from "vitest";
import { formatAmount, formatMeasure, ordinal } from "@/lib/common/wording";
import { scoreRange } from "@/lib/report/findings";

test("ranks read as ordinals", () => {
  expect([1, 2, 3, 4, 11, 13, 22, 101].map(ordinal).join(" ")).toBe("1st 2nd 3rd 4th 11th 13th 22nd 101st");
});

test("a measure keeps seven digits, and at least its cents", () => {
  expect([0.00012345678, 10588.6614, 12345678.126].map(formatMeasure)).toEqual([
    "0.0001234568",
    "10,588.66",
    "12,345,678.13",
  ]);
});

test.each([
  ["max-min", "0 to 1.40"],
  ["best-bet", "0 to 1"],
  ["vikor", "0 to 1, lower is better"],
  ["promethee", "−1 to 1"],
])("a score of %s runs from %s", (model, range) => {
  expect(scoreRange({ settings: { model }, weights: [{ weight: 0.8 }, { weight: 0.6 }] })).toBe(range);
});

test.each([
  [120_863.33, "$ a year", "$120,863 a year"],
  [894.73, "CHF", "895 CHF"],
  [-1200.5, "€", "-€1,201"],
  [4507.14, "", "4,507"],
  [936.96, "", "936.96"],
  [2.438_127, "", "2.4381"],
])("%s in “%s” is shown as %s", (value, unit, words) => {
  expect(formatAmount(value, unit)).toBe(words);
});
