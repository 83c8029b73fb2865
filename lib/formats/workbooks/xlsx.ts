import { memoized } from "@/lib/common/maps";
import { type Cell, columnIndex } from "../sheets/worksheet";
import type { Archive } from "./open-archive";
import {
  builtInFormat,
  type CellSink,
  dateCell,
  isWanted,
  numbersIn,
  paint,
  type Tab,
  textCell,
} from "./tab";
import { XmlCursor } from "./xml-cursor";

interface Link {
  id: string;
  /** Such as "worksheet". */
  kind: string;
  path: string;
}

/** The sheets of an xlsx file (ECMA-376, part 1). */
export function xlsxTabs(archive: Archive): Tab[] {
  const ofKind = (links: Link[], wanted: string) => links.find(({ kind }) => kind === wanted)?.path ?? "";
  const path = ofKind(linksOf(archive, ""), "officeDocument");
  const links = linksOf(archive, path);
  const linksById = new Map(links.map((link) => [link.id, link]));
  const part = (kind: string) => {
    const at = ofKind(links, kind);
    return new XmlCursor(archive.has(at) ? archive.text(at) : "");
  };

  let lookups: Lookups | undefined;
  const tabs: Tab[] = [];
  const xml = new XmlCursor(archive.text(path));
  while (xml.seek("sheet")) {
    const link = linksById.get(xml.attribute("id") ?? "");
    if (link?.kind !== "worksheet") continue;
    tabs.push({
      name: xml.attribute("name") ?? "",
      isHidden: (xml.attribute("state") ?? "visible") !== "visible",
      read(sink) {
        lookups ??= { texts: sharedTexts(part("sharedStrings")), ...cellStyles(part("styles")) };
        readXlsxSheet(new XmlCursor(archive.text(link.path)), lookups, sink);
      },
    });
  }
  if (tabs.length === 0) throw new Error("The file holds no sheets.");
  return tabs;
}

/** The parts that the one at `path` refers to. */
function linksOf(archive: Archive, path: string): Link[] {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const xml = new XmlCursor(archive.text(`${folder}_rels/${path.slice(folder.length)}.rels`));
  const links: Link[] = [];
  while (xml.seek("Relationship")) {
    const target = (xml.attribute("Target") ?? "").replace(/^\.\//, "");
    links.push({
      id: xml.attribute("Id") ?? "",
      kind: xml.attribute("Type")?.split("/").at(-1) ?? "",
      path: target.startsWith("/") ? target.slice(1) : folder + target,
    });
  }
  return links;
}

function sharedTexts(xml: XmlCursor): Cell[] {
  const texts: Cell[] = [];
  while (xml.seek("si")) texts.push(richText(xml, "si"));
  return texts;
}

function cellStyles(xml: XmlCursor): Omit<Lookups, "texts"> {
  const formats = new Map<number, string>();
  const fills: (string | undefined)[] = [];
  const found: Omit<Lookups, "texts"> = { styles: [], colours: [] };
  const formatId = () => Number(xml.attribute("numFmtId") ?? 0);
  // Formats come before the cells' styles; those after them belong to conditional formatting.
  while (xml.next() && xml.name !== "cellXfs") {
    if (xml.isAt("numFmt")) formats.set(formatId(), xml.attribute("formatCode") ?? "");
    if (xml.isAt("fill")) fills.push(fillColour(xml));
  }
  const inFormat = memoized((id) => numbersIn(formats.get(Number(id)) ?? builtInFormat(Number(id))));
  if (xml.name !== "cellXfs") return found;
  while (xml.nextIn("cellXfs")) {
    if (!xml.isAt("xf")) continue;
    found.styles.push(inFormat(formatId()));
    found.colours.push(fills[Number(xml.attribute("fillId"))]);
  }
  return found;
}

const WHITE = /^(\w\wFFFFFF\/\/|\/0\/|\/\/(1|9|64|65))\/(0)$/i;

/** Equal for equal colours, and undefined for none or white. */
function fillColour(xml: XmlCursor): string | undefined {
  let [isFilled, colour] = [false, ""];
  while (xml.nextIn("fill")) {
    if (xml.isAt("patternFill")) isFilled = (xml.attribute("patternType") ?? "none") !== "none";
    if (!xml.isAt("fgColor")) continue;
    const names = ["rgb", "theme", "indexed"].map((name) => xml.attribute(name));
    colour = [
      ...names,
      Number(xml.attribute("tint") ?? 0)
        .toFixed(2)
        .replace("0.00", "0"),
    ].join("/");
  }
  return isFilled && colour !== "" && !WHITE.test(colour) ? colour : undefined;
}

/** What a workbook's cells refer to by number. */
interface Lookups {
  texts: Cell[];
  styles: ((value: number) => Cell)[];
  colours: (string | undefined)[];
}

/** Reads the values, merges and colours of one sheet. A formula counts by its saved value. */
function readXlsxSheet(xml: XmlCursor, lookups: Lookups, sink: CellSink): void {
  if (!xml.seek("sheetData")) return;
  let [row, column] = [-1, -1];
  while (xml.nextIn("sheetData")) {
    // A row or cell without an address follows the one before.
    if (xml.isAt("c")) {
      const address = xml.attribute("r");
      column = address ? columnIndex(address) : column + 1;
      if (!(row >= 0 && column >= 0)) throw new Error("A cell has no place.");
      if (!isWanted(sink, row, column)) continue;
      const style = Number(xml.attribute("s") ?? 0);
      paint(sink, row, column, lookups.colours[style]);
      const cell = xml.closes ? "" : cellIn(xml, style, lookups);
      if (cell !== "") sink.put(row, column, cell);
    } else if (xml.isAt("row")) {
      row = Number(xml.attribute("r") ?? row + 2) - 1;
      column = -1;
    }
  }
  while (xml.seek("mergeCell")) {
    const [, left = "", top, right = "", bottom] =
      /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(xml.attribute("ref") ?? "") ?? [];
    sink.patch({
      top: Number(top) - 1,
      left: columnIndex(left),
      bottom: Number(bottom) - 1,
      right: columnIndex(right),
    });
  }
}

function cellIn(xml: XmlCursor, style: number, { texts, styles }: Lookups): Cell {
  const type = xml.attribute("t") ?? "n";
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
  return styles[style]?.(number) ?? number;
}

/** The runs of text in the open `element`, without the reading aids that Japanese text carries. */
function richText(xml: XmlCursor, element: string): Cell {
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
