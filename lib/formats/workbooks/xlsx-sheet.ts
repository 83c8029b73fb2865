import { columnIndex, type Cell } from "../sheets/sheet";
import { dateCell, textCell } from "./cell-values";
import type { CellSink } from "./tab";
import type { XmlCursor } from "./xml-cursor";

/** What a workbook's cells refer to by number. */
export interface Lookups {
  texts: Cell[];
  styles: ((value: number) => Cell)[];
}

/** Reads the values and merges of one sheet. A formula counts by its saved value. */
export function readXlsxSheet(xml: XmlCursor, lookups: Lookups, sink: CellSink): void {
  if (!xml.seek("sheetData")) return;
  let [row, column] = [-1, -1];
  while (xml.nextIn("sheetData")) {
    // A row or cell without an address follows the one before.
    if (xml.isAt("c")) {
      const address = xml.attribute("r");
      column = address ? columnIndex(address) : column + 1;
      const cell = xml.closes ? "" : cellIn(xml, lookups);
      if (!(row >= 0 && column >= 0)) throw new Error("A cell has no place.");
      if (cell !== "") sink.put(row, column, cell);
    } else if (xml.isAt("row")) {
      row = Number(xml.attribute("r") ?? row + 2) - 1;
      column = -1;
    }
  }
  while (xml.seek("mergeCell")) {
    const [, left = "", top, right, bottom] =
      /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(xml.attribute("ref") ?? "") ?? [];
    if (left === right) sink.mergeDown(Number(top) - 1, columnIndex(left), Number(bottom) - 1);
  }
}

function cellIn(xml: XmlCursor, { texts, styles }: Lookups): Cell {
  const type = xml.attribute("t") ?? "n";
  const style = xml.attribute("s");
  let value = "";
  let inline: Cell | undefined;
  while (xml.nextIn("c")) {
    if (xml.isAt("v") && !xml.closes) value = xml.text().trim();
    else if (xml.isAt("is")) inline = richText(xml, "is");
  }
  if (inline !== undefined || value === "") return inline ?? "";
  if (type === "s") {
    const text = texts[Number(value)];
    if (text === undefined) throw new Error("A cell's text is missing.");
    return text;
  }
  if (type === "b") return value === "1" || value === "true" ? "TRUE" : "FALSE";
  if (type === "d") return dateCell(value);
  const number = Number(value);
  if (type !== "n" || !Number.isFinite(number)) return textCell(withControls(value));
  return styles[style ? Number(style) : 0]?.(number) ?? number;
}

/** The runs of text in the open `element`, without the reading aids that Japanese text carries. */
export function richText(xml: XmlCursor, element: string): Cell {
  let text = "";
  while (xml.nextIn(element)) {
    if (xml.isAt("rPh")) xml.skip();
    else if (xml.isAt("t") && !xml.closes) text += xml.text();
  }
  return textCell(withControls(text));
}

/** Characters that XML can't hold are written like _x000D_. */
function withControls(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
