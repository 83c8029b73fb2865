import type { Grid } from "../floor-plan";
import { grow } from "./grow";
import { type Frame, frameOf, paint } from "./patch";
import type { Site } from "./site";

type Laid = { grid: Grid } | { grid: null; leftOver: string };

/** Lays the departments along a path that winds through the bays. If one finds no room in one piece, says which. */
export function layBays(site: Site, order: string[], bayWidth: number): Laid {
  const frame = frameOf(site.grid);
  const along = (fromTop: boolean, endRight: boolean) =>
    layAlong(windingPath(frame, bayWidth, fromTop, endRight), site, order);
  const first = along(true, true);
  if (first.grid) return first;
  // An obstacle can leave a pocket that no later department fits. Wound another way, the path may not.
  for (const [fromTop, endRight] of [
    [true, false],
    [false, true],
    [false, false],
  ] as const) {
    const laid = along(fromTop, endRight);
    if (laid.grid) return laid;
  }
  return first;
}

/** Down one bay and up the next, and to and fro across each. Ending at its right edge leads into the next bay. */
function windingPath(
  { rows, columns, stride }: Frame,
  bayWidth: number,
  fromTop: boolean,
  endRight: boolean,
): number[] {
  const path: number[] = [];
  for (let left = 0, down = fromTop; left < columns; left += bayWidth, down = !down) {
    const width = Math.min(bayWidth, columns - left);
    for (let step = 0; step < rows; step++) {
      const row = down ? step : rows - 1 - step;
      const rightwards = ((rows - step) % 2 === 1) === endRight;
      for (let at = 0; at < width; at++) path.push(row * stride + left + (rightwards ? at : width - 1 - at));
    }
  }
  return path;
}

function layAlong(path: number[], { grid, free, areas }: Site, order: string[]): Laid {
  const frame = frameOf(grid);
  const ranks = new Map(path.filter((cell) => free.has(cell)).map((cell, rank) => [cell, rank]));
  const laid = new Map<string, number[]>();
  for (const code of order) {
    const cells = firstRoom(areas.get(code) ?? 0, ranks, frame);
    if (!cells) return { grid: null, leftOver: code };
    laid.set(code, cells);
    for (const cell of cells) ranks.delete(cell);
  }
  return { grid: paint(grid, laid) };
}

/** Grown, and not cut from the path, so that a department goes round an obstacle and stays in one piece. */
function firstRoom(size: number, ranks: Map<number, number>, frame: Frame): number[] | null {
  const tooTight = new Set<number>();
  for (const seed of ranks.keys()) {
    if (tooTight.has(seed)) continue;
    const cells = grow(seed, size, ranks, frame);
    if (cells.length === size) return cells;
    for (const cell of cells) tooTight.add(cell);
  }
  return null;
}
