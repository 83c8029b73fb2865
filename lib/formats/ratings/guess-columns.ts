import { nameKey } from "@/lib/common/names";
import { isLabel } from "../measures/measure-words";
import { couldBePerson, hasLoneMaxOrMin, isSummaryLabel } from "../sheets/margins";
import { isNumber } from "../sheets/read-numbers";
import { type Cell, cellAt, keyAt, type Row } from "../sheets/worksheet";
import { widthOf } from "../tables/tables";
import { isHeading } from "../words";
import { axisWords, isSurveyHeading, namesPeople, PART_OF_NAME, type RatingWords } from "./rating-words";

export const COLUMNS = {
  designer: "Designer",
  layout: "Layout",
  criterion: "Criterion",
  term: "Rating",
  comment: "Comment",
};
export type RatingColumn = keyof typeof COLUMNS;
export type ColumnRole = RatingColumn | "ignored";

type Columns = ReturnType<typeof guessColumns>;

/** Finds the layouts and the answers. `texts` are the columns that are left to hold other names. */
export function guessColumns(
  headers: Row[],
  body: Row[],
  isAnswer: (cell: Cell) => boolean,
  { isLayout, questionIn }: RatingWords,
  hasLayoutInTitle: boolean,
) {
  const all = Array.from({ length: widthOf([...headers, ...body]) }, (_, column) => {
    const cells = body.map((row) => cellAt(row, column)).filter((cell) => cell !== "");
    const headings = headers.map((row) => cellAt(row, column)).filter((cell) => cell !== "");
    const share = (test: (cell: Cell) => boolean) => cells.filter(test).length / Math.max(1, cells.length);
    return { column, cells, headings, heading: headings.at(-1) ?? "", answers: share(isAnswer), share };
  });
  const side = all.find(({ cells }) => cells.length > 0)?.column ?? 0;
  const isSurvey = headers.some((row) => row.cells.some(isSurveyHeading));
  const countIn = (row: Row, test: (cell: Cell) => unknown) =>
    all.filter(
      ({ column, answers, cells }) =>
        (answers > 0 || cells.length === 0 || column > side) && test(cellAt(row, column)),
    ).length;

  const down = all.filter(({ share, headings }) => share(isLayout) >= 0.5 && !headings.some(isLayout));
  const headed = all.find(({ headings }) => headings.some((cell) => isHeading("layout", cell)));
  const across = headers.find((row) => countIn(row, isLayout) > 0);
  const asked = down.some(({ answers }) => answers < 0.5)
    ? undefined
    : (headers.find((row) => countIn(row, (cell) => questionIn(cell) && !questionIn(cell)?.code) > 0) ??
      // Codes count only where no row has the names.
      (across ? undefined : headers.find((row) => countIn(row, questionIn) > 0)));
  const hasQuestions =
    asked !== undefined && (!across || isSurvey || countIn(asked, questionIn) > countIn(across, isLayout));
  const found = hasQuestions ? asked : across;
  const layoutColumn = found
    ? -1
    : ((headed && down.includes(headed) ? headed : (down[0] ?? headed))?.column ?? -1);
  const layoutRow = found ?? (layoutColumn < 0 && !hasLayoutInTitle ? headers.at(-1) : undefined);

  const topOf = (column: number) => (layoutRow ? cellAt(layoutRow, column) : "");
  const isAsked = (column: number) =>
    isLayout(topOf(column)) || (hasQuestions && questionIn(topOf(column)) !== undefined);
  // "Safety [Sud]" beside "Safety [North]" is a layout misspelt, which the reader must refuse.
  const stemOf = (column: number) => /^(.+)( \[.*\]| - .*)$/.exec(String(topOf(column)))?.[1];
  const stems = new Set(all.flatMap(({ column }) => (isAsked(column) ? (stemOf(column) ?? []) : [])));
  const isLone = hasLoneMaxOrMin(all.map(({ heading }) => nameKey(String(heading))));
  const isAside = ({ heading, cells }: (typeof all)[number]) =>
    isHeading("comment", heading) ||
    (isSummaryLabel(nameKey(String(heading)))
      ? !(layoutColumn >= 0 && isLone && couldBePerson([heading, ...cells]))
      : (isLabel("weight", heading) || isLabel("result", heading)) &&
        !isHeading("rating", heading) &&
        cells.every(isNumber));
  const isName = ({ column, heading, answers, cells }: (typeof all)[number]) =>
    // The first column holds names, unless the layouts come later and it has nothing but terms.
    (column === side &&
      !isHeading("rating", heading) &&
      !(layoutColumn > side && answers === 1 && !cells.some(isNumber))) ||
    column === layoutColumn ||
    (heading !== "" && isHeading("counter", heading)) ||
    namesPeople(heading) > 0 ||
    isHeading("criterion", heading);

  let isPastFirst = false;
  const roles = all.map((one): ColumnRole => {
    const { column, answers, cells, heading } = one;
    if (column === layoutColumn) return "layout";
    const isText = answers === 0 && cells.length > 0;
    const isTerm = isAsked(column)
      ? !(
          isText &&
          (column === side || (hasQuestions && /comment|why|reason|remark|time|text/i.test(String(heading))))
        )
      : hasQuestions || (isSurvey && found)
        ? stems.has(stemOf(column) ?? "") && answers > 0
        : !isName(one) &&
          !isAside(one) &&
          (isHeading("rating", heading) ||
            (isPastFirst
              ? answers > 0 || (!found && heading !== "") || (heading === "" && cells.length > 0)
              : answers >= 0.5 && !(found && cells.every(isNumber))));
    isPastFirst ||= isTerm;
    return isTerm ? "term" : "ignored";
  });
  // Where no answer is right, the reader is to say so.
  if (!roles.includes("term"))
    for (const one of all) if (one.column > side && !isName(one) && !isAside(one)) roles[one.column] = "term";
  const terms = all.flatMap(({ column }) => (roles[column] === "term" ? column : []));
  const comment = all.find(({ heading }) => isHeading("comment", heading));
  if (comment && terms.length === 1 && layoutColumn >= 0) roles[comment.column] = "comment";
  const texts = all.flatMap((one) =>
    roles[one.column] === "ignored" && one.cells.length > 0 && (one.column === side || !isAside(one))
      ? one.column
      : [],
  );
  return { roles, terms, texts, layoutRow, layoutColumn, hasQuestions, isSurvey };
}

/** Of a survey's columns, those that best tell its people apart. */
export function designerColumns(header: Row, body: Row[], texts: number[], isSurvey: boolean): number[] {
  const rank = (column: number) => namesPeople(cellAt(header, column));
  const usable = texts.filter(
    (column) => rank(column) > 0 && body.every((row) => !["", "anonymous"].includes(keyAt(row, column))),
  );
  const best = Math.max(0, ...usable.map(rank));
  const chosen = usable.filter((column) => rank(column) === best);
  if (chosen.length === 0)
    return isSurvey ? [] : texts.filter((column) => !isNumber(cellAt(body[0] ?? header, column))).slice(0, 1);
  return best === PART_OF_NAME ? chosen : chosen.slice(0, 1);
}

/** The columns headed Designer or Criterion, and as many others as it takes to tell the rows apart. */
export function labelColumns(
  headers: Row[],
  body: Row[],
  { texts, layoutColumn, terms }: Columns,
  room: number,
  isList: boolean,
) {
  const headingOf = (column: number) =>
    headers.map((row) => cellAt(row, column)).findLast((cell) => cell !== "") ?? "";
  const rank = (column: number) =>
    Math.max(...headers.flatMap((row) => axisWords(cellAt(row, column))).map(namesPeople));
  const [person] = texts.filter((column) => rank(column) > 1).sort((a, b) => rank(b) - rank(a));
  const criterion = texts.find((column) => isHeading("criterion", headingOf(column)));
  const keysOf = (columns: number[]) =>
    new Set(body.map((row) => [layoutColumn, ...columns].map((column) => keyAt(row, column)).join("\n")))
      .size;
  // Beside a column of layouts that tells the rows apart, "Name" is the layout's.
  const isOfLayouts = (column: number) =>
    layoutColumn >= 0 && rank(column) < 5 && !isList && keysOf([]) === body.length;
  const labels = [person, criterion].filter(
    (column): column is number => column !== undefined && (column === criterion || !isOfLayouts(column)),
  );

  const isCounter = (column: number) => body.every((row) => isNumber(cellAt(row, column)));
  const isEnough = (column: number) => keysOf([column]) === body.length;
  const others = texts
    .filter((column) => !labels.includes(column) && rank(column) <= 1)
    .sort((a, b) => Number(isCounter(a)) - Number(isCounter(b)) || Number(isEnough(b)) - Number(isEnough(a)));
  for (const column of others) {
    const isFirst = labels.length === 0 && layoutColumn < 0;
    const tellsApart =
      column < (terms[0] ?? 0) && !isCounter(column) && keysOf([...labels, column]) > keysOf(labels);
    if (isFirst || tellsApart || (isList && !isCounter(column))) labels.push(column);
  }
  return labels.slice(0, room);
}
