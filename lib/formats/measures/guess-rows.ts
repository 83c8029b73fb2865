import { LIMITS } from "@/lib/common/limits";
import { sum } from "@/lib/common/numbers";
import { numberReadings } from "../parse-number";
import { isNoteRow, isSummaryRow, rowText, touches } from "../sheets/margins";
import { isNumber } from "../sheets/read-numbers";
import {
  type Cell,
  cellAt,
  filledCells,
  firstFilled,
  keyAt,
  type Row,
  type Worksheet,
} from "../sheets/worksheet";
import { directionIn, isLabel } from "./measure-words";

export const ROWS = { heading: "Headings", layout: "Layout", direction: "Directions", weight: "Weights" };
export type MeasureRow = keyof typeof ROWS;
export type RowRole = MeasureRow | "note" | "ignored";

export type IsValue = (cell: Cell) => boolean;

const ROOM_FOR_NOTES = 200;
export interface Frame {
  sheet: Worksheet;
  header: Row;
  /** The column of the layouts' names. */
  names: number;
  isValue: IsValue;
}

export const numberIn = (cell: Cell) =>
  typeof cell === "number" ? cell : (numberReadings(cell)?.point ?? numberReadings(cell)?.comma ?? NaN);

export function guessRows({ sheet, header, names, isValue }: Frame): RowRole[] {
  const start = sheet.rows.indexOf(header);
  // The reader refuses so many, and nothing is gained by a closer look.
  if (sheet.rows.length - start > LIMITS.layouts + ROOM_FOR_NOTES)
    return sheet.rows.map((_, at) => (at < start ? "note" : at === start ? "heading" : "layout"));

  const labelAt = (row: Row) =>
    cellAt(row, names) === "" && firstFilled(row) < names ? firstFilled(row) : names;
  const cellsOf = (row: Row) => row.cells.filter((cell, column) => column !== labelAt(row) && cell !== "");
  const valueCount = (row: Row) => cellsOf(row).filter(isValue).length;
  const isSigns = (row: Row) =>
    cellsOf(row).length > 0 && cellsOf(row).every((cell) => directionIn(cell, true));
  const below = sheet.rows.slice(start + 1);
  const hasPresent = below.some((row) => isLabel("present", cellAt(row, names)));
  const hasOneRowOfSigns = below.length > 2 && below.filter(isSigns).length === 1;
  // Where layouts are lettered, W is one of them.
  const isLettered = below.filter((row) => /^[u-z]$/.test(keyAt(row, names))).length > 1;

  function byLabel(row: Row): RowRole | undefined {
    const [label, cells] = [cellAt(row, labelAt(row)), cellsOf(row)];
    if (cells.length === 0 || (isLettered && String(label).length === 1)) return undefined;
    const said = cells.filter((cell) => directionIn(cell, true)).length;
    if (isLabel("direction", label) && 2 * said > cells.length) return "direction";
    if (cells.every((cell) => directionIn(cell, false))) return "direction";
    const signs = cells.map((cell) => keyAt({ number: 0, cells: [cell] }, 0));
    const isMixed = signs.includes("-1") || (signs.includes("-") && signs.includes("+"));
    const isLetters = signs.includes("b") && (signs.includes("nb") || signs.includes("c"));
    if (isLetters && isSigns(row) && !cells.some(isNumber)) return "direction";
    if ((hasOneRowOfSigns || row.number < header.number) && isMixed && isSigns(row) && !signs.includes("0"))
      return "direction";
    if (isLabel("weight", label)) return cells.every(isNumber) ? "weight" : "ignored";
    const isAside = isLabel("direction", label) || isLabel("working", label) || isSummaryRow(row);
    return isAside || (isLabel("target", label) && !hasPresent) ? "ignored" : undefined;
  }

  const roles = new Map<Row, RowRole>([[header, "heading"]]);
  for (const row of sheet.rows.slice(Math.max(0, start - ROOM_FOR_NOTES), start)) {
    const isWide = cellsOf(row).length >= Math.max(2, cellsOf(header).length / 2);
    const role = isWide || touches(row, header) ? byLabel(row) : undefined;
    const isShares = Math.abs(sum(cellsOf(row).map(numberIn)) - 1) < 0.011;
    roles.set(row, role ?? (isWide && valueCount(row) > 1 ? (isShares ? "weight" : "ignored") : "note"));
  }
  const candidates = below.filter((row, at) => {
    const isUnits =
      (at === 0 || (at < 3 && !cellsOf(row).some(isValue))) &&
      !row.cells.some(isNumber) &&
      ["", cellAt(header, names)].includes(cellAt(row, names));
    const isNote = rowText(row) === rowText(header) || (isNoteRow(row) && valueCount(row) === 0);
    const role = isNote ? "note" : (byLabel(row) ?? (isUnits || isSummaryRow(row) ? "ignored" : undefined));
    if (role) roles.set(row, role);
    return !role;
  });

  // At the foot, a layout with its measures missing must not pass for a note. It gives itself away by
  // a name like the others, or by having values and touching the table.
  const stem = (row: Row) => keyAt(row, names).replace(/\d+|(?<=^| )\p{L}$/gu, "#");
  const fullest = Math.max(1, ...candidates.map(valueCount));
  const stems = new Set<string>();
  let end = 0;
  candidates.forEach((row, at) => {
    const isNext = at === end && (at === 0 || touches(candidates[at - 1] ?? header, row));
    const hasValues = valueCount(row) >= (isNext ? 1 : fullest) && !isNoteRow(row);
    const isAsWide = isNext && filledCells(row).length >= Math.max(3, filledCells(header).length);
    if (hasValues || isAsWide || stems.has(stem(row))) {
      end = at + 1;
      stems.add(stem(row));
    }
  });
  candidates.forEach((row, at) => {
    const isNext = at === end && touches(candidates[end - 1] ?? header, row);
    roles.set(row, at < end ? "layout" : isNext || valueCount(row) > 0 ? "ignored" : "note");
  });

  // Under a label that we don't know, weights and working show by their values.
  const layouts = candidates.slice(0, end);
  const usual = stem(layouts[Math.floor((end - 1) / 2)] ?? header);
  const alike = layouts.filter((row) => stem(row) === usual);
  const odd = alike.length > 1 ? layouts.filter((row) => stem(row) !== usual) : [layouts[0], layouts.at(-1)];
  for (const row of end > 2 && odd.length <= 6 ? odd : []) {
    if (!row || isLabel("present", cellAt(row, names))) continue;
    const others = alike.length > 1 ? alike : layouts.filter((other) => other !== row);
    const role = byValues(row, others, names, alike.length > 2);
    if (role) roles.set(row, role);
  }
  return sheet.rows.map((row) => roles.get(row) ?? "note");
}

function byValues(row: Row, others: Row[], names: number, standsOut: boolean): RowRole | undefined {
  const columns = [...row.cells.keys()]
    .filter((column) => column > names && isNumber(cellAt(row, column)))
    .map((column) => ({
      own: numberIn(cellAt(row, column)),
      rest: others.map((other) => numberIn(cellAt(other, column))),
    }));
  if (columns.length < 2) return undefined;
  const isWhole = (total: number) =>
    Math.abs(total - 1) < 0.011 || (standsOut && Math.abs(total - 100) < 0.11);
  const isFarOff = columns.some(
    ({ own, rest }) => own < Math.min(...rest) / 4 || own > 4 * Math.max(...rest),
  );
  const othersAddUp = others.some((_, at) => isWhole(sum(columns.map(({ rest }) => rest[at] ?? 0))));
  const shares = columns.map(({ own }) => own);
  if (shares.every((share) => share > 0) && isWhole(sum(shares)) && isFarOff && !othersAddUp) return "weight";

  const isCopy = others.some((_, at) => columns.every(({ own, rest }) => own === rest[at]));
  // On a short scale of points a real layout may well have the best or worst of everything.
  const isVaried = columns.some(({ rest }) => rest.some((value) => value > 10 || !Number.isInteger(value)));
  const isComputed = [
    (rest: number[]) => [Math.min(...rest), Math.max(...rest)],
    (rest: number[]) => [sum(rest)],
    (rest: number[]) => [sum(rest) / rest.length],
    (rest: number[]) => [Math.hypot(...rest), Math.hypot(...rest) ** 2],
  ].some((compute) =>
    columns.every(({ own, rest }) =>
      compute(rest).some((value) => Math.abs(value - own) <= 1e-4 * Math.abs(own)),
    ),
  );
  return standsOut && columns.length > 2 && isVaried && isComputed && !isCopy ? "ignored" : undefined;
}
