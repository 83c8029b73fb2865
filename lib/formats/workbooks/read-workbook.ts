import { invalidAt, UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey, tidy } from "@/lib/common/names";
import { listOf, quote } from "@/lib/common/wording";
import type { Range } from "../sheets/range";
import {
  type Cell,
  type CellPatch,
  LONGEST_CODE,
  placeOf,
  type Row,
  sizeGuard,
  type SizeGuard,
  tooLong,
  tooMany,
  type Worksheet,
} from "../sheets/worksheet";
import type { Source } from "../source";
import { odsTabs } from "./ods";
import { openArchive } from "./open-archive";
import { type CellSink, isWanted, type Tab } from "./tab";
import { xlsTabs } from "./xls";
import { xlsxTabs } from "./xlsx";

/** Several of the largest floor plans. Past that, colours are only a table's decoration. */
const MOST_COLOURED = 10 * LIMITS.gridRows * LIMITS.gridColumns;

/** A small file that unfolds into much text repeats it, and would cost far more to read than to send. */
const [FREE_TEXT, TEXT_FOR_A_BYTE] = [1_000_000, 50];

/** What is left of the limits, which hold for all sheets together. */
interface Room {
  guard: SizeGuard;
  mostText: number;
  text: number;
  colours: number;
}

/** The chosen sheet of a workbook, or else the visible ones. Empty sheets are left out. */
export function readWorkbook(
  source: Source,
  range: Range | null,
): { sheets: Worksheet[]; warnings: string[] } {
  const tabs = openWorkbook(source);
  const visible = tabs.filter(({ isHidden }) => !isHidden);
  if (source.seen) source.seen.sheets = visible.map(({ name }) => name);
  const chosen = source.sheet ? [tabNamed(source.name, visible, source.sheet)] : visible;
  const mostText = Math.min(LIMITS.fileCharacters, FREE_TEXT + TEXT_FOR_A_BYTE * source.bytes.length);
  const room = { guard: sizeGuard(source.name), mostText, text: 0, colours: MOST_COLOURED };
  const sheets = chosen.map((tab) => sheetOf(source.name, tab, range, room));
  const hidden = source.sheet ? [] : tabs.filter(({ isHidden }) => isHidden);
  return {
    sheets: sheets.filter(({ rows }) => rows.length > 0),
    warnings: hidden.map(({ name }) => `${source.name}: the hidden sheet ${quote(name)} was not read.`),
  };
}

function tabNamed(file: string, tabs: Tab[], wanted: string): Tab {
  const tab =
    tabs.find(({ name }) => name === wanted) ?? tabs.find(({ name }) => nameKey(name) === nameKey(wanted));
  if (tab) return tab;
  const names = listOf(
    tabs.map(({ name }) => quote(name)),
    12,
  );
  throw invalidAt(file, `there is no sheet ${quote(wanted)}. The sheets are: ${names}.`, "sheet");
}

function sheetOf(file: string, tab: Tab, range: Range | null, room: Room): Worksheet {
  const byNumber = new Map<number, Row>();
  const merges: CellPatch[] = [];
  const colours: CellPatch[] = [];
  let row: Row | undefined;
  const [first, last] = range?.rows ?? [1, Infinity];
  const wanted: Pick<CellSink, "rows" | "columns"> = {
    rows: [first - 1, last - 1],
    columns: range?.columns ?? [0, Infinity],
  };
  function write(into: Row, column: number, cell: Cell): void {
    room.guard(column + 1, into.cells.length);
    if (typeof cell === "string" && cell.length > LONGEST_CODE) {
      if (cell.length > LIMITS.cellLength)
        throw tooLong(placeOf({ file, name: tab.name }, into.number, column));
      room.text += cell.length;
      if (room.text > room.mostText)
        throw tooMany(file, room.mostText, "characters in the cells of a workbook of this size");
    }
    while (into.cells.length < column) into.cells.push("");
    into.cells[column] = cell;
  }
  tab.read({
    ...wanted,
    put(at, column, cell) {
      if (range && !isWanted(wanted, at, column)) return;
      const number = at + 1;
      if (row?.number !== number) row = byNumber.get(number);
      if (!row) byNumber.set(number, (row = { number, cells: [] }));
      write(row, column, cell);
    },
    patch(patch) {
      if (!isWanted(wanted, patch.top, patch.left)) return;
      patch.bottom = Math.min(patch.bottom, wanted.rows[1]);
      patch.right = Math.min(patch.right, wanted.columns[1]);
      if (patch.colour === undefined) merges.push(patch);
      else if (room.colours-- > 0) colours.push(patch);
    },
  });
  const rows = [...byNumber.values()].sort((a, b) => a.number - b.number);
  if (merges.length > 0) fillMergedDown(rows, merges, write);
  return { file, name: tab.name, rows, patches: room.colours < 0 ? merges : merges.concat(colours) };
}

/** A name merged down several rows belongs to each of them. */
function fillMergedDown(
  rows: Row[],
  merges: CellPatch[],
  write: (row: Row, column: number, cell: Cell) => void,
): void {
  const positions = new Map(rows.map((row, at) => [row.number - 1, at]));
  for (const { top, bottom, left, right } of merges) {
    const first = positions.get(top);
    if (first === undefined || left !== right) continue;
    const value = rows[first]?.cells[left] ?? "";
    for (let at = first + 1; value !== ""; at++) {
      const row = rows[at];
      if (!row || row.number - 1 > bottom || (row.cells[left] ?? "") !== "") break;
      write(row, left, value);
    }
  }
}

const ZIP = "504b0304";
const COMPOUND_FILE = "d0cf11e0";

const signatureOf = (source: Source) => Buffer.from(source.bytes.subarray(0, 4)).toString("hex");

export function isWorkbook(source: Source): boolean {
  return [ZIP, COMPOUND_FILE].includes(signatureOf(source));
}

/** The sheets of an xlsx, xls or ods file. Damage, found now or while one is read, is a UserError. */
function openWorkbook(source: Source): Tab[] {
  const tabs = explained(source.name, () => tabsOf(source));
  if (tabs.length > LIMITS.sheets) throw tooMany(source.name, LIMITS.sheets, "sheets");
  return tabs.map((tab) => ({
    name: tidy(tab.name),
    isHidden: tab.isHidden,
    read: (sink) => explained(source.name, () => tab.read(sink)),
  }));
}

function tabsOf(source: Source): Tab[] {
  if (signatureOf(source) !== ZIP) return xlsTabs(source.bytes);
  const archive = openArchive(source);
  // The library would unpack and build all of it, with no way to stop at a limit.
  if (archive.has("xl/workbook.bin"))
    throw invalidAt(
      source.name,
      'this is a binary workbook (xlsb), which can\'t be read. In Excel, choose File, Save As and "Excel Workbook (*.xlsx)".',
    );
  return archive.has("META-INF/manifest.xml") ? odsTabs(archive) : xlsxTabs(archive);
}

function explained<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof UserError) throw error;
    const isLocked = error instanceof Error && /password|encrypt/i.test(error.message);
    throw invalidAt(
      file,
      isLocked
        ? "the workbook is protected by a password. Save a copy without one."
        : "this is not a spreadsheet, or it is damaged. Save it again as xlsx or CSV.",
    );
  }
}
