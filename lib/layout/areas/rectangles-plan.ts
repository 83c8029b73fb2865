import type { FloorPlan, Grid } from "../floor-plan";
import type { Rectangle } from "./area-problem";

/** Edges closer than this share of the building's side differ only by rounding. */
const SAME_LINE = 2e-12;

/** The whole building as a floor plan, with a grid line at every edge of a rectangle. Spare floor has no owner. */
export function rectanglesPlan(
  rectangles: Rectangle[],
  codes: string[],
  building: { width: number; height: number },
): FloorPlan {
  const columns = axisOf(
    rectangles.flatMap(({ x, width }) => [x, x + width]),
    building.width,
  );
  const rows = axisOf(
    rectangles.flatMap(({ y, height }) => [y, y + height]),
    building.height,
  );
  const grid: Grid = rows.sizes.map(() => columns.sizes.map(() => null));
  rectangles.forEach(({ x, y, width, height }, department) => {
    for (const owners of grid.slice(rows.lineAt(y), rows.lineAt(y + height))) {
      owners.fill(codes[department]!, columns.lineAt(x), columns.lineAt(x + width));
    }
  });
  return { grid, columnWidths: columns.sizes, rowHeights: rows.sizes };
}

function axisOf(edges: number[], length: number): { sizes: number[]; lineAt: (edge: number) => number } {
  const lines = [0];
  const lineOf = new Map<number, number>();
  let previous = 0;
  for (const edge of [...edges, length].sort((a, b) => a - b)) {
    if (edge - previous > SAME_LINE * length) lines.push(edge);
    lineOf.set(edge, lines.length - 1);
    previous = edge;
  }
  lines[lines.length - 1] = length;
  return { sizes: lines.slice(1).map((line, at) => line - lines[at]!), lineAt: (edge) => lineOf.get(edge)! };
}
