import { isNoteRow, isSummaryRow } from "../sheets/margins";
import { type Cell, cellAt, isBlank, type Row, type Worksheet } from "../sheets/worksheet";
import { widthOf } from "../tables/tables";
import { headingKey } from "../words";
import type { ChartColumn, ChartTable } from "./chart-form";

const CARRIER =
  "load|pallet|trip|container|bin|box|batch|lot|tote|move|carrier|truck|cart|pack|crate|rack|skid|palette|behälter|kiste|bac|caisse|caja|contenedor";
const WORDS = {
  product:
    /^(product|part|item|material|sku|article|component|job|family|order|produkt|artikel|teil|produit|producto|pieza|produto|产品)(s|nummer|nr)?\b(?!.*(rout|seq|qty|quant|volume|flow|per |\/))|^产品/,
  load: new RegExp(
    `(per|a|/|je|pro|par|por) ?(${CARRIER})\\b(?<!costs? .*)|^(unit load|(${CARRIER}|transfer batch) (size|qty|quantity|capacity)|losgrö(ß|ss)e|(behälter|paletten|transport|füll)menge|(load|batch|lot)$)`,
  ),
  volume:
    /volume|quantity|qty|units|demand|pieces|pcs|output|production|annual|yearly|forecast|usage|sales|^eau$|menge|stück|bedarf|quantité|cantidad|产量|数量/,
  trips: /trips|loads|moves|pallets|fahrten/,
  route:
    /rout(e|ing)|sequence|\bpath|process flow|^flow$|^process$|^operations$|^steps$|arbeitsplan|reihenfolge|ablauf|gamme|ruta|secuencia|路线/,
  step: /^(step|op|operation|stage|station|stop|process|seq|dept|department|machine|schritt|ag|[ée]tape|paso) ?#?\d+$|^\d+(st|nd|rd|th)\b|^(first|second|third|fourth|fifth|sixth|seventh|eighth)\b/,
  order:
    /^(op(er|n|eration)?|step|seq(uence)?|stage|activity|position|pos|vorgangs?|arbeitsgang|ag|opération|operación)( ?(no|nr|num|number|nummer|seq|#))?$/,
  place:
    /^(work ?(cent(er|re)|ctr)|wc|department|dept|machine|(work ?)?station|resource|location|cell|area|arbeitsplatz|abteilung|poste)\b(?! ?\d)/,
};

/** "Qty (per pallet)" keeps what is in its brackets. */
export const says = (kind: keyof typeof WORDS, cell: Cell) =>
  WORDS[kind].test(
    kind === "load" ? String(cell).toLowerCase().replaceAll("_", " ").slice(0, 100) : headingKey(cell),
  );

export type Roles = ChartTable["columns"];

/** The columns under some headings, each to be taken once for the role that it fits. */
export function columnsUnder(header: Row, below: Row[]) {
  const roles: Roles = Array.from({ length: widthOf([header, ...below]) }, () => "ignored");
  const cellsIn = (column: number) =>
    below.map((row) => cellAt(row, column)).filter((cell) => !isBlank(cell));
  const free = (test: (heading: Cell, cells: Cell[], column: number) => boolean) =>
    [...header.cells.keys()].filter(
      (column) => roles[column] === "ignored" && test(cellAt(header, column), cellsIn(column), column),
    );
  function give(role: ChartColumn, ...candidates: (number | undefined)[]): number | undefined {
    const column = candidates.find((candidate) => candidate !== undefined);
    if (column !== undefined) roles[column] = role;
    return column;
  }
  /** The unheaded columns that follow the last heading without a gap. */
  const overflow = () => {
    const gap = roles.findIndex((_, column) => column >= header.cells.length && cellsIn(column).length === 0);
    return [...roles.keys()].slice(header.cells.length, gap < 0 ? undefined : gap);
  };
  return { roles, free, give, overflow };
}

export const mostly = (cells: Cell[], test: (cell: Cell) => boolean) =>
  2 * cells.filter(test).length > cells.length;

/** The rows of the table under a header, as far as the top of the sheet. */
export function bodyOf(sheet: Worksheet, header: Row): Row[] {
  const start = sheet.rows.indexOf(header) + 1;
  return sheet.rows.slice(start, start + 200).filter((row) => !isNoteRow(row) && !isSummaryRow(row));
}
