import { invalidAt } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import { type DecimalMark, type NumberReadings, numberReadings, readsTwoWays } from "../parse-number";
import type { Cell } from "./worksheet";

export interface PlacedCell {
  cell: Cell;
  place: string;
}

type Entry = PlacedCell & NumberReadings;

interface Options {
  /** The person's answer, for values that can be read two ways. */
  decimal?: DecimalMark;
  /** The file separates its cells with commas. */
  commaSeparated?: boolean;
}

/**
 * Reads the number columns of one file. A value like 1,234 takes its decimal mark from the rest of its
 * column, else from `decimal`, else from the other columns. If none of them settles it, we ask.
 */
export function readNumbers(
  columns: PlacedCell[][],
  options: Options,
): { values: number[][]; warnings: string[] } {
  const entries = columns.map((column) => column.map(toEntry));
  const marksInFile = marksShown(entries.flat());
  const warnings: string[] = [];

  function markFor(column: Entry[]): DecimalMark {
    const open = column.filter(readsTwoWays);
    const [first] = open;
    if (!first) return "point";
    const own = marksShown(column);
    const settled = only(own) ?? options.decimal;
    if (settled) return settled;

    const withComma = open.filter(({ cell }) => String(cell).includes(",")).length;
    const isUniform = withComma === 0 || withComma === open.length;
    const fromFile = isUniform ? only(marksInFile) : undefined;
    if (fromFile) return fromFile;
    // Programs that write decimal commas separate cells with semicolons, so a point is all but certain.
    if (options.commaSeparated && withComma === 0 && marksInFile.length === 0) {
      warnings.push(`${first.place}: the point in ${quote(first.cell)} was read as a decimal point.`);
      return "point";
    }
    throw invalidAt(
      first.place,
      `${quote(first.cell)} can be read two ways: ${first.point} if decimals follow a point, or ${first.comma} if they follow a comma.`,
      "decimal",
    );
  }

  const values = entries.map((column) => {
    checkUnits(column);
    const mark = markFor(column);
    return column.map((entry) => entry[mark] ?? entry.point ?? entry.comma ?? 0);
  });
  return { values, warnings };
}

export function isNumber(cell: Cell): boolean {
  return typeof cell === "number" || numberReadings(cell) !== null;
}

function toEntry({ cell, place }: PlacedCell): Entry {
  const readings = typeof cell === "number" ? { point: cell, comma: cell, unit: "" } : numberReadings(cell);
  if (!readings) throw invalidAt(place, `${quote(cell)} is not a number.`);
  return { cell, place, ...readings };
}

/** The marks that some value can't be read without. */
function marksShown(entries: Entry[]): DecimalMark[] {
  const marks: DecimalMark[] = [];
  if (entries.some((entry) => entry.comma === null)) marks.push("point");
  if (entries.some((entry) => entry.point === null)) marks.push("comma");
  return marks;
}

function only(marks: DecimalMark[]): DecimalMark | undefined {
  return marks.length === 1 ? marks[0] : undefined;
}

/** Signs are dropped, which is safe only while they all mean the same. */
function checkUnits(column: Entry[]): void {
  const signed = column.find((entry) => entry.unit !== "");
  if (!signed) return;
  const isFraction = (entry: Entry) => {
    const size = Math.abs(entry.point ?? entry.comma ?? 0);
    return size > 0 && size <= 1;
  };
  const odd = column.find((entry) =>
    entry.unit === "" ? signed.unit === "%" && isFraction(entry) : entry.unit !== signed.unit,
  );
  if (odd) {
    throw invalidAt(
      odd.place,
      `${quote(odd.cell)} and ${quote(signed.cell)} are in different units. Use one for the column.`,
    );
  }
}
