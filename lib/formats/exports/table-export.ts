/** A string is always text, whatever it looks like. Null is an empty cell. */
export type TableCell = string | number | null;

export interface TableExport {
  name: string;
  /** The headings first. */
  rows: TableCell[][];
}
