import fc from "fast-check";
import { expect, test } from "vitest";
import { rectanglesPlan } from "@/lib/layout/generators/real-areas/generate";
import { solveAreas } from "@/lib/layout/generators/real-areas/solver/solve-areas";
import { cellCounts, evenPlan, splitDepartments } from "@/lib/layout/plan/grid";
import { onWholeCells } from "@/lib/layout/plan/whole-cells";

const plant = { departments: [{ code: "B", name: "Boiler" }] };
const strip = (columnWidths) => ({ grid: [["A", "B", null]], columnWidths, rowHeights: [2] });

test("a wall goes to the nearest line of the building's grid", () => {
  const row = ["A", "A", "B", "B", "B", null];
  expect(onWholeCells(strip([2.1, 2.8, 1.1]), plant)).toEqual(evenPlan([row, row]));
});

test("a wall gets one step where a straight one would change the areas", () => {
  const plan = { grid: [["A", "B"]], columnWidths: [1.5, 1.5], rowHeights: [6] };
  const middle = onWholeCells(plan, plant).grid.map((owners) => owners[1]);
  expect(["AAABBB", "BBBAAA"]).toContain(middle.join(""));
});

test("generated departments keep their areas, in one piece, on cells that they had a part of", () => {
  const plants = fc.record({
    areas: fc.array(fc.integer({ min: 20, max: 70 }), { minLength: 2, maxLength: 12 }),
    spareRows: fc.constantFrom(0, 1, 3),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(plants, ({ areas: [first, ...others], spareRows, seed }) => {
      const total = others.reduce((sum, area) => sum + area, first);
      const [width, rows] = [16, Math.ceil(total / 16)];
      const areas = [first + width * rows - total, ...others];
      const building = { width, height: rows + spareRows };
      const weights = areas.map((_, from) => areas.map((_, to) => Number(to === from + 1)));
      const [{ rectangles }] = solveAreas(
        { ...building, areas, weights, minSide: 2 },
        { seed, steps: 2000 },
      ).found;

      const codes = areas.map((_, at) => String(at));
      const { grid } = onWholeCells(rectanglesPlan(rectangles, codes, building), plant);
      expect(codes.map((code) => cellCounts(grid).get(code))).toEqual(areas);
      expect(splitDepartments(grid).size).toBe(0);
      const strays = grid.flatMap((owners, row) =>
        owners.filter((code, column) => {
          if (code === null) return false;
          const { x, y, width, height } = rectangles[code];
          return column + 1 <= x || column >= x + width || row + 1 <= y || row >= y + height;
        }),
      );
      expect(strays).toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a plan that ends on half a cell loses nothing", () => {
  expect(onWholeCells({ ...strip([1, 1.5]), grid: [["A", "B"]] }, plant).grid[0]).toEqual(["A", "B", "B"]);
});

test("a department that would vanish is named", () => {
  expect(() => onWholeCells(strip([2.6, 0.3, 3.1]), plant)).toThrow("too coarse for Boiler");
});

test("a plan that would outgrow a grid is refused", () => {
  expect(() => onWholeCells(strip([100, 100, 1e9]), plant)).toThrow("a grid may have 200");
});
