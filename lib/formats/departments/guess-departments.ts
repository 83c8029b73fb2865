import { LIMITS } from "@/lib/common/limits";
import { isNoteRow, isSummaryRow, rowText, touches } from "../sheets/margins";
import { isNumber } from "../sheets/read-numbers";
import {
  type Cell,
  cellAt,
  filledCells,
  firstFilled,
  keyAt,
  LONGEST_CODE,
  type Row,
  topRows,
  type Worksheet,
} from "../sheets/worksheet";
import { splitAtHeadings } from "../tables/split-at-headings";
import { type Table, type TableKind, widthOf } from "../tables/tables";
import { columnOf, headingKey, isHeading } from "../words";

const ROWS = { heading: "Headings", department: "Department" };
const COLUMNS = {
  code: "Code",
  name: "Name",
  area: "Area",
  width: "Width",
  height: "Height or length",
  fixed: "Fixed",
  move: "Cost to move",
};
export type DepartmentTable = Table<keyof typeof ROWS, keyof typeof COLUMNS>;

/** A row for each department. */
export const DEPARTMENTS: TableKind<unknown, keyof typeof ROWS, keyof typeof COLUMNS> = {
  what: "departments",
  record: "a department",
  blocks: { departments: "Departments" },
  rows: ROWS,
  columns: COLUMNS,
  headings: ["heading"],

  split: ({ rows }) =>
    rows.length > 20 * LIMITS.departments
      ? [rows]
      : splitAtHeadings(rows, isNumber, (row) => {
          const isChart =
            /^from\b/i.test(rowText(row)) || (row.cells[0] === "" && filledCells(row).length > 2);
          return (
            isChart || (filledCells(row).length > 1 && !row.cells.some(isNumber) && byHeadings(row) !== null)
          );
        }),

  guess({ sheet }) {
    const found = findColumns(sheet);
    const turn =
      sheet.rows.length < 10 && (!found || widthIn(found) < 3 || !found.isLabelled) && isOnItsSide(sheet);
    if (!found)
      return turn ? { fit: 1, rows: sheet.rows.map(() => "ignored"), columns: () => [], turn } : null;
    const { header, isLabelled, code, name, area, sides, fixed } = found;
    const rows = guessRows(sheet, found);
    const columns: DepartmentTable["columns"] = [];
    const given = [
      [name, "name"],
      [code, "code"],
      [area, "area"],
      [sides[0], "width"],
      [sides[1], "height"],
      [fixed, "fixed"],
      [isLabelled ? header?.cells.findIndex(isMoveCost) : -1, "move"],
    ] as const;
    for (const [column = -1, role] of given) if (column >= 0) columns[column] = role;
    // A cell just past the last heading is most likely the rest of a number, for the reader to refuse.
    const end = Math.max(isLabelled ? (header?.cells.length ?? 0) : 0, columns.length);
    const entries = sheet.rows.filter((_, at) => rows[at] === "department");
    if (widthOf(entries) > end && entries.some((row) => cellAt(row, end) !== "")) columns[end] = "area";
    return {
      fit:
        1 +
        2 * Number(isLabelled) +
        Number(area >= 0 || sides.length > 0) +
        4 * Number(/dep(artmen)?t/i.test(sheet.name ?? "")),
      rows,
      columns: () => columns,
      turn,
    };
  },
};

/** A column that the table doesn't have is -1. */
interface Columns {
  header: Row | undefined;
  /** The columns were found by their headings, and not by what they hold. */
  isLabelled: boolean;
  code: number;
  name: number;
  area: number;
  /** Two columns that give the area, where none holds it. */
  sides: number[];
  fixed: number;
}

const CODE = /^((department|dept\.?|activity)[ _-]?)?(code|id|letter|symbol|number|no\.?|nr\.?|#)$/;
const NAME = /^((department|dept\.?|activity|area|room)[ _-]?)?(name|description)$/;
const DEPARTMENT =
  /^((department|dept\.?|room|work cent(er|re)|département|atelier|departamento|reparto)s?|activit(y|ies)|abteilung|bereich|部门):?$/;
/** A room with a length and a width has its height upwards. */
const SIDES = [
  /^(min(imum)? )?(width|w|breadth|breite|largeur|ancho|largura)\b/,
  /^(min(imum)? )?(length|l|länge|longueur|largo|comprimento)\b/,
  /^(min(imum)? )?(depth|tiefe)\b/,
  /^(min(imum)? )?(height|h|höhe|hauteur|alto)\b/,
];

/** "Cost to move", "Relocation cost (€)", "Umzugskosten"; but not a cost for each square metre. */
const isMoveCost = (heading: Cell) =>
  /\b(mov(e|ing)|relocat|rearrang|relayout)|umzug|verlager|umstell|déménag|déplacement|traslad|mudan|搬迁/i.test(
    headingKey(heading),
  ) &&
  /cost|price|expense|kosten|co[uû]t|custo|\p{Sc}|费|成本/iu.test(String(heading)) &&
  !/(\/|\b(per|pro|je|par|por) ) ?(m|ft|sq|square|qm|unit)/i.test(String(heading));

const widthIn = ({ code, name, area, sides, fixed }: Columns) =>
  new Set([code, name, area, ...sides, fixed, -1]).size;

function findColumns(sheet: Worksheet): Columns | null {
  const top = topRows(sheet);
  const headed = top.flatMap((row) => byHeadings(row) ?? []);
  // "Departments" alone may be a title, over the real headings or over a table without any.
  const [best] = headed.toSorted((a, b) => widthIn(b) - widthIn(a));
  return best && (widthIn(best) > 2 || best.header?.cells.some(isMoveCost))
    ? best
    : (byShape(top) ?? best ?? namesAlone(top));
}

function isOnItsSide({ rows }: Worksheet): boolean {
  const side = byHeadings({ number: 0, cells: rows.map((row) => cellAt(row, firstFilled(row))) });
  return side !== null && widthIn(side) > 2;
}

function byHeadings(header: Row): Columns | null {
  const columnLike = (pattern: RegExp) =>
    header.cells.findIndex((_, column) => pattern.test(keyAt(header, column)));
  const [coded, named, department] = [columnLike(CODE), columnLike(NAME), columnLike(DEPARTMENT)];
  const keys = header.cells.map(headingKey);
  const sized = header.cells.findIndex((cell, column) => column !== named && isHeading("area", cell));
  const area = sized < 0 ? keys.findIndex((key) => /^dimensions?$/.test(key)) : sized;
  const lengths = SIDES.map((side) => keys.findIndex((key) => side.test(key))).filter(
    (column) => column >= 0,
  );
  const sides = area < 0 && lengths.length > 1 ? lengths.slice(0, 2) : [];
  const fixed = columnOf(header, "fixed");
  // Beside a Name, the Department column holds the code. A Description beside it is a note.
  const isAside = isHeading("comment", cellAt(header, named)) && department >= 0;
  const name = [
    isAside ? -1 : named,
    department,
    coded,
    sides.length > 0 && !lengths.includes(firstFilled(header)) ? firstFilled(header) : -1,
  ].find((column) => column >= 0);
  if (name === undefined) return null;
  const code = coded >= 0 || name === department ? coded : department;
  return { header, isLabelled: true, code, name, area, sides, fixed };
}

/** Without headings that we know: a name and an area, perhaps after a short code. */
function byShape(top: Row[]): Columns | null {
  const rows = top.filter((row) => !isNoteRow(row) && !isSummaryRow(row));
  const sized = rows.filter((row) => filledCells(row).length > 1 && isNumber(row.cells.at(-1) ?? ""));
  const last = sized.at(-1);
  if (!last || sized.some((row) => filledCells(row).length > 3)) return null;
  const [area = -1, name = -1, code = -1] = [...last.cells.keys()]
    .filter((column) => cellAt(last, column) !== "")
    .reverse();
  if (code >= 0 && (String(cellAt(last, code)).length > LONGEST_CODE || isNumber(cellAt(last, name))))
    return null;
  const first = sized.find((row) => row.cells.length === last.cells.length) ?? last;
  const header = rows[rows.indexOf(first) - 1];
  return { header, isLabelled: false, code, name, area, sides: [], fixed: -1 };
}

function namesAlone(top: Row[]): Columns | null {
  const [first] = top;
  if (!first || columnOf(first, "area") >= 0 || top.some((row) => filledCells(row).length > 1)) return null;
  return {
    header: undefined,
    isLabelled: false,
    code: -1,
    name: firstFilled(first),
    area: -1,
    sides: [],
    fixed: -1,
  };
}

/** The rows that are departments, as against units, totals and notes. */
function guessRows(
  sheet: Worksheet,
  { header, isLabelled, code, name, area, sides, fixed }: Columns,
): DepartmentTable["rows"] {
  const size = sides[0] ?? area;
  const hasNamesAlone = [code, size, fixed].every((column) => column < 0 || column === name);
  const start = header ? sheet.rows.indexOf(header) + 1 : 0;
  const total =
    sheet.rows.slice(start + 1, start + 2 * LIMITS.departments).findLast(isSummaryRow)?.number ?? Infinity;
  let previous: Row | undefined;
  return sheet.rows.map((row, at) => {
    if (row === header) return isLabelled ? "heading" : filledCells(row).length > 1 ? "ignored" : "note";
    const hasArea = /^\P{L}{0,3}\d/u.test(String(cellAt(row, size)));
    if (at < start || (header && rowText(row) === rowText(header)) || (isNoteRow(row) && !hasArea))
      return "note";
    const isNamed = cellAt(row, name) !== "" || cellAt(row, code) !== "";
    const hasMore =
      hasArea ||
      [code, fixed].some(
        (column) => column !== name && cellAt(row, column) !== "" && cellAt(row, name) !== "",
      );
    const isInTable = hasNamesAlone || hasMore || !previous || touches(previous, row);
    if (isSummaryRow(row) || row.number > total || !isInTable || (!isNamed && !hasArea)) return "ignored";
    previous = row;
    return "department";
  });
}
