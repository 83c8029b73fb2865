import { expect, test } from "vitest";
import { formatAmount, formatMeasure, ordinal } from "@/lib/common/wording";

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
  [120_863.33, "$ a year", "$120,863 a year"],
  [894.73, "CHF", "895 CHF"],
  [-1200.5, "€", "-€1,201"],
  [4507.14, "", "4,507"],
  [936.96, "", "936.96"],
  [2.438_127, "", "2.4381"],
])("%s in “%s” is shown as %s", (value, unit, words) => {
  expect(formatAmount(value, unit)).toBe(words);
});
