import * as XLSX from "@e965/xlsx";
import { remembered } from "../remembered";
import type { Cell } from "../sheets/sheet";
import { numbersIn, textCell } from "./cell-values";
import type { CellSink, Tab } from "./tab";
import { keepValuesOnly } from "./xls-records";
import { xlsStream } from "./xls-stream";

/** The sheets of an Excel 97–2003 file. */
export function xlsTabs(bytes: Uint8Array): Tab[] {
  const book = XLSX.read(keepValuesOnly(xlsStream(Buffer.from(bytes))), {
    type: "buffer",
    dense: true,
    cellNF: true,
    cellFormula: false,
    cellHTML: false,
  });
  return book.SheetNames.map((name, at) => ({
    name,
    isHidden: Boolean(book.Workbook?.Sheets?.[at]?.Hidden),
    read: (sink) => readSheet(book.Sheets[name] ?? {}, sink),
  }));
}

function readSheet(sheet: XLSX.WorkSheet, sink: CellSink): void {
  const inFormat = remembered((format) => numbersIn(String(format)));
  function toCell(cell: XLSX.CellObject | undefined): Cell {
    if (cell?.t === "e") return cell.w ?? "#ERROR";
    if (cell?.v === undefined) return "";
    if (typeof cell.v !== "number" || !Number.isFinite(cell.v)) return textCell(String(cell.w ?? cell.v));
    return inFormat(cell.z ?? "")(cell.v);
  }

  // forEach passes over the holes in these sparse arrays.
  (sheet as Partial<XLSX.DenseSheet>)["!data"]?.forEach((cells, row) =>
    cells?.forEach((found, column) => {
      const cell = toCell(found);
      if (cell !== "") sink.put(row, column, cell);
    }),
  );
  for (const { s, e } of sheet["!merges"] ?? []) if (s.c === e.c) sink.mergeDown(s.r, s.c, e.r);
}
