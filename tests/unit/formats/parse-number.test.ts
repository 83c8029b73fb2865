import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseTypedNumber } from "@/lib/formats/parse-number";

describe("a typed number", () => {
  it.each([
    ["47,1234", 47.1234],
    ["1.234", 1.234],
    ["0,125", 0.125],
    [" −3,5 ", -3.5],
    ["$1,234.50", 1234.5],
    ["1.234,5 €", 1234.5],
    ["1 234", 1234],
    ["1'234.5 CHF", 1234.5],
    ["1.234.567", 1234567],
    ["12,34,567", 1234567],
    ["($40)", -40],
    [".5", 0.5],
    ["1,5E+3", 1500],
  ])("%s is %d", (typed, value) => {
    expect(parseTypedNumber(typed)).toBe(value);
  });

  it.each(["abc", "1,2,3", "1 2", "--1", "1e999", "Infinity", "0x10", "10²", "1.5.2024", ".", "3-4"])(
    "%s is refused",
    (typed) => {
      expect(() => parseTypedNumber(typed)).toThrow("is not a number");
    },
  );

  it("that can be read two ways comes back with both ways to write it", () => {
    expect(() => parseTypedNumber("1,234")).toThrow("Write 1234 or 1.234");
  });

  it("reads back from the text that JavaScript gives it", () => {
    const numbers = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1000),
    );
    fc.assert(
      fc.property(numbers, (value) => parseTypedNumber(String(value)) === value),
      { seed: 1, numRuns: 1000 },
    );
  });
});
