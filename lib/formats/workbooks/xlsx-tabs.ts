import { remembered } from "../remembered";
import type { Cell } from "../sheets/sheet";
import { builtInFormat, numbersIn } from "./cell-values";
import type { Archive } from "./open-archive";
import type { Tab } from "./tab";
import { readXlsxSheet, richText, type Lookups } from "./xlsx-sheet";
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
        lookups ??= { texts: sharedTexts(part("sharedStrings")), styles: numberStyles(part("styles")) };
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

function numberStyles(xml: XmlCursor): Lookups["styles"] {
  const formats = new Map<number, string>();
  const styles: Lookups["styles"] = [];
  const formatId = () => Number(xml.attribute("numFmtId") ?? 0);
  // Formats come before the cells' styles; those after them belong to conditional formatting.
  while (xml.next() && xml.name !== "cellXfs") {
    if (xml.isAt("numFmt")) formats.set(formatId(), xml.attribute("formatCode") ?? "");
  }
  const inFormat = remembered((id) => numbersIn(formats.get(Number(id)) ?? builtInFormat(Number(id))));
  if (xml.name !== "cellXfs") return styles;
  while (xml.nextIn("cellXfs")) if (xml.isAt("xf")) styles.push(inFormat(formatId()));
  return styles;
}
