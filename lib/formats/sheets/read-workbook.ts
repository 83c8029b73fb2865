import * as XLSX from "@e965/xlsx";
import { Problem } from "@/lib/problem";
import { invalidAt } from "../messages";
import { tidy } from "../names";
import type { Source } from "../source";
import { checkArchive } from "./check-archive";
import { sizeGuard, type Cell, type Row, type Sheet } from "./sheet";
import { keepValuesOnly } from "./xls-records";
import { xlsStream } from "./xls-stream";

const ZIP = "504b0304";
const COMPOUND_FILE = "d0cf11e0";

// The library leaves this part of itself untyped.
const numberFormats = XLSX.SSF as { is_date(format: string): boolean };

const signatureOf = (source: Source) => Buffer.from(source.bytes.subarray(0, 4)).toString("hex");

export function isWorkbook(source: Source): boolean {
  return [ZIP, COMPOUND_FILE].includes(signatureOf(source));
}

/** The visible sheets of an xlsx, xls or ods file. */
export function readWorkbook(source: Source): { sheets: Sheet[]; warnings: string[] } {
  const book = open(source);
  const guard = sizeGuard(source.name);
  const sheets: Sheet[] = [];
  const warnings: string[] = [];
  book.SheetNames.forEach((title, at) => {
    const name = tidy(title);
    const rows = rowsOf(book.Sheets[title] ?? {}, guard);
    if (rows.length === 0) return;
    if (book.Workbook?.Sheets?.[at]?.Hidden)
      warnings.push(`${source.name}: the hidden sheet "${name}" was not read.`);
    else sheets.push({ file: source.name, name, rows });
  });
  return { sheets, warnings };
}

function open(source: Source): XLSX.WorkBook {
  // A copy, because the library attaches its own fields to the buffer it is given.
  const bytes = Buffer.from(source.bytes);
  try {
    const isZip = signatureOf(source) === ZIP;
    if (isZip) checkArchive(source.name, bytes);
    return XLSX.read(isZip ? bytes : keepValuesOnly(xlsStream(bytes)), {
      type: "buffer",
      dense: true,
      cellNF: true,
      cellFormula: false,
      cellHTML: false,
    });
  } catch (error) {
    if (error instanceof Problem) throw error;
    const isLocked = error instanceof Error && /password|encrypt/i.test(error.message);
    throw invalidAt(
      source.name,
      isLocked
        ? "the workbook is protected by a password. Save a copy without one."
        : "this is not a spreadsheet, or it is damaged. Save it again as xlsx or CSV.",
    );
  }
}

function rowsOf(sheet: XLSX.WorkSheet, guard: (width: number) => void): Row[] {
  const rows: Row[] = [];
  // By keys, since the arrays are sparse: one stray cell can sit a million rows down.
  for (const [at, found] of Object.entries((sheet as Partial<XLSX.DenseSheet>)["!data"] ?? [])) {
    const filled = Object.entries(found ?? [])
      .map(([column, cell]) => [Number(column), toCell(cell)] as const)
      .filter(([column, cell]) => column >= 0 && cell !== "");
    const last = filled.at(-1);
    if (!last) continue;
    guard(last[0] + 1);
    const cells = new Array<Cell>(last[0] + 1).fill("");
    for (const [column, cell] of filled) cells[column] = cell;
    rows.push({ number: Number(at) + 1, cells });
  }
  fillMergedDown(rows, sheet["!merges"] ?? []);
  return rows;
}

function toCell(cell: XLSX.CellObject | undefined): Cell {
  if (cell?.t === "e") return cell.w ?? "#ERROR";
  if (cell?.v === undefined) return "";
  if (typeof cell.v !== "number" || !Number.isFinite(cell.v)) return tidy(String(cell.w ?? cell.v));
  const format = typeof cell.z === "string" ? cell.z : "";
  // A spreadsheet turns a typed 1.5 into 1 May. Its day number must not pass for a measure.
  if (numberFormats.is_date(format)) return `${tidy(cell.w ?? "")} (a date or time)`;
  // As shown, so that a workbook and the CSV saved from it agree.
  if (format.replace(/"[^"]*"|\\./g, "").includes("%")) return Number((cell.v * 100).toPrecision(15));
  return cell.v;
}

/** A name merged down several rows belongs to each of them. */
function fillMergedDown(rows: Row[], merges: XLSX.Range[]): void {
  const positions = new Map(rows.map((row, at) => [row.number - 1, at]));
  for (const { s: start, e: end } of merges) {
    const top = positions.get(start.r);
    if (top === undefined || start.c !== end.c) continue;
    const value = rows[top]?.cells[start.c] ?? "";
    for (let at = top + 1; value !== ""; at++) {
      const row = rows[at];
      if (!row || row.number - 1 > end.r || (row.cells[start.c] ?? "") !== "") break;
      while (row.cells.length < start.c) row.cells.push("");
      row.cells[start.c] = value;
    }
  }
}
