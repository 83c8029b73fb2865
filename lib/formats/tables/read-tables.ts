import { UserError } from "@/lib/common/errors";
import { nameKey } from "@/lib/common/names";
import { listOf, quote } from "@/lib/common/wording";
import { isSummaryLabel, rowText } from "../sheets/margins";
import { isNumber } from "../sheets/read-numbers";
import { readSheets } from "../sheets/read-sheets";
import { type Cell, cellAt, filledCells, placeOf, rowLabel, type Worksheet } from "../sheets/worksheet";
import type { Source } from "../source";
import { type FileQuestion, sayWhich } from "./choices";
import { proposeTables } from "./propose-tables";
import { columnsWith, firstLine, rowsWith, startOf, type Table, type TableKind } from "./tables";
import { viewTables } from "./view-tables";

/** The tables to read, which may be none, and a warning for all that is left out or assumed. */
export function readTables<Known, RowRole extends string, ColumnRole extends string>(
  source: Source,
  kind: TableKind<Known, RowRole, ColumnRole>,
  known: Known,
): { tables: Table<RowRole, ColumnRole>[]; warnings: string[] } {
  const { sheets, warnings } = readSheets(source);
  const all = proposeTables(sheets, kind, known, source.choices);
  if (source.seen) source.seen.view = viewTables(all, kind);
  const tables = all.filter(({ role }) => role !== "ignored");
  const asked = new Set<FileQuestion>();

  for (const table of tables) {
    for (const { question, text, stops } of table.doubts) {
      if (stops === "preview" ? !source.flag : stops) throw ask(source, question, text);
      if (!asked.has(question)) warnings.push(text + sayWhich(question, source.flag));
      asked.add(question);
    }
  }
  for (const table of all) {
    const { sheet, isAlone, role } = table;
    if (role !== "ignored") warnings.push(...leftOut(table, kind, source.flag));
    else if (tables[0]) {
      const other = source.flag && ` ${source.flag}${isAlone ? "sheet" : "range"} chooses another.`;
      const what = isAlone ? placeOf(sheet) : `${startOf(table)}: the table that starts here`;
      warnings.push(
        kind.readsAll || table.fit === 0
          ? `${what} holds no ${kind.what}, and was not read.`
          : `${what} was not read; the ${kind.what} come from ${originOf(tables, sheet)}.${other ?? ""}`,
      );
    }
  }
  return { tables, warnings };
}

/** The error for a question that must be answered first. */
export function ask(source: Source, question: FileQuestion, text: string) {
  return new UserError("invalid", text + sayWhich(question, source.flag), question);
}

function originOf(tables: Table[], beside: Worksheet): string {
  const read = tables.reduce((a, b) => (b.fit > a.fit ? b : a));
  return read.sheet.name === beside.name
    ? `the one at ${rowLabel({ name: beside.name }, firstLine(read))}`
    : quote(read.sheet.name ?? "");
}

const MOST_NAMED = 3;
const MOST_WARNINGS = 1000;

function leftOut(table: Table, kind: TableKind<never>, flag: string | undefined): string[] {
  const { sheet } = table;
  const toKeep = (label: Cell | undefined, role: string | undefined, cells: Cell[]) =>
    flag && role && label && !isSummaryLabel(nameKey(String(label))) && cells.some(isNumber)
      ? ` To keep it, add ${flag}role ${quote(`${label}=${role}`)}.`
      : "";
  const rows = rowsWith(table, "ignored")
    .slice(0, MOST_WARNINGS)
    .map(
      (row) =>
        `${placeOf(sheet, row.number)}: ${quote(rowText(row))} was left out, as it is not ${kind.record}.${toKeep(filledCells(row)[0], kind.usual?.row, row.cells)}`,
    );

  const headings = rowsWith(table, ...kind.headings);
  const used = sheet.rows.filter((_, at) => table.rows[at] !== "note" && table.rows[at] !== "ignored");
  const filled = new Set<number>();
  const ignored = columnsWith(table, "ignored");
  if (ignored.length > 0)
    for (const row of used) row.cells.forEach((cell, column) => cell !== "" && filled.add(column));
  const columns = ignored
    .filter((column) => filled.has(column))
    .map((column) => ({
      cells: used.slice(0, MOST_WARNINGS).map((row) => cellAt(row, column)),
      place: placeOf(sheet, (headings[0] ?? used[0])?.number, column),
      heading: headings.map((row) => cellAt(row, column)).find((cell) => cell !== ""),
    }));
  if (columns.length > MOST_NAMED) {
    const names = columns.map(({ heading }) =>
      heading === undefined ? "one without a heading" : quote(heading),
    );
    return [
      ...rows,
      `${startOf(table)}: these hold no ${kind.what}, and were left out: ${listOf(names, 20)}.`,
    ];
  }
  return rows.concat(
    columns.map(({ place, heading, cells }) =>
      heading === undefined
        ? `${place}: the ${table.isTurned ? "row" : "column"} has no heading, and was left out.`
        : `${place}: ${quote(heading)} holds no ${kind.what}, and was left out.${toKeep(heading, kind.usual?.column, cells)}`,
    ),
  );
}
