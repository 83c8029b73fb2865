/**
 * People's own tables. A file is cut into blocks, and every block, row and column gets a role. A guess
 * proposes the roles, the person's `Choices` overrule it, and a reader works from the roles alone.
 *
 * A kind of data plugs in with two things, and needs no code in the preview or on the command line:
 *
 * 1. A `TableKind`: its roles with their captions, `split` (often `splitAtHeadings`) and `guess`, which
 *    never throws. All that is clever goes there. To have a block turned on its side, it says `turn`, and
 *    is called again with the turned block. Where two readings are plausible it gives a `Doubt` on one of
 *    `QUESTIONS`, in choices.ts.
 * 2. A reader, which calls `readTables`, takes `rowsWith(table, "pair")` and `columnsWith(table, "from")`,
 *    and refuses what doesn't fit, as a person may give any role to anything. It needn't know whether the
 *    table was turned: `placeOf(table.sheet, …)` and `WrittenCell` give the place in the file.
 *
 * Every kind has the role "ignored", of which `readTables` warns, and for rows "note", which is for titles
 * and remarks that hold no data. measures/ is the example to follow.
 */
import { placeOf, type Row, type Worksheet } from "../sheets/worksheet";
import type { Answers, FileQuestion } from "./choices";

export interface TableKind<Known, RowRole extends string = string, ColumnRole extends string = string> {
  /** For messages: "measures", and what one row of data is, "a layout". */
  what: string;
  record: string;
  /** Roles, with their captions in the preview. The first block role is that of the data itself. */
  blocks: Record<string, string>;
  rows: Record<RowRole, string>;
  columns: Record<ColumnRole, string>;
  /** The roles of rows that label the columns. */
  headings: NoInfer<RowRole>[];
  /** The roles that the command line suggests for a row or column of numbers that was left out. */
  usual?: { row: NoInfer<RowRole>; column: NoInfer<ColumnRole> };
  /** Whether every block that fits is read, or only the likeliest of each role. */
  readsAll?: boolean;
  /** Cuts a sheet into blocks, each with the titles above it. */
  split(sheet: Worksheet, known: Known): Row[][];
  /** Null if it can make nothing of the block. */
  guess(block: Block, known: Known, answers: Answers): Guess<RowRole, ColumnRole> | null;
}

export interface Block {
  /** With the block's rows only. */
  sheet: Worksheet;
  /** In a turned block, the notes above it, which stay as they are. */
  titles: Row[];
  isTurned: boolean;
  /** No other block shares its sheet, so the sheet's name is about it. */
  isAlone: boolean;
}

export interface Guess<RowRole extends string = string, ColumnRole extends string = string> {
  /** The first of the kind's, unless given. */
  role?: string;
  /** 0 if this is not the kind's data. The highest wins, and then the first. Below 1 it is a last resort. */
  fit: number;
  /** One for each row. */
  rows: (RowRole | "note" | "ignored")[];
  /** Given the rows' roles as the person has corrected them. A column without a role is ignored. */
  columns(rows: (RowRole | "note" | "ignored")[]): (ColumnRole | "ignored")[];
  turn?: boolean;
  doubts?: Doubt[];
}

export interface Doubt {
  question: FileQuestion;
  /** With its place. */
  text: string;
  /**
   * Nothing is read without an answer. Otherwise the guess stands, with the text as a warning. A form that a
   * released command read stops only the preview, so that scripts go on working.
   */
  stops?: boolean | "preview";
}

export interface Table<RowRole extends string = string, ColumnRole extends string = string> extends Block {
  role: string;
  fit: number;
  rows: (RowRole | "note" | "ignored")[];
  columns: (ColumnRole | "ignored")[];
  doubts: Doubt[];
}

export const rowsWith = <Role extends string>(
  table: Table<Role>,
  ...roles: NoInfer<Role | "note">[]
): Row[] => table.sheet.rows.filter((_, at) => roles.includes(table.rows[at] as Role));

export const columnsWith = <Role extends string>(table: Table<string, Role>, role: NoInfer<Role>): number[] =>
  [...table.columns.keys()].filter((column) => table.columns[column] === role);

export const widthOf = (rows: Row[]): number =>
  rows.reduce((most, row) => Math.max(most, row.cells.length), 0);

/** The place of a block's first row in the file. */
export function startOf({ sheet, titles }: Block): string {
  return placeOf({ file: sheet.file, name: sheet.name }, firstLine({ sheet, titles }));
}

export const firstLine = ({ sheet, titles }: Pick<Block, "sheet" | "titles">) =>
  titles[0]?.number ?? sheet.turnedFrom?.[0] ?? sheet.rows[0]?.number ?? 1;
