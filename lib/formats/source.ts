/** A file, or pasted text as UTF-8 bytes. The name is for messages only: the form is told from the bytes. */
export interface Source {
  name: string;
  bytes: Uint8Array;
  /** The one sheet of a workbook to read. */
  sheet?: string;
  /** The part of each sheet to read: cells as "B3:U14", rows or lines as "5:40", columns as "B:U". */
  range?: string;
}

export type DecimalMark = "point" | "comma";
