import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey } from "@/lib/common/names";
import { listOf, quote } from "@/lib/common/wording";
import { cellAt, filledCells, firstFilled, keyAt, type Row, type Worksheet } from "../sheets/worksheet";
import { type Choices, fittingAnswers, type TableChoice } from "./choices";
import { type Block, rowsWith, type Table, type TableKind, widthOf } from "./tables";

/** Every block of the sheets, with its roles. */
export function proposeTables<Known, RowRole extends string, ColumnRole extends string>(
  sheets: Worksheet[],
  kind: TableKind<Known, RowRole, ColumnRole>,
  known: Known,
  choices: Choices = {},
): Table<RowRole, ColumnRole>[] {
  const blocks = sheets.flatMap((sheet) => {
    const { file, name, text, separator } = sheet;
    return kind.split(sheet, known).map((rows, _, all) => ({
      sheet: { file, name, text, separator, rows },
      titles: [],
      isTurned: false,
      isAlone: all.length === 1,
    }));
  });
  const tables = blocks.map((block, at) => propose(block, kind, known, choices, choices.tables?.[at] ?? {}));

  const chosen = tables.map((_, at) => roleIn(kind.blocks, choices.tables?.[at]?.role));
  const open = tables.filter(({ fit }, at) => fit > 0 && chosen[at] === undefined);
  const best = new Map<string, Table>();
  for (const table of open) if (table.fit > (best.get(table.role)?.fit ?? 0)) best.set(table.role, table);
  const isRead = (table: Table) =>
    kind.readsAll
      ? table.fit >= Math.min(1, best.get(table.role)?.fit ?? 1)
      : table === best.get(table.role) && !chosen.includes(table.role);

  for (const [label, role] of choices.labels ?? []) {
    const roles = [...new Set([...Object.keys(kind.rows), ...Object.keys(kind.columns), "ignored"])];
    const file = sheets[0]?.file ?? "";
    if (!roles.includes(role))
      throw invalidAt(file, `${quote(role)} is not one of the roles ${listOf(roles, 20)}.`);
    if (!tables.some((table) => Object.values(labelled(table, kind, label, role)).flat().length > 0))
      throw invalidAt(file, `no row or column that could have the role ${role} is labelled ${quote(label)}.`);
  }
  return tables.map((table, at) => ({
    ...table,
    role: chosen[at] ?? (isRead(table) ? table.role : "ignored"),
  }));
}

/** A choice comes from outside, and may name a role that the kind doesn't have. */
const roleIn = <Role extends string>(roles: Record<Role, string>, role: string | undefined) =>
  role === "ignored" || (role !== undefined && Object.hasOwn(roles, role))
    ? (role as Role | "ignored")
    : undefined;

function propose<Known, RowRole extends string, ColumnRole extends string>(
  upright: Block,
  kind: TableKind<Known, RowRole, ColumnRole>,
  known: Known,
  choices: Choices,
  choice: TableChoice,
): Table<RowRole, ColumnRole> {
  const [answers, labels] = [fittingAnswers(choices), choices.labels ?? []];
  const first = kind.guess(upright, known, answers);
  const said = choice.turned ?? (answers.orientation && answers.orientation === "columns");
  const block = (said ?? first?.turn) ? turn(upright, first?.rows ?? []) : upright;
  const guess = block === upright ? first : kind.guess(block, known, answers);
  const doubts = [
    ...(said === undefined ? (first?.doubts ?? []).filter(({ question }) => question === "orientation") : []),
    ...(guess?.doubts ?? []).filter(({ question }) => question !== "orientation" && !answers[question]),
  ];
  const table: Table<RowRole, ColumnRole> = {
    ...block,
    role: guess?.role ?? Object.keys(kind.blocks)[0] ?? "ignored",
    fit: guess?.fit ?? 0,
    rows: guess?.rows ?? block.sheet.rows.map(() => "ignored"),
    columns: [],
    doubts,
  };

  for (const [label, role] of labels)
    for (const at of labelled(table, kind, label, role).rows) table.rows[at] = role as RowRole;
  if (choice.rows) {
    rowKeys(block.sheet.rows).forEach((key, at) => {
      const role = roleIn({ ...kind.rows, note: "" }, choice.rows?.[key]);
      if (role) table.rows[at] = role;
    });
  }
  const columns = guess?.columns(table.rows) ?? [];
  table.columns = Array.from(
    { length: widthOf(block.sheet.rows) },
    (_, at) => roleIn(kind.columns, choice.columns?.[at]) ?? columns[at] ?? "ignored",
  );
  for (const [label, role] of labels)
    for (const at of labelled(table, kind, label, role).columns) table.columns[at] = role as ColumnRole;
  return table;
}

/** The rows and columns with a label, as far as they can take the role. */
function labelled(table: Table, kind: TableKind<never>, label: string, role: string) {
  const key = nameKey(label);
  const headings = rowsWith(table, ...kind.headings);
  const isRow = (row: Row) =>
    !headings.includes(row) && filledCells(row).some((cell, at) => at < 2 && nameKey(String(cell)) === key);
  const isColumn = (column: number) => headings.some((row) => keyAt(row, column) === key);
  return {
    rows: roleIn(kind.rows, role) ? table.sheet.rows.flatMap((row, at) => (isRow(row) ? at : [])) : [],
    columns: roleIn(kind.columns, role) ? [...Array(widthOf(headings)).keys()].filter(isColumn) : [],
  };
}

/** A row's first cell, and how many rows so far have started with it. */
export function rowKeys(rows: Row[]): string[] {
  const counts = new Map<string, number>();
  return rows.map((row) => {
    const label = keyAt(row, firstFilled(row)).slice(0, LIMITS.nameLength);
    counts.set(label, (counts.get(label) ?? 0) + 1);
    return `${label}#${counts.get(label)}`;
  });
}

/** A block too long to be a row stays as it is. */
function turn(block: Block, roles: string[]): Block {
  const all = block.sheet.rows;
  const lines = all.filter((_, at) => roles[at] !== "note");
  if (lines.length === 0 || lines.length > LIMITS.fileColumns) return block;
  const rows = Array.from({ length: widthOf(lines) }, (_, column) => {
    const cells = lines.map((line) => cellAt(line, column));
    return { number: column + 1, cells: cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1) };
  }).filter(({ cells }) => cells.length > 0);
  return {
    sheet: { ...block.sheet, rows, turnedFrom: lines.map(({ number }) => number) },
    titles: all.slice(0, all.indexOf(lines[0] as Row)),
    isTurned: true,
    isAlone: block.isAlone,
  };
}
