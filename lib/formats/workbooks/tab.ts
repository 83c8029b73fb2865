import type { Span } from "../sheets/range";
import type { Cell } from "../sheets/sheet";

/** Rows and columns count from 0. */
export interface CellSink {
  /** The rows and columns that are wanted. Cells outside them may be put, and are dropped. */
  rows: Span;
  columns: Span;
  /** Takes a cell that isn't empty. */
  put(row: number, column: number, cell: Cell): void;
  /** Takes cells of one column that are merged. */
  mergeDown(row: number, column: number, lastRow: number): void;
}

/** A sheet of a workbook that hasn't been read yet. */
export interface Tab {
  name: string;
  isHidden: boolean;
  /** A damaged sheet throws a plain error. */
  read(sink: CellSink): void;
}
