import { describe, expect, test } from "vitest";
import { CRAFT_RESULT } from "@/lib/record/generators/craft-run";
import { EMPTY_PLANT, PLANT } from "@/lib/record/plant";

describe("the set-ups in a plant", () => {
  const realAreas = { minimise: "flows", maxAspectRatio: 4, minSide: null, years: null };
  const read = (generators) => PLANT.parse({ ...EMPTY_PLANT, version: PLANT.version, generators }).generators;

  test("keep their version, to be stored again", () => {
    expect(read({ version: 1, "real-areas": realAreas })).toEqual({ version: 1, "real-areas": realAreas });
    expect(read(undefined)).toBeUndefined();
  });

  test.each([{ version: 1, "real-areas": { ...realAreas, minSide: -1 } }, { goals: 7 }, { version: "x" }])(
    "count as none where a bundle brought %o",
    (unfit) => expect(read(unfit)).toEqual({ version: 1 }),
  );

  test("are refused if they are of a later version, and not lost at the next save", () => {
    expect(() => read({ version: 2 })).toThrow("A newer release");
  });
});

test("a run whose cost overflowed still opens", () => {
  const step = { name: "Iteration 0", cost: Infinity, exchanged: [], plan: { document: "{}", codes: [] } };
  const stored = JSON.stringify(CRAFT_RESULT.stamp({ kind: "iterations", steps: [step] }));
  expect(CRAFT_RESULT.read(stored).steps).toEqual([{ ...step, cost: NaN }]);
});
