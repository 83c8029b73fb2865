import { UserError } from "@/lib/common/errors";
import { sum } from "@/lib/common/numbers";
import { seededRandom } from "@/lib/common/random";
import type { Grid } from "@/lib/record/floor-plan";
import type { Plant } from "@/lib/record/plant";
import { centroidOf, fixedPlaces, movedFrom, placementOf } from "../hall/placement";
import { cellCounts, evenPlan } from "../plan/grid";
import { placeNames } from "../plant/lookups";
import { type FreeFloor, freeFloorOfPlant } from "./free-floor";
import { type Numbering, numberingOf, grow, paint } from "./patch";

interface Bays {
  /** Department codes. Those left out follow in the plant's order. */
  order: string[];
  /** In cells. */
  bayWidth: number;
}

/** A starting layout round the hall's fixed departments, from the required areas or else from so many cells. */
export function fillBays(plant: Plant, { order, bayWidth }: Bays, cells?: Map<string, number>): Grid {
  if (!Number.isInteger(bayWidth) || bayWidth < 1) {
    throw new UserError("invalid", "A bay's width must be a whole number of cells, 1 or more.", "bayWidth");
  }
  const nameOf = placeNames(plant);
  const codes = plant.departments.map(({ code }) => code);
  order.forEach((code, at) => {
    if (!codes.includes(code)) throw new UserError("invalid", `There is no department “${code}”.`, "order");
    if (order.indexOf(code) < at)
      throw new UserError("invalid", `${nameOf(code)} is in the order twice.`, "order");
  });

  const floor = freeFloorOfPlant(plant, cells);
  const toPlace = [...new Set([...order, ...codes])].filter((code) => floor.areas.has(code));
  const laid = layBays(floor, toPlace, bayWidth);
  if (laid.grid) return laid.grid;
  throw new UserError(
    "invalid",
    `${nameOf(laid.leftOver)} doesn't fit in one piece on the floor that is left. Try another bay width or order, or a larger hall.`,
  );
}

/** The start as it is, unless it has a fixed department out of its place. Then it is laid out anew round them. */
export function withFixedInPlace(start: Grid, plant: Plant): Grid {
  const { places } = placementOf(evenPlan(start), plant.hall);
  if (movedFrom(fixedPlaces(plant.hall), places).length === 0) return start;
  const cells = cellCounts(start);
  const order = [...places].sort(([, a], [, b]) => centroidOf(a).x - centroidOf(b).x).map(([code]) => code);
  const bayWidth = Math.ceil(Math.sqrt(sum([...cells.values()]) / cells.size));
  return fillBays(plant, { order, bayWidth }, cells);
}

const TRIES = 20;

/** Gives a new start at each call, from a random order and bay width; null if several in a row didn't fit. */
export function randomStarts(floor: FreeFloor, seed: number): () => Grid | null {
  const random = seededRandom(seed);
  const areas = [...floor.areas.values()];
  // Bays about this wide make a department of the mean area square.
  const side = Math.sqrt(sum(areas) / Math.max(1, areas.length));
  const columns = floor.grid[0]?.length ?? 0;

  return () => {
    for (let tries = 0; tries < TRIES; tries++) {
      const order = [...floor.areas.keys()]
        .map((code) => ({ code, place: random() }))
        .sort((a, b) => a.place - b.place)
        .map(({ code }) => code);
      // Whole bays, or the last would be a sliver.
      const bays = Math.max(1, Math.round(columns / (Math.max(1, side) * (0.6 + random()))));
      const { grid } = layBays(floor, order, Math.ceil(columns / bays));
      if (grid) return grid;
    }
    return null;
  };
}

type Laid = { grid: Grid } | { grid: null; leftOver: string };

/** Lays the departments along a path that winds through the bays. If one finds no room in one piece, says which. */
function layBays(floor: FreeFloor, order: string[], bayWidth: number): Laid {
  const numbering = numberingOf(floor.grid);
  const along = (fromTop: boolean, endRight: boolean) =>
    layAlong(windingPath(numbering, bayWidth, fromTop, endRight), floor, order);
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
  { rows, columns, stride }: Numbering,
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

function layAlong(path: number[], { grid, free, areas }: FreeFloor, order: string[]): Laid {
  const numbering = numberingOf(grid);
  const ranks = new Map(path.filter((cell) => free.has(cell)).map((cell, rank) => [cell, rank]));
  const laid = new Map<string, number[]>();
  for (const code of order) {
    const cells = firstRoom(areas.get(code) ?? 0, ranks, numbering);
    if (!cells) return { grid: null, leftOver: code };
    laid.set(code, cells);
    for (const cell of cells) ranks.delete(cell);
  }
  return { grid: paint(grid, laid) };
}

/** Grown, and not cut from the path, so that a department goes round an obstacle and stays in one piece. */
function firstRoom(size: number, ranks: Map<number, number>, numbering: Numbering): number[] | null {
  const tooTight = new Set<number>();
  for (const seed of ranks.keys()) {
    if (tooTight.has(seed)) continue;
    const cells = grow(seed, size, ranks, numbering);
    if (cells.length === size) return cells;
    for (const cell of cells) tooTight.add(cell);
  }
  return null;
}
