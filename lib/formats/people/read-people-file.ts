import { invalidAt, UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { quote } from "@/lib/common/wording";
import { couldBePerson, isNoteRow, isSummaryRow, rowText, touches } from "../sheets/margins";
import { textLines } from "../sheets/text-lines";
import {
  cellAt,
  filledCells,
  isBlank,
  placeOf,
  type Row,
  tooMany,
  topRows,
  type Worksheet,
} from "../sheets/worksheet";
import { capWarnings, type Source } from "../source";
import { readTables } from "../tables/read-tables";
import { rowsWith, startOf, type Table, type TableKind, widthOf } from "../tables/tables";
import { isAddressHeading, isNameHeading, looksLikeAddress, peopleInLines, type Person } from "./read-people";

const ROWS = { heading: "Headings", person: "Person" };
const COLUMNS = { name: "Name", email: "Email", either: "Name or email" };
type PeopleTable = Table<keyof typeof ROWS, keyof typeof COLUMNS>;

/** A table with a row for each person. Text without headings is read by its lines, as if pasted. */
const PEOPLE: TableKind<unknown, keyof typeof ROWS, keyof typeof COLUMNS> = {
  what: "people",
  record: "a person",
  blocks: { people: "People" },
  rows: ROWS,
  columns: COLUMNS,
  headings: ["heading"],
  split: (sheet) => [
    sheet.text === undefined || findHeader(sheet)
      ? sheet.rows
      : textLines(sheet).map(({ number, text }) => ({ number, cells: [text] })),
  ],
  guess({ sheet }) {
    const header = findHeader(sheet);
    return {
      fit:
        1 +
        Number(header !== undefined) +
        2 * Number(/people|panel|designers|team/i.test(sheet.name ?? "")) +
        4 * Number(topRows(sheet).some(hasAddress)),
      rows: guessRows(sheet.rows, header),
      columns(roles) {
        const headings = texts(sheet.rows[roles.indexOf("heading")] ?? { number: 0, cells: [] });
        const people = sheet.rows.filter((_, at) => roles[at] === "person").slice(0, LIMITS.people);
        return Array.from({ length: widthOf(sheet.rows) }, (_, column) => {
          if (!headings.some(isNameHeading)) return "either";
          if (isNameHeading(headings[column] ?? "")) return "name";
          const hasAddresses = people.some((row) => looksLikeAddress(String(cellAt(row, column))));
          return hasAddresses || isMailHeading(headings[column] ?? "") ? "email" : "ignored";
        });
      },
    };
  },
};

/** Names and addresses, as a table or in any form that `readPeople` takes. */
export function readPeopleFile(source: Source): { people: Person[]; warnings: string[] } {
  const { tables, warnings } = readTables(source, PEOPLE, null);
  const refuse = () => tooMany(source.name, LIMITS.people, "people");
  // One line may be the headings.
  if (tables.flatMap((table) => rowsWith(table, "person")).length > LIMITS.people + 1) throw refuse();
  const people = tables.flatMap((table) => peopleInLines(personLines(table)));
  if (people.length > LIMITS.people) throw refuse();
  if (people.length === 0)
    throw invalidAt(source.name, "nobody was found in it. Use columns headed Name and Email.");
  return { people, warnings: capWarnings(warnings) };
}

const isMailHeading = (cell: string) => isAddressHeading(cell) && /mail/i.test(cell);
const hasAddress = (row: Row) => row.cells.some((cell) => String(cell).includes("@"));
const texts = (row: Row) => row.cells.map(String);

/** The row with the most headings that we know, above the first address. */
function findHeader(sheet: Worksheet): Row | undefined {
  const top = topRowsOfTable(sheet);
  const firstAddress = top.findIndex(hasAddress);
  const headings = (row: Row) =>
    Number(texts(row).some(isNameHeading)) + 2 * Number(texts(row).some(isAddressHeading));
  return top
    .slice(0, firstAddress < 0 ? undefined : firstAddress)
    .filter((row) => headings(row) > 0 && filledCells(row).length > 1)
    .toSorted((a, b) => headings(b) - headings(a))[0];
}

function topRowsOfTable(sheet: Worksheet): Row[] {
  try {
    return topRows(sheet);
  } catch (error) {
    // A list from a mail program, `"Last, First" <address>`, is no table and needn't be one.
    if (error instanceof UserError && sheet.text?.includes("<")) return [];
    throw error;
  }
}

function guessRows(rows: Row[], header: Row | undefined) {
  const listed = rows
    .slice(header ? rows.indexOf(header) + 1 : 0)
    .filter(
      (row) =>
        hasAddress(row) ||
        couldBePerson(filledCells(row)) ||
        !(isNoteRow(row) || isSummaryRow(row) || (header && rowText(row) === rowText(header))),
    );

  // Where people have addresses, words set apart above or below them all are a title or a note.
  let [first, last] = [listed.findIndex(hasAddress), listed.findLastIndex(hasAddress)];
  const joins = (at: number) => {
    const [above, below] = [listed[at], listed[at + 1]];
    return above !== undefined && below !== undefined && touches(above, below);
  };
  if (first < 0) [first, last] = [0, listed.length - 1];
  if (header) first = 0;
  while (joins(first - 1)) first--;
  while (joins(last)) last++;

  const roles = new Map(
    listed.map((row, at) => [row, at >= first && at <= last ? "person" : "ignored"] as const),
  );
  return rows.map((row) => (row === header ? "heading" : (roles.get(row) ?? "note")));
}

/** The table as the lines that a person would paste. */
function personLines(table: PeopleTable) {
  const { sheet, columns } = table;
  const [header] = rowsWith(table, "heading");
  const read = [...columns.keys()].filter((column) => columns[column] !== "ignored");
  const isLines = sheet.text !== undefined && columns.length === 1 && !header;
  const lineOf = (cells: string[]) =>
    isLines ? cells.join("") : cells.map((text) => `"${text.replace(/["“”]/g, "")}"`).join("\t");
  const lines = rowsWith(table, "person").map((row) => {
    if (header) checkAddress(sheet, header, row, read);
    return {
      line: lineOf(read.map((column) => String(cellAt(row, column)))),
      place: placeOf(sheet, row.number),
    };
  });
  const headings = read.map((column) => (columns[column] === "name" ? "Name" : "Email"));
  return columns.includes("name") ? [{ line: lineOf(headings), place: startOf(table) }, ...lines] : lines;
}

/** Under its heading, a mistyped address mustn't pass for none. */
function checkAddress(sheet: Worksheet, header: Row, row: Row, read: number[]): void {
  const column = read.find((at) => isMailHeading(String(cellAt(header, at)))) ?? -1;
  const cell = cellAt(row, column);
  if (isBlank(cell) || looksLikeAddress(String(cell))) return;
  throw invalidAt(
    placeOf(sheet, row.number, column),
    `${quote(cell)} is not an email address. Write it like name@example.com.`,
  );
}
