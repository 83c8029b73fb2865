import { listOf, quote } from "@/lib/common/wording";
import { isNoteRow, isSummaryRow } from "../sheets/margins";
import { isNumber } from "../sheets/read-numbers";
import { type Cell, cellAt, filledCells, firstFilled, placeOf, type Row } from "../sheets/worksheet";
import type { Answers } from "../tables/choices";
import { type Block, type Guess, type TableKind, widthOf } from "../tables/tables";
import { columnOf, isHeading, shareLike } from "../words";
import {
  type ColumnRole,
  COLUMNS,
  designerColumns,
  guessColumns,
  labelColumns,
  type RatingColumn,
} from "./guess-columns";
import {
  axisWords,
  type KnownOfRatings,
  namesPeople,
  PART_OF_NAME,
  ratingWords,
  type RatingWords,
  readsLikePeople,
  titlesOf,
} from "./rating-words";
import { answerTest, LIST_HEADINGS, listHeader, SAMPLE_ROWS, scanRows, splitRatings } from "./scan-rows";

const ROWS = {
  ratings: "Ratings",
  heading: "Headings",
  designer: "Designers",
  layout: "Layouts",
  criterion: "Criteria",
  question: "Questions",
};
export type RatingRow = keyof typeof ROWS;
type RowRole = RatingRow | "note" | "ignored";
/**
 * A rating has a designer, a layout and a criterion. Each stands in a column beside it, in a row above it, or
 * in the table's title. A survey's question, such as "Safety [North]", gives the last two at once.
 */
export const RATINGS: TableKind<KnownOfRatings, RatingRow, RatingColumn> = {
  what: "ratings",
  record: "a rating",
  blocks: { ratings: "Ratings" },
  rows: ROWS,
  columns: COLUMNS,
  headings: ["question", "layout", "criterion", "designer", "heading"],
  readsAll: true,
  split: ({ rows }, known) => splitRatings(rows, ratingWords(known)),
  guess(block, known, answers) {
    const header = listHeader(block.sheet.rows);
    return header ? guessList(block, header, ratingWords(known)) : guessTable(block, known, answers);
  },
};

/** A row for each rating, under headings that we know. */
function guessList(
  { sheet }: Block,
  header: Row,
  { isLayout, isTerm }: RatingWords,
): Guess<RatingRow, RatingColumn> {
  const [layout, term, comment] = [
    columnOf(header, "layout"),
    columnOf(header, "rating"),
    columnOf(header, "comment"),
  ];
  const roleOf = (row: Row): RowRole => {
    if (row.number <= header.number) return row === header ? "heading" : "note";
    if (isLayout(cellAt(row, layout))) return "ratings";
    if (isNoteRow(row) || isHeading("rating", cellAt(row, term))) return "note";
    const width = filledCells(row).length;
    const isRating = row.cells.some(isTerm) || (cellAt(row, term) !== "" && width >= LIST_HEADINGS.length);
    return isRating && !isSummaryRow(row) ? "ratings" : width > 2 ? "ignored" : "note";
  };
  // A comment typed last on the line may have the separator in it. Any other cell there, the reader refuses.
  const beyond = comment === header.cells.length - 1 && sheet.separator !== undefined ? "comment" : "term";
  const columns = Array.from({ length: widthOf(sheet.rows) }, (_, at): ColumnRole =>
    at < header.cells.length ? "ignored" : beyond,
  );
  for (const kind of LIST_HEADINGS) columns[columnOf(header, kind)] = kind === "rating" ? "term" : kind;
  if (comment >= 0) columns[comment] = "comment";
  return { fit: 2, rows: sheet.rows.map(roleOf), columns: () => columns };
}

/** A row or column of names that may be designers' or criteria's. */
interface Slot {
  names: Cell[];
  corner: Cell;
  take(role: "designer" | "criterion"): void;
}

function guessTable(
  block: Block,
  known: KnownOfRatings,
  answers: Answers,
): Guess<RatingRow, RatingColumn> | null {
  const { sheet } = block;
  const words = ratingWords(known);
  const lines = scanRows(sheet.rows, words);
  const isFound = lines.includes("header");
  // So that a person has something to correct, where no table was found.
  const last = isFound
    ? lines.lastIndexOf("header")
    : sheet.rows.findIndex((row) => filledCells(row).length > 1);
  const header = sheet.rows[last];
  if (!header) return null;

  const rows = sheet.rows.map((row, at): RowRole => {
    if (at === last || lines[at] === "header" || /^\{"ImportId"/.test(String(row.cells[0]))) return "heading";
    if (lines[at] === "summary" || (at > last && row.cells.includes("Survey Preview"))) return "ignored";
    return lines[at] === "body" || (!isFound && at > last) ? "ratings" : "note";
  });
  const body = sheet.rows.filter((_, at) => rows[at] === "ratings").slice(0, SAMPLE_ROWS);
  const headers = sheet.rows.filter((_, at) => at === last || lines[at] === "header").slice(-3);
  const notes = sheet.rows.filter((_, at) => at < last && lines[at] === "title").slice(-SAMPLE_ROWS);
  const isOfLayout = titlesOf(block, notes, { row: header, column: firstFilled(header) }).some(({ cell }) =>
    words.isLayout(cell),
  );
  const columns = guessColumns(headers, body, answerTest(sheet.rows, words), words, isOfLayout);
  const { terms, layoutRow, layoutColumn, roles } = columns;
  const setRow = (row: Row, role: RowRole) => (rows[sheet.rows.indexOf(row)] = role);
  const inTerms = (row: Row) => terms.map((column) => cellAt(row, column)).filter((cell) => cell !== "");

  // Headings that come again are grouped by the row above them.
  const above = sheet.rows[sheet.rows.indexOf(headers[0] ?? header) - 1];
  const repeats = new Set(inTerms(header)).size < inTerms(header).length;
  if (above && headers.length === 1 && inTerms(above).length > (repeats ? 0 : 1) && above.cells.length > 2) {
    const isGroups = repeats || firstFilled(above) > 0 || columnOf(above, "criterion") >= 0;
    if (columns.isSurvey || isGroups) setRow(above, "heading");
    if (!columns.isSurvey && isGroups) headers.unshift(above);
  }
  if (layoutRow) setRow(layoutRow, columns.hasQuestions ? "question" : "layout");
  if (layoutColumn >= 0) {
    sheet.rows.forEach((row, at) => {
      if (rows[at] === "ratings" && isSummaryRow(row) && !row.cells.some(words.isLayout))
        rows[at] = "ignored";
    });
  }
  const guess = { fit: isFound ? 2 : 0, rows, columns: () => roles };
  if (columns.hasQuestions || columns.isSurvey) {
    const people = designerColumns(layoutRow ?? header, body, columns.texts, columns.isSurvey);
    for (const column of people) roles[column] = "designer";
    if (columns.hasQuestions || layoutRow) return guess;
  }

  const isList = terms.length === 1 && layoutColumn >= 0;
  const isNamed = (row: Row) =>
    row !== layoutRow &&
    !(isList && (inTerms(row).some((cell) => isHeading("rating", cell)) || columns.texts.length > 1));
  const rowSlots = headers
    .filter(isNamed)
    .toReversed()
    .map((row): Slot => {
      const corner = row.cells.slice(0, terms[0]).findLast((cell) => cell !== "") ?? "";
      return { names: inTerms(row), corner, take: (role) => setRow(row, role) };
    });
  const room = 2 - Math.min(2, rowSlots.length);
  const labels = labelColumns(headers, body, columns, room, isList);
  const columnSlots = labels.map((column): Slot => ({
    names: body.map((row) => cellAt(row, column)).filter((cell) => cell !== ""),
    corner: headers.map((row) => cellAt(row, column)).findLast((cell) => cell !== "") ?? "",
    take(role) {
      roles[column] = role;
      const isPart = (at: number) => namesPeople(cellAt(header, at)) === PART_OF_NAME;
      if (role === "designer" && isPart(column))
        for (const at of columns.texts.filter(isPart)) roles[at] = role;
    },
  }));
  // Over a column of names, the corner speaks of them and not of the row.
  const slots = [
    ...columnSlots,
    ...rowSlots.map((slot) => (labels.length > 0 ? { ...slot, corner: "" } : slot)),
  ];
  const [first, second] = slots;
  if (!first) return guess;

  const titles = titlesOf(
    block,
    notes.filter((row) => rows[sheet.rows.indexOf(row)] === "note"),
    { row: header, column: Math.max(layoutColumn, labels[0] ?? 0) },
  );
  const leaning = ({ names, corner }: Omit<Slot, "take">) =>
    shareLike("designer", names) -
    shareLike("criterion", names, known.criteria) +
    3 * Number(axisWords(corner).some((word) => namesPeople(word) > 1)) -
    3 * Number(axisWords(corner).some((word) => isHeading("criterion", word)));
  const ofTitles = titles.map(({ cell, label }) => leaning({ names: [cell], corner: label ?? "" }));
  const other = second ? leaning(second) : (ofTitles.find((lean) => lean !== 0) ?? 0);
  const byWords = leaning(first) - other;
  const ofOther = readsLikePeople(second?.names ?? titles.map(({ cell }) => cell));
  const lean = Math.abs(byWords) >= 0.5 ? byWords : byWords + readsLikePeople(first.names) - ofOther;
  const areDesigners = answers.names ? answers.names === "designers" : lean > -0.5;
  first.take(areDesigners ? "designer" : "criterion");
  second?.take(areDesigners ? "criterion" : "designer");

  // A table of measures has layouts down its side too, but numbers beside them.
  const values = body.flatMap(inTerms);
  if (layoutColumn >= 0 && !second && body.every((row) => inTerms(row).some(isNumber))) {
    const arePoints = values.every(
      (cell) => (words.answerIn(cell)?.number ?? (words.isTerm(cell) ? 0 : 99)) <= 10,
    );
    const hasPeople = leaning(first) > 0 || other > 0;
    if (!arePoints || /measure/i.test(sheet.name ?? "")) guess.fit = 0;
    else if (!hasPeople && !values.every(words.isTerm)) guess.fit = Math.min(guess.fit, 0.5);
  }
  const names = listOf([...new Set(first.names)].map(quote), 2);
  const text = `${placeOf(sheet, header.number)}: ${names} may be designers or criteria${second ? "" : ". Unless you say, they are designers"}.`;
  // With no other names at hand, the reader has more to ask for than this.
  const isOpen = Math.abs(lean) < 0.5 && first.names.length > 0 && (second ?? titles[0]) !== undefined;
  return {
    ...guess,
    doubts: isOpen ? [{ question: "names", text, stops: second ? true : "preview" }] : [],
  };
}
