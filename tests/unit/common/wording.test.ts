import { expect, test } from "vitest";
import { formatMeasure, ordinal } from "@/lib/common/wording";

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
