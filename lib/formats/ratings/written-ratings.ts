import { invalidAt } from "@/lib/common/errors";
import { listOf, quote } from "@/lib/common/wording";
import { isNoteRow, isSummaryRow } from "../sheets/margins";
import {
  type Cell,
  cellAt,
  noHeading,
  placeOf,
  type Row,
  type Written,
  WrittenCell,
} from "../sheets/worksheet";
import { columnsWith, rowsWith, startOf, type Table } from "../tables/tables";
import { columnOf, shareLike } from "../words";
import type { RatingColumn } from "./guess-columns";
import { type RatingRow, RATINGS } from "./guess-ratings";
import { isSurveyHeading, type KnownOfRatings, ratingWords, type Title, titlesOf } from "./rating-words";

const NAMES = ["designer", "layout", "criterion"] as const;
type Name = (typeof NAMES)[number];
type RatingsTable = Table<RatingRow, RatingColumn>;

/** One rating as the file has it, before its names and its term are checked. */
type WrittenRating = Record<Name | "term", Written> & { comment: string };

/** Gives one of the names of the rating in a row and column. */
type Namer = (row: Row, column: number) => Written;

export function writtenRatings(
  table: RatingsTable,
  known: KnownOfRatings,
  warnings: string[],
): WrittenRating[] {
  const { sheet } = table;
  const { isTerm, isCriterion } = ratingWords(known);
  const [rows, terms, comments] = [
    rowsWith(table, "ratings"),
    columnsWith(table, "term"),
    columnsWith(table, "comment"),
  ];
  if (rows.length === 0 || terms.length === 0) return [];
  const [designer, layout, criterion] = namers(table, known, warnings);
  const headings = rowsWith(table, ...RATINGS.headings);
  const isHeaded = (column: number) =>
    headings.length === 0 || headings.some((row) => cellAt(row, column) !== "");
  const unheaded = terms.filter((column) => !isHeaded(column));
  const criteria = table.columns.indexOf("criterion");
  const joint = `${sheet.separator?.trim() ?? ""} `;

  const ratings: WrittenRating[] = [];
  for (const row of rows) {
    const stray = unheaded.find((column) => cellAt(row, column) !== "");
    if (stray !== undefined) throw noHeading(sheet, row, stray);
    const comment =
      comments.length > 0 ? comments.flatMap((column) => row.cells[column] ?? []).join(joint) : "";
    const count = ratings.length;
    for (const column of terms) {
      if (cellAt(row, column) === "") continue;
      const term = new WrittenCell(sheet, row, column);
      ratings.push({
        designer: designer(row, column),
        layout: layout(row, column),
        criterion: criterion(row, column),
        term,
        comment,
      });
    }
    if (ratings.length > count) continue;
    if (isTerm(cellAt(row, criteria)) && !isCriterion(cellAt(row, criteria)))
      throw invalidAt(placeOf(sheet, row.number), "the row has fewer cells than there are headings.");
    if (comment)
      warnings.push(`${placeOf(sheet, row.number, terms[0])}: a comment without a rating was left out.`);
  }
  return ratings;
}

function namers(table: RatingsTable, known: KnownOfRatings, warnings: string[]): [Namer, Namer, Namer] {
  const headings = rowsWith(table, ...RATINGS.headings);
  const [questions] = rowsWith(table, "question");
  const isSurvey = headings.some((row) => row.cells.some(isSurveyHeading));
  const given = (name: Name) => {
    const [row, again] = rowsWith(table, name, ...(name === "designer" ? [] : ["question" as const]));
    if (again || (row && table.columns.includes(name)))
      throw invalidAt(
        startOf(table),
        `more than one row or column names the ${name}. Give one another role.`,
      );
    if (!row) return beside(table, name, warnings);
    return row === questions ? asked(table, row, name, known, warnings) : above(table, row);
  };
  const found = { designer: given("designer"), layout: given("layout"), criterion: given("criterion") };

  if (!found.designer && (questions || isSurvey)) {
    warnings.push(`${startOf(table)}: no column names the designers, so each row counts as one.`);
    found.designer = (row) => ({
      cell: `Respondent in row ${row.number}`,
      place: () => placeOf(table.sheet, row.number),
    });
  }
  const missing = NAMES.filter((name) => !found[name]);
  const named = (name: Name): Namer => {
    const title = found[name] || missing.length > 1 ? undefined : titleOf(table, name, known, warnings);
    const namer = found[name] ?? (title && (() => title));
    if (namer) return namer;
    const [header] = headings;
    if (name === "criterion" && isSurvey && header) return asked(table, header, name, known, warnings);
    const cause =
      header && columnOf(header, "rating") >= 0
        ? `no column is headed ${quote(name)}.`
        : name === "designer"
          ? "this table doesn't say whose ratings it holds. Write the designer's name in the row above it."
          : `this table doesn't say which ${name} it rates. Write the ${name}'s name in the row above it.`;
    throw invalidAt(header ? placeOf(table.sheet, header.number) : startOf(table), cause);
  };
  return [named("designer"), named("layout"), named("criterion")];
}

/** From the columns with that role. Several, such as a first and a last name, are joined. */
function beside(table: RatingsTable, name: Name, warnings: string[]): Namer | undefined {
  const { sheet } = table;
  const columns = columnsWith(table, name);
  const [column] = columns;
  if (column === undefined) return undefined;
  if (columns.length > 1) {
    const isLast = (at: number) =>
      rowsWith(table, ...RATINGS.headings).some((row) =>
        /last|sur|family|nach/i.test(String(cellAt(row, at))),
      );
    const ordered = columns.toSorted((a, b) => Number(isLast(a)) - Number(isLast(b)));
    return (row) => ({
      cell: ordered.map((at) => cellAt(row, at)).join(" "),
      place: () => placeOf(sheet, row.number, column),
    });
  }
  // In a wide table with two columns of names, the outer name is often written once for its rows.
  const isGrouped =
    NAMES.filter((other) => table.columns.includes(other)).length === 2 &&
    columnsWith(table, "term").length > 1;
  if (!isGrouped) return (row) => new WrittenCell(sheet, row, column);
  const sources = new Map<Row, Row>();
  let last: Row | undefined;
  for (const row of rowsWith(table, "ratings")) {
    if (cellAt(row, column) !== "") last = row;
    else if (last) sources.set(row, last);
  }
  const [first] = sources.keys();
  if (first)
    warnings.push(`${placeOf(sheet, first.number, column)}: an empty cell was read as the ${name} above it.`);
  return (row) => new WrittenCell(sheet, sources.get(row) ?? row, column);
}

/** From a row of headings, in which a name holds until the next. */
function above(table: RatingsTable, row: Row): Namer {
  let last = -1;
  const written = table.columns.map((role, column) => {
    if (role === "term" && (cellAt(row, column) !== "" || last < 0)) last = column;
    return new WrittenCell(table.sheet, row, last);
  });
  return (_, column) => written[column] as Written;
}

/** From a survey's questions. Where the export leaves their text out, a layout that comes again starts the next. */
function asked(table: RatingsTable, row: Row, name: Name, known: KnownOfRatings, warnings: string[]): Namer {
  const { questionIn, isLayout } = ratingWords(known);
  const written = new Map<number, Written>();
  const counts = new Map<Cell, number>();
  const unnamed = new Set<string>();
  const coded = new Map<string, string[]>();
  for (const column of columnsWith(table, "term")) {
    const cell = cellAt(row, column);
    const [, stem = "", item = cell] = isLayout(cell)
      ? []
      : (/^(.+)(?: \[| - )(.*?)\]?$/.exec(String(cell)) ?? []);
    const { layout, criterion, code } = questionIn(cell) ?? { layout: item, criterion: stem };
    if (code !== undefined && name === "layout")
      coded.set(code, [...(coded.get(code) ?? []), `${cell} as ${layout}`]);
    let label = name === "layout" ? layout : criterion;
    if (label === "") {
      const key = String(layout).toLowerCase();
      const count = (counts.get(key) ?? 0) + 1;
      counts.set(key, count);
      unnamed.add((label = known.criteria?.[count - 1] ?? `Question ${count}`));
    }
    written.set(column, { cell: label, place: () => placeOf(table.sheet, row.number, column) });
  }
  const place = placeOf(table.sheet, row.number);
  for (const [code, items] of coded) {
    if (items.length !== known.layouts.length)
      throw invalidAt(
        place,
        `the headings are codes, and ${quote(code)} has ${items.length} columns for ${known.layouts.length} layouts. Export the survey with its questions in full.`,
      );
  }
  const [first] = coded.values();
  if (first)
    warnings.push(
      `${place}: the headings are codes, so each question's columns were read as the layouts in order: ${listOf(first, 12)}.`,
    );
  if (unnamed.size > 0) {
    if (known.criteria && known.criteria.length !== unnamed.size)
      throw invalidAt(place, 'the headings name no criteria. Write them like "Safety [North]".');
    warnings.push(
      `${place}: the headings name no criteria, so they were read as ${listOf([...unnamed].map(quote), 50)}, in that order.`,
    );
  }
  return (_, column) => written.get(column) as Written;
}

function titleOf(
  table: RatingsTable,
  name: Name,
  known: KnownOfRatings,
  warnings: string[],
): Written | undefined {
  const header = rowsWith(table, ...RATINGS.headings).at(-1);
  const start = (header ?? rowsWith(table, "ratings")[0])?.number ?? 0;
  const notes = rowsWith(table, "note").filter(
    (row) => row.number < start && !isNoteRow(row) && !isSummaryRow(row),
  );
  const column = table.columns.findIndex((role) => NAMES.some((other) => other === role));
  const titles = titlesOf(table, notes, header && { row: header, column });
  const names = { designer: [], layout: known.layouts, criterion: known.criteria }[name];
  const likeness = ({ cell, label }: Title) =>
    Math.max(shareLike(name, [cell], names), label === name ? 1.5 : 0);

  const sure = titles.find((title) => likeness(title) >= 2) ?? titles.find((title) => likeness(title) >= 1.5);
  const like = titles.find((title) => likeness(title) > 0);
  const [first, second] = titles;
  // A corner may only be a word for its column that we don't know.
  const isOnlyCorner = first?.isCorner && second !== undefined && (like !== undefined || name === "designer");
  const title =
    sure ?? (isOnlyCorner || name === "designer" ? (like ?? (isOnlyCorner ? second : first)) : first);
  if (title && likeness(title) === 0 && (name === "designer" || (title.isCorner && second)))
    warnings.push(`${title.place()}: ${quote(title.cell)} was read as the ${name}'s name.`);
  return title;
}
