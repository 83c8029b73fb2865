export interface ReportTable {
  label: string;
  /** `width` is relative to the other columns'. The first column names the row. */
  columns: { title: string; width: number; figures?: boolean }[];
  rows: { cells: ReportCell[]; marked?: boolean }[];
}

export interface FigureCell {
  text: string;
  /** In full, for export. */
  value?: number;
  /** From 0 to 1. */
  bar?: number;
  better?: boolean;
}

export type ReportCell = string | FigureCell;

/** A part of the report in words and figures, in this order. The page and the PDF only lay it out. */
export interface Chapter {
  title: string;
  lead: string;
  points?: string[];
  table?: ReportTable;
  notes?: string[];
}

export function figure(value: number | null, format: (value: number) => string): FigureCell {
  return value === null ? { text: "–" } : { text: format(value), value };
}
