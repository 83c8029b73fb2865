import fc from "fast-check";
import { expect, test } from "vitest";
import { packGrid, unpackGrid } from "@/lib/record/floor-plan";
import { gridOf } from "../layout/plants";

test("a packed grid comes back through JSON as it was", () => {
  const row = fc.array(fc.constantFrom("A", "A", "null", "", null), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(row), (grid) => {
      expect(unpackGrid(JSON.parse(JSON.stringify(packGrid(grid))))).toEqual(grid);
    }),
    { seed: 1 },
  );
  expect(packGrid(gridOf("AAA", "A..")).runs).toEqual([0, 4, 1, 2]);
});
