import fc from "fast-check";
import { expect, test } from "vitest";
import { evenPlan } from "@/lib/layout/plan/grid";
import { likeness, mostVaried, NEAR_COPY, planSampler } from "@/lib/layout/shortlist/likeness";
import { findingWords, suggestShortlist } from "@/lib/layout/shortlist/suggest-shortlist";

const plan = (text) => evenPlan(text.split(" ").map((row) => [...row].map((at) => (at === "." ? null : at))));
const cost = (name, values) => ({ name, direction: "cost", values });

function alike(first, second) {
  const sample = planSampler();
  return likeness(sample(first), sample(second));
}

test.each([
  ["ABC DEF", "CBA FED", "mirror"],
  ["ABC DEF", "DEF ABC", "mirror"],
  ["ABC DEF", "FED CBA", "rotation"],
  ["ABC DEF", "DA EB FC", "rotation"],
  ["ABC DEF", "CF BE AD", "rotation"],
  ["ABC DEF", "AD BE CF", "mirror"],
  ["ABC DEF", "FC EB DA", "mirror"],
  ["ABCDE.. .......", "....... ..ABCDE", "nothing"],
  ["AB CD", "AABB AABB CCDD CCDD", "nothing"],
])("%s and %s are one layout, by %s", (first, second, by) => {
  expect(alike(plan(first), plan(second))).toEqual({ share: 1, by });
});

test("likeness goes by floor, whatever the grid lines", () => {
  const wide = { grid: [["A", "B"]], columnWidths: [3, 1], rowHeights: [1] };
  expect(alike(wide, plan("AAAB")).share).toBe(1);
  expect(alike(wide, plan("AABB")).share).toBe(0.75);
});

test("a plan isn't laid on its side in a building that is long and narrow", () => {
  const stretched = (text) => ({ ...plan(text), columnWidths: [5, 5] });
  expect(alike(plan("AB CD"), plan("AC BD")).share).toBe(1);
  expect(alike(stretched("AB CD"), stretched("AC BD")).share).toBe(0.5);
});

test("it says why each layout is picked or passed over", () => {
  const plans = ["ABCD EFGH", "DCBA HGFE", "BACD EFGH", "AHCF DGBE", "GADE CHFB", "CEAG BDHF"].map(plan);
  const measures = [
    cost("Cost", [10, 10, 9, 30, 31, 5]),
    { name: "Safety", direction: "benefit", values: [8, 8, 6, 10, 7, 1] },
  ];
  const { picked, reserves, findings } = suggestShortlist(plans, measures, 4);
  expect({ picked, reserves }).toEqual({ picked: [0, 5, 3], reserves: [4] });
  expect(findings.map((finding) => findingWords(finding, [..."PQRSTU"], ["Cost", "Safety"]))).toEqual([
    "The best balance of the measures.",
    "A mirror image of P.",
    "A near copy of P: 75% of the floor is the same.",
    "Best on Safety.",
    "P beats it on the measures, but it is a different idea, which a panel may prefer.",
    "Best on Cost.",
  ]);
  expect(suggestShortlist(plans, measures, 2).findings.slice(3, 5)).toEqual([
    { kind: "no-room" },
    { kind: "dominated", by: 0 },
  ]);
});

test("a run's near copies make way for worse layouts that differ", () => {
  const [best, copy, another, different] = ["ABCD EFGH", "BACD EFGH", "ABCD EFHG", "AHCF DGBE"].map(plan);
  expect(mostVaried([best, copy, another, different], 2)).toEqual([best, different]);
  expect(mostVaried([best, copy, another, different], 3)).toEqual([best, copy, different]);
});

test("layouts without floor plans are spread out by their measures", () => {
  const measures = [cost("X", [0, 10, 4, 4.1, 8]), cost("Y", [10, 0, 4, 3.95, 1.9])];
  expect(suggestShortlist(Array(5).fill(null), measures, 4).picked).toEqual([2, 0, 1, 4]);
});

test("no pick is dominated, no two on the list are alike, and a place stays empty only for copies", () => {
  const layout = fc.record({
    order: fc.shuffledSubarray([..."ABCDEF"], { minLength: 6 }),
    values: fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 3, maxLength: 3 }),
  });
  const holds = (pool, size) => {
    const plans = pool.map(({ order }) => evenPlan([order.slice(0, 3), order.slice(3)]));
    const measures = [0, 1, 2].map((at) =>
      cost(
        `M${at}`,
        pool.map(({ values }) => values[at]),
      ),
    );
    const { picked, reserves, findings } = suggestShortlist(plans, measures, size);
    const listed = [...picked, ...reserves];

    expect(picked.length).toBeGreaterThan(0);
    expect(listed.length).toBeLessThanOrEqual(size);
    for (const own of picked.map((at) => pool[at].values)) {
      const beats = ({ values }) =>
        values.every((v, at) => v <= own[at]) && values.some((v, at) => v < own[at]);
      expect(pool.some(beats)).toBe(false);
    }
    for (const [at, first] of listed.entries())
      for (const second of listed.slice(at + 1))
        expect(alike(plans[first], plans[second]).share).toBeLessThan(NEAR_COPY);
    if (listed.length < size)
      expect(findings.filter(({ kind }) => kind === "copy")).toHaveLength(pool.length - listed.length);
  };
  fc.assert(
    fc.property(fc.array(layout, { minLength: 1, maxLength: 12 }), fc.integer({ min: 2, max: 6 }), holds),
    {
      seed: 6,
      numRuns: 60,
    },
  );
});
