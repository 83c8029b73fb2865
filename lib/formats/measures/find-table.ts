import { isHeading } from "../headings";
import { isNoteRow } from "../sheets/margins";
import { cellAt, filledCells, firstFilled, topRows, type Cell, type Row, type Sheet } from "../sheets/sheet";

export interface Table {
  sheet: Sheet;
  header: Row;
  /** Every row below the header, notes included. */
  below: Row[];
  nameColumn: number;
  /** The header says "Layout" or the like, so the table wasn't found by shape alone. */
  isLabelled: boolean;
}

/** Finds the header among the titles: the row that says "Layout", or else the words over the first values. */
export function findTable(sheet: Sheet, isValue: (cell: Cell) => boolean): Table | null {
  const top = topRows(sheet).map((row) => ({
    row,
    width: filledCells(row).length,
    values: filledCells(row).slice(1).filter(isValue).length,
  }));
  const most = Math.max(0, ...top.map(({ values }) => values));
  const firstValues = top.findIndex(({ values }) => values > most / 2);

  const labelled = top.find(({ row, width }) => width > Math.max(1, most / 2) && layoutColumn(row) >= 0)?.row;
  const wordRows = top
    .slice(0, Math.max(0, firstValues))
    .filter(
      ({ row, width, values }) =>
        (width > 1 || firstFilled(row) > 0) && values < width / 2 && !isNoteRow(row),
    );
  // Among rows that touch, the header is the widest: a group heading may be above it, and units below.
  const touching = wordRows.filter(
    ({ row }, at) => wordRows.at(-1)?.row.number === row.number + wordRows.length - 1 - at,
  );
  const reach = top[firstValues]?.row.cells.length;
  const headings = ({ row }: { row: Row }) => row.cells.slice(1, reach).filter((cell) => cell !== "").length;
  const header = labelled ?? touching.toSorted((a, b) => headings(b) - headings(a))[0]?.row;
  if (!header) return null;

  const below = sheet.rows.slice(sheet.rows.indexOf(header) + 1);
  const firstData = top.find(({ row, values }) => row.number > header.number && values > 0)?.row ?? header;
  return {
    sheet,
    header,
    below,
    nameColumn: findNameColumn(header, firstData, isValue),
    isLabelled: header === labelled,
  };
}

const layoutColumn = (row: Row) => row.cells.findIndex((cell) => isHeading("layout", cell));

function findNameColumn(header: Row, firstData: Row, isValue: (cell: Cell) => boolean): number {
  if (layoutColumn(header) >= 0) return layoutColumn(header);
  const first = Math.min(firstFilled(header), firstFilled(firstData));
  const next = cellAt(firstData, first + 1);
  const isCounter =
    isHeading("counter", cellAt(header, first)) && /^\d+\.?$/.test(String(cellAt(firstData, first)));
  return isCounter && next !== "" && !isValue(next) ? first + 1 : first;
}
