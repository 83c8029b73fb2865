import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { quote } from "@/lib/common/wording";
import { rowText } from "../../sheets/margins";
import { filledCells, placeOf, type Row, tooMany, type Worksheet } from "../../sheets/worksheet";
import { isRuledOff } from "../block-roles";
import { headingIn, isCaption } from "../captions";
import { shareCodes } from "../side-by-side";

export type Group = [Row, ...Row[]];

/** Gathers the rows of each grid. `isGridRow` is given the rows that touch the one in question. */
export function groupRows(
  sheet: Worksheet,
  rows: Row[],
  isGridRow: (row: Row, touching: Row[]) => boolean,
): { groups: Group[]; warnings: string[] } {
  const touches = (a?: Row, b?: Row) =>
    a !== undefined &&
    b !== undefined &&
    (Math.abs(a.number - b.number) === 1 || isRuledOff(sheet, a, b) || isRuledOff(sheet, b, a));
  const inGrid = rows.map((row, at) =>
    isGridRow(
      row,
      [rows[at - 1], rows[at + 1]].filter((other): other is Row => touches(row, other)),
    ),
  );

  const runs: { rows: Group; above: Row | undefined; followsRun: boolean }[] = [];
  rows.forEach((row, at) => {
    const [before, after] = [rows[at - 1], rows[at + 1]];
    if (inGrid[at] && inGrid[at - 1] && touches(row, before)) runs.at(-1)?.rows.push(row);
    else if (inGrid[at]) runs.push({ rows: [row], above: before, followsRun: inGrid[at - 1] === true });
    else if (
      inGrid[at - 1] &&
      inGrid[at + 1] &&
      touches(row, before) &&
      touches(row, after) &&
      !isCaption(row)
    ) {
      const rest = rows.slice(at + 1, at + 1 + LIMITS.gridRows + 1);
      const height = rest.findIndex(
        (next, step) => !inGrid[at + 1 + step] || next.number !== row.number + step + 1,
      );
      // Between two like grids it is a title. Otherwise skipping it would cut one layout in two.
      if (!areAlike(runs.at(-1)?.rows ?? [], height < 0 ? rest : rest.slice(0, height))) {
        throw strayRow(sheet, row);
      }
    }
  });

  const groups: Group[] = [];
  const warnings: string[] = [];
  let isHeaded = false;
  for (const run of runs) {
    const group = groups.at(-1);
    if (!run.followsRun) isHeaded = run.above !== undefined && isCaption(run.above);
    // Under one heading, an empty line doesn't start a new layout, unless what follows is one like it.
    if (group && run.followsRun && isHeaded && !areAlike(group, run.rows)) {
      if (group.length <= LIMITS.gridRows + 1) group.push(...run.rows.slice(0, LIMITS.gridRows + 2));
      warnings.push(`${placeOf(sheet, run.rows[0].number - 1)}: an empty row inside a grid was skipped.`);
    } else if (run.rows.length > 1 || (run.above && !run.followsRun && headingIn(run.above) !== null)) {
      if (groups.push(run.rows) > LIMITS.layouts) throw tooMany(placeOf(sheet), LIMITS.layouts, "layouts");
    } else {
      isHeaded = false;
    }
  }
  return { groups, warnings };
}

export function strayRow(sheet: Worksheet, row: Row) {
  const cause =
    "is inside a grid, but isn't a row of it. A cell holds a department's code, or a full stop if it is empty.";
  return invalidAt(placeOf(sheet, row.number), `${quote(rowText(row))} ${cause}`);
}

/** As tall as each other, and with mostly the same departments. */
function areAlike(a: Row[], b: Row[]): boolean {
  if (a.length < 2 || a.length !== b.length) return false;
  const codesOf = (rows: Row[]) =>
    new Set(rows.flatMap((row) => (row.cells.length === 1 ? [...rowText(row)] : filledCells(row))));
  return shareCodes(codesOf(a), codesOf(b));
}
