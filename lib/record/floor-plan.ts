import { z } from "zod";
import { canonicalJson } from "@/lib/common/hash";
import { LIMITS } from "@/lib/common/limits";
import { number, text, whole } from "./fields";
import { defineFormat } from "./format";
import { box } from "./hall";

/** Rectangles bring two grid lines each, and the hall may have a margin on either side. */
export const MOST_LINES = 2 * LIMITS.departments + 3;
const sizes = z.array(number.positive()).min(1).max(MOST_LINES);

/** CRAFT's grid is the even case; rectangles of any size fit by adding grid lines. */
export const floorPlan = z.object({
  /** Rows of cells, top to bottom. A cell holds the code of the department that owns it, or null. */
  grid: z.array(z.array(text.nullable())),
  columnWidths: sizes,
  rowHeights: sizes,
  /** Its own, in place of the hall's. Like its sizes, they count the hall's cells. */
  aisles: z.array(box).min(1).max(LIMITS.aisles).optional(),
});
export type FloorPlan = z.output<typeof floorPlan>;
export type Grid = FloorPlan["grid"];

/** A grid as runs of cells in reading order. Equal grids pack to equal JSON. */
const packedGrid = z.object({
  columns: z.int(),
  owners: z.array(text.nullable()),
  /** For each run, its owner's place in `owners` and then its length. */
  runs: z.array(whole),
});
type PackedGrid = z.output<typeof packedGrid>;

export const FLOOR_PLAN = defineFormat(
  "A floor plan",
  floorPlan
    .extend({ grid: packedGrid })
    // A few bytes of runs could otherwise unpack to any number of cells.
    .refine(
      ({ grid: { columns, runs }, columnWidths, rowHeights }) =>
        columns === columnWidths.length &&
        runs.reduce((cells, n, at) => cells + (at % 2) * n, 0) === columns * rowHeights.length,
      "Its cells don't fill its grid",
    ),
);

/** A floor plan as it is stored. It is small, so it also crosses between threads in this form. */
export const packedPlan = z.object({ document: text, codes: z.array(text) });
export type PackedPlan = z.output<typeof packedPlan>;

export function packPlan({ grid, columnWidths, rowHeights, aisles }: FloorPlan): PackedPlan {
  const packed = packGrid(grid);
  const document = canonicalJson(FLOOR_PLAN.stamp({ grid: packed, columnWidths, rowHeights, aisles }));
  return { document, codes: packed.owners.filter((owner) => owner !== null) };
}

export function unpackPlan(document: string): FloorPlan {
  const { grid, ...sizes } = FLOOR_PLAN.read(document);
  return { grid: unpackGrid(grid), ...sizes };
}

export function packGrid(grid: Grid): PackedGrid {
  const places = new Map<string | null, number>();
  const runs: number[] = [];
  const cells = grid.flat();
  for (let start = 0, end = 0; start < cells.length; start = end) {
    const owner = cells[start] ?? null;
    while (end < cells.length && (cells[end] ?? null) === owner) end++;
    const place = places.get(owner) ?? places.size;
    places.set(owner, place);
    runs.push(place, end - start);
  }
  return { columns: grid[0]?.length ?? 0, owners: [...places.keys()], runs };
}

export function unpackGrid({ columns, owners, runs }: PackedGrid): Grid {
  const grid: Grid = [];
  let row: Grid[number] = [];
  for (let at = 0; at < runs.length; at += 2) {
    const owner = owners[runs[at] ?? -1] ?? null;
    for (let left = runs[at + 1] ?? 0; left > 0; left--) {
      if (row.push(owner) < columns) continue;
      grid.push(row);
      row = [];
    }
  }
  return grid;
}
