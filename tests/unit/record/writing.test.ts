import canonicalize from "canonicalize";
import fc from "fast-check";
import { expect, it } from "vitest";
import { canonicalJson } from "@/lib/common/hash";
import { eachRating, packedRatings, packRatings } from "@/lib/record/decision-inputs";

it("spells any JSON as RFC 8785 does", () => {
  const key = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 3 }),
    fc.constantFrom("", "9", "10", "__proto__"),
  );
  const record = fc.dictionary(key, fc.jsonValue({ maxDepth: 2 }), { maxKeys: 24, size: "max" });
  const plain = fc.dictionary(
    fc.stringMatching(/^[a-zA-Zé]{1,3}$/),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    { maxKeys: 24, size: "max" },
  );
  fc.assert(
    fc.property(fc.oneof(record, plain), (value) => canonicalJson(value) === canonicalize(value)),
    { seed: 1 },
  );
  expect(canonicalJson({ b: [undefined, -0], a: new Date(0), c: undefined, d: "\\ud800" })).toBe(
    '{"a":"1970-01-01T00:00:00.000Z","b":[null,0],"d":"\\\\ud800"}',
  );
});

it.each([NaN, { a: NaN }, -Infinity, "\ud83d", { "\udc00": 1 }])(
  "refuses %o, which has no canonical form",
  (value) => {
    expect(() => canonicalJson({ values: [value] })).toThrow("is not allowed");
  },
);

it("unpacks the ratings that it packed, in their order", () => {
  const name = fc.constantFrom("A", "B", "C");
  const rating = fc.record({ designer: name, layout: name, criterion: name, term: fc.option(fc.nat(4)) });
  fc.assert(
    fc.property(fc.array(rating), (ratings) => {
      const stored = JSON.parse(canonicalJson(packRatings(ratings)));
      expect([...eachRating(packedRatings.parse(stored))]).toEqual(ratings);
    }),
    { seed: 1 },
  );
});

it.each([
  [[1], [0]],
  [[0.5], [0]],
  [[0], []],
])("refuses packed cells %j with terms %j", (cells, terms) => {
  const packed = { cells: [{ layout: "A", criterion: "Flow" }], sheets: [{ designer: "D", cells, terms }] };
  expect(() => packedRatings.parse(packed)).toThrow("Each rating must have a cell and a term");
});
