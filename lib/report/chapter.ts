export interface ReportTable {
  label: string;
  /** `width` is relative to the other columns'. The first column names the row, and a phone leaves out a `minor` one. */
  columns: { title: string; width: number; figures?: boolean; minor?: boolean }[];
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

/** Rounding never turns "seldom" into "never", or "nearly always" into "always". */
export function formatShare(share: number): string {
  if (share > 1e-9 && share < 0.0005) return "<0.1%";
  if (share < 1 - 1e-9 && share >= 0.9995) return ">99.9%";
  return `${(100 * share).toFixed(1)}%`;
}
