import { LIMITS } from "@/lib/common/limits";
import { listOf, quote } from "@/lib/common/wording";
import { regionsOf } from "@/lib/layout/plan/grid";
import {
  type Cell,
  type CellPatch,
  filledCells,
  LONGEST_CODE,
  placeOf,
  type Row,
  tooMany,
  type Worksheet,
} from "../sheets/worksheet";
import { isCaption } from "./captions";

type Spot = [row: number, column: number];

/** Cells that belong together, and the different texts in them. */
interface Area {
  spots: Spot[];
  colour?: string;
}

/** Writes a department's name into all its cells, where it is drawn as a merged block, or in a colour and named once. */
export function withBlocksFilled(sheet: Worksheet): { sheet: Worksheet; warnings: string[] } {
  const patches = (sheet.patches ?? []).filter(
    ({ top, left, bottom, right }) =>
      bottom - top < LIMITS.gridRows && right - left < LIMITS.gridColumns && right < LIMITS.fileColumns,
  );
  if (patches.length === 0) return { sheet, warnings: [] };
  const rows = new Map(sheet.rows.map((row) => [row.number - 1, { ...row, cells: [...row.cells] }]));
  const read = ([row, column]: Spot): Cell => rows.get(row)?.cells[column] ?? "";
  const placeAt = ([row, column]: Spot = [0, 0]) => placeOf(sheet, row + 1, column);
  let written = 0;
  function write([row, column]: Spot, cell: Cell): void {
    const into = rows.get(row) ?? { number: row + 1, cells: [] };
    written += Math.max(1, column - into.cells.length) + String(cell).length / 10;
    if (written > LIMITS.fileCells) throw tooMany(sheet.file, LIMITS.fileCells, "cells");
    while (into.cells.length < column) into.cells.push("");
    into.cells[column] = cell;
    rows.set(row, into);
  }

  const size = patches.reduce(
    (sum, { top, left, bottom, right }) => sum + (bottom - top + 1) * (right - left + 1),
    0,
  );
  if (size > LIMITS.fileCells / 5) return { sheet, warnings: [] };
  const merged = patches
    .filter(({ colour }) => colour === undefined)
    .map((patch) => ({ spots: spotsOf(patch) }));
  const coloured = colouredAreas(patches.filter(({ colour }) => colour !== undefined));
  const labelsIn = ({ spots }: Area) => spots.map(read).filter((cell) => cell !== "");
  const legend = legendOf(coloured, labelsIn, read);

  const [titles, doubts]: [string[], string[]] = [[], []];
  const fills: [Area, Cell][] = [];
  const covered = new Set<string>();
  for (const area of [...merged, ...coloured] as Area[]) {
    const { spots, colour } = area;
    if (legend.swatches.has(area) || (colour && spots.every((spot) => covered.has(spot.join())))) continue;
    if (!colour) for (const spot of spots) covered.add(spot.join());
    const labels = labelsIn(area);
    if (labels.length === spots.length) continue;
    const names = [...new Set(labels)];
    const label =
      names.length === 0 ? legend.names.get(colour) : labels.length === 1 || !colour ? names[0] : undefined;
    if (label === undefined) {
      if (colour && names.length === 0)
        doubts.push(`${placeAt(spots[0])}: coloured cells without a name were read as empty.`);
      else if (names.length > 1 && spots.length > 2 * labels.length)
        doubts.push(
          `${placeAt(spots[0])}: ${listOf(names.map(quote), 3)} share one colour, so its blank cells were read as empty.`,
        );
      continue;
    }
    const [top = 0] = spots[0] ?? [];
    const row = rows.get(top);
    if (isCaption({ number: 0, cells: [label, 1] }) || String(label).length > LIMITS.nameLength) continue;
    const isBanner =
      spots.every(([y]) => y === top) &&
      row &&
      filledCells(row).length === 1 &&
      String(label).length > LONGEST_CODE;
    const isInside = [top - 1, top + 1].every((y) =>
      patches.some((patch) => patch.top <= y && y <= patch.bottom),
    );
    if (!isBanner || isInside) fills.push([area, label]);
    else
      titles.push(
        `${placeAt(spots[0])}: ${quote(label)} was read as a title. If it is a department, write it in two of its cells.`,
      );
  }
  if (fills.length === 0) return { sheet, warnings: [] };

  for (const [{ spots }, label] of fills) for (const spot of spots) if (read(spot) === "") write(spot, label);
  for (const spot of legend.spots) write(spot, "");
  const filled = [...rows.values()].flatMap((row): Row[] => {
    while (row.cells.at(-1) === "") row.cells.pop();
    return row.cells.length > 0 ? [row] : [];
  });
  const ofLegend =
    legend.spots.length > 0
      ? [`${placeAt(legend.spots[0])}: the legend was read for the colours' names.`]
      : [];
  return {
    sheet: { ...sheet, rows: filled.sort((a, b) => a.number - b.number) },
    warnings: [...ofLegend, ...titles, ...doubts],
  };
}

function spotsOf({ top, left, bottom, right }: CellPatch): Spot[] {
  const width = right - left + 1;
  return Array.from({ length: Math.max(0, (bottom - top + 1) * width) }, (_, at) => [
    top + Math.floor(at / width),
    left + (at % width),
  ]);
}

/** Cells of one colour that join by their edges. */
function colouredAreas(patches: CellPatch[]): Area[] {
  const [height, width] = patches.reduce(
    ([y, x], { bottom, right }) => [Math.max(y, bottom + 1), Math.max(x, right + 1)],
    [0, 0],
  );
  if (height * width > LIMITS.fileCells / 5) return [];
  const grid = Array.from({ length: height }, () => Array<string | null>(width).fill(null));
  for (const patch of patches)
    for (const [row, column] of spotsOf(patch)) grid[row]?.fill(patch.colour ?? null, column, column + 1);
  return regionsOf(grid).flatMap(({ owner, cells }) =>
    owner === null
      ? []
      : { colour: owner, spots: cells.map((cell): Spot => [Math.floor(cell / width), cell % width]) },
  );
}

/** A legend's swatch is one cell with a name in or after it, in the colour of some area that has none. */
function legendOf(areas: Area[], labelsIn: (area: Area) => Cell[], read: (spot: Spot) => Cell) {
  const painted = new Set(areas.flatMap(({ spots }) => spots.map((spot) => spot.join())));
  const nameOf = ({ spots: [spot, other] }: Area): Spot | undefined => {
    if (!spot || other) return undefined;
    const beside: Spot = [spot[0], spot[1] + 1];
    return read(spot) !== "" ? spot : read(beside) !== "" && !painted.has(beside.join()) ? beside : undefined;
  };
  const nameless = new Set(
    areas.filter((area) => !nameOf(area) && labelsIn(area).length === 0).map(({ colour }) => colour),
  );
  const legend = {
    names: new Map<string | undefined, Cell>(),
    swatches: new Set<Area>(),
    spots: [] as Spot[],
  };
  for (const area of areas) {
    const spot = nameOf(area);
    if (!spot || !nameless.has(area.colour) || legend.names.has(area.colour)) continue;
    legend.names.set(area.colour, read(spot));
    legend.swatches.add(area);
    legend.spots.push(spot);
  }
  return legend;
}
