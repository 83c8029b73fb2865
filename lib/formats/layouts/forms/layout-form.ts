import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import type { Grid } from "@/lib/record/floor-plan";
import type { Row, Worksheet } from "../../sheets/worksheet";

/** One grid, with the codes as they are written. */
export interface GridBlock {
  /** The first and last line or row that it takes up. */
  first: number;
  last: number;
  grid: Grid;
  /** What stood along its edges, where that could have been departments. */
  rulers?: string[][];
  /** Words at its edges that are no departments. */
  strays?: string[];
  /** A ruled line lies between it and the row above. */
  isRuledOff?: boolean;
}

/** A `shift` of -1 or 1 marks words on a block's own line, before or after it. */
export type Beside = Row & { shift?: number };

interface WrittenLayouts {
  blocks: GridBlock[];
  /** The sheet's rows as this form splits them. Those outside the blocks may hold names and costs. */
  rows: Beside[];
  /** The departments marked as fixed, in a form that can say so. */
  fixed?: string[];
  warnings: string[];
}

/** One way to write grids on a sheet. Gives null if the sheet isn't in that form. Not every grid is a floor plan. */
export type LayoutForm = (sheet: Worksheet, isChosen: boolean) => WrittenLayouts | null;

export function checkGridSize(place: string, rows: number, columns: number): void {
  if (rows <= LIMITS.gridRows && columns <= LIMITS.gridColumns) return;
  throw invalidAt(
    place,
    `the grid is larger than ${LIMITS.gridRows} × ${LIMITS.gridColumns} cells, which is the limit.`,
  );
}

const EMPTY = new Set<string | number>(["", ".", "-", "_", "·", "None", "null", "NaN", "nan"]);

export function ownerOf(code: string | number): string | null {
  return EMPTY.has(code) ? null : String(code);
}
