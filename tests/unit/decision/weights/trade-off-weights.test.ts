import { expect, test } from "vitest";
import { rankInWords } from "../results";
import { inputsOf, measured } from "../sample-inputs";

const inputs = (unit = 1) =>
  inputsOf("ABC", [
    measured("X", [0, 400 * unit, 1000 * unit]),
    measured("Y", [4, 2, 0]),
    measured("Z", [1, 1, 3]),
  ]);
// A unit of Y is worth 200 of X, and a unit of Z 100.
const trades = (unit = 1) => [
  { a: "X", b: "Y", loss: 200 * unit, gain: 1 },
  { a: "Z", b: "X", loss: 2, gain: 200 * unit },
  { a: "Y", b: "Z", loss: 1, gain: 2 },
];
const rank = (given, table = inputs()) =>
  rankInWords(table, { model: "weighted-sum", weighting: { source: "trade-offs", trades: given } });

test.each([1, 1000])("a weight is that of a unit times the range, whatever the unit (%i)", (unit) => {
  const { weights, notices } = rank(trades(unit), inputs(unit));
  expect(weights.map(({ weight }) => weight)).toEqual([0.5, 0.4, 0.1].map((due) => expect.closeTo(due, 12)));
  expect(notices).toEqual([]);
});

test("two layouts that are an even trade apart tie", () => {
  const { ranking } = rank(trades());
  expect(Object.fromEntries(ranking.map(({ layout, rank }) => [layout, rank]))).toEqual({ C: 1, A: 2, B: 2 });
});

test("trade-offs that disagree are repaired, with a notice", () => {
  expect(rank(trades().with(2, { a: "Y", b: "Z", loss: 1, gain: 9 })).notices).toEqual([
    expect.stringContaining("repaired"),
  ]);
});

test.each([
  [trades().slice(1), 'no trade-off for "X" against "Y"'],
  [[...trades(), trades()[1]], '"X" against "Z" is given twice'],
  [trades().with(2, { a: "Y", b: "Z", loss: 0, gain: 2 }), '"Y" against "Z" must be numbers above 0'],
])("a faulty list is refused, naming the pair", (given, message) => {
  expect(() => rank(given)).toThrow(message);
});
