import fc from "fast-check";
import { expect, test } from "vitest";
import { drawPlan, movedDepartments } from "@/lib/layout/drawing/outlines";
import { evenPlan } from "@/lib/layout/plan/grid";
import { gridOf } from "../plants";

/** By the even-odd rule, as a browser fills the path. */
function isInside(path, x, y) {
  const loops = path
    .split("Z")
    .filter(Boolean)
    .map((loop) =>
      loop
        .slice(1)
        .split("L")
        .map((point) => point.split(" ").map(Number)),
    );
  const crossings = loops.flatMap((loop) =>
    loop.filter(([x1, y1], index) => x1 > x && y1 > y !== loop[(index + 1) % loop.length][1] > y),
  );
  return crossings.length % 2 === 1;
}

test("a rectangle is drawn by its four corners, in the plan's own units", () => {
  const { width, height, shapes } = drawPlan({
    grid: gridOf("AA.", "AA."),
    columnWidths: [2, 3, 1],
    rowHeights: [0.1, 0.2],
  });
  expect([width, height]).toEqual([6, 0.3]);
  expect(shapes).toEqual([
    {
      code: "A",
      path: "M5 0L5 0.3L0 0.3L0 0Z",
      labelBox: { x: 0, y: 0, width: 5, height: 0.3 },
      centre: { x: 2.5, y: 0.15 },
      area: 1.5,
    },
  ]);
});

test("an L is labelled in its larger arm", () => {
  const { shapes } = drawPlan(evenPlan(gridOf("ABBB", "ABBB", "AAAA", "AAAA")));
  expect(shapes[0].labelBox).toEqual({ x: 0, y: 2, width: 4, height: 2 });
});

test("each outline covers exactly its department's cells, holes and islands included, and holds its label", () => {
  const row = fc.array(fc.constantFrom("A", "A", "B", null), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 6 }), (grid) => {
      for (const { code, path, labelBox: box } of drawPlan(evenPlan(grid)).shapes) {
        const covered = grid.map((cells, y) => cells.map((_, x) => isInside(path, x + 0.5, y + 0.5)));
        expect(covered).toEqual(grid.map((cells) => cells.map((owner) => owner === code)));
        const labelled = grid
          .slice(box.y, box.y + box.height)
          .flatMap((cells) => cells.slice(box.x, box.x + box.width));
        expect(new Set(labelled)).toEqual(new Set([code]));
      }
    }),
    { seed: 1 },
  );
});

test("no rectangle inside a department is larger than its label's", () => {
  const row = fc.array(fc.constantFrom("A", "A", "A", null), { minLength: 5, maxLength: 5 });
  const spans = [0, 1, 2, 3, 4].flatMap((from) =>
    [1, 2, 3, 4, 5].filter((to) => to > from).map((to) => [from, to]),
  );
  fc.assert(
    fc.property(fc.array(row, { minLength: 5, maxLength: 5 }), (grid) => {
      const boxes = spans.flatMap((rows) =>
        spans.map((columns) => grid.slice(...rows).flatMap((cells) => cells.slice(...columns))),
      );
      const largest = Math.max(...boxes.map((cells) => (cells.includes(null) ? 0 : cells.length)));
      const { width, height } = drawPlan(evenPlan(grid)).shapes[0].labelBox;
      expect(width * height).toBe(largest);
    }),
    { seed: 1 },
  );
});

test("what moved is told by outlines, whatever grid they were drawn on", () => {
  const before = drawPlan(evenPlan(gridOf("AABC", "AABD")));
  const after = drawPlan({ grid: gridOf("ACB", "AEB"), columnWidths: [2, 1, 1], rowHeights: [1, 1] });
  expect(movedDepartments(before, after)).toEqual(["B", "C", "D", "E"]);
});
