import { invalidAt } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import { countsUp } from "../../sheets/margins";
import { columnIndex } from "../../sheets/worksheet";
import { ownerOf } from "./layout-form";

export type Cells = string[][];
type Edge = "top" | "bottom" | "left" | "right";

const MARK = /^(\D{0,8}?)(-?\d+(?:[.,]\d+)?)(\D{0,3})$/;
const CORNER = /^$|^[.0#-]$|[\\/]|^(x|y|m|ft|rows?|col(umn)?s?)$/i;

/** Labels in even steps, up or down: 1 2 3, 5 10 15, A B C, R1 R2 R3, 2.5m 5m 7.5m. */
export function isRuler(labels: string[]): boolean {
  if (labels.length < 2 || labels[0] === labels[1]) return false;
  const areLetters = labels.every((label) => /^[a-z]{1,2}$/i.test(label));
  const marks = labels.map((label) => MARK.exec(label));
  const [first] = marks;
  if (!areLetters && !marks.every((mark) => mark && mark[1] === first?.[1] && mark[3] === first?.[3]))
    return false;
  const values = areLetters
    ? labels.map(columnIndex)
    : marks.map((mark) => Number(mark?.[2]?.replace(",", ".")));
  const [start = 0, second = 0] = values;
  const step = second - start;
  // A ruler starts at the wall, or at the middle or the end of the first cell.
  const isFromWall = [0, 0.5, 1].includes(Math.min(...values) / Math.abs(step));
  if (!isFromWall || (areLetters && (Math.abs(step) !== 1 || Math.min(...values) > 0))) return false;
  return values.every((value, at) => Math.abs(value - start - at * step) < 1e-6);
}

export function lineAt(rows: Cells, edge: Edge): string[] {
  if (edge === "top" || edge === "bottom") return rows.at(edge === "top" ? 0 : -1) ?? [];
  return rows.map((row) => row.at(edge === "left" ? 0 : -1) ?? "");
}

export function withoutEdge(rows: Cells, edge: Edge): Cells {
  if (edge === "top" || edge === "bottom") return edge === "top" ? rows.slice(1) : rows.slice(0, -1);
  return rows.map((row) => (edge === "left" ? row.slice(1) : row.slice(0, -1)));
}

const OPPOSITE = { top: "bottom", bottom: "top", left: "right", right: "left" } as const;

/** A rectangle of cells without the rulers along its edges, and those of them that could have been departments. */
export function withoutRulers(
  rows: Cells,
  placeOfRow: (at: number) => string,
  isChosen: boolean,
): { cells: Cells; rulers: string[][] } {
  for (const level of ["top", "bottom"] as const) {
    for (const side of ["left", "right"] as const) {
      const [row, column] = [lineAt(rows, level), lineAt(rows, side)];
      const corner = row.at(side === "left" ? 0 : -1) ?? "";
      // Any two numbers are in even steps, so beside empty floor they show nothing.
      if (!CORNER.test(corner) || (/^[.0-]$/.test(corner) && Math.min(row.length, column.length) < 4))
        continue;
      const marks = (line: string[], isAtStart: boolean) => {
        const rest = isAtStart ? line.slice(1) : line.slice(0, -1);
        const isFramed = rest.at(isAtStart ? -1 : 0) === "";
        return { isFramed, labels: !isFramed ? rest : isAtStart ? rest.slice(0, -1) : rest.slice(1) };
      };
      const [across, down] = [marks(row, side === "left"), marks(column, level === "top")];
      if (!isRuler(across.labels) || !isRuler(down.labels)) continue;
      let cells = withoutEdge(withoutEdge(rows, level), side);
      // An empty far corner means a second ruler, or else a row or column that has lost its number.
      const far = [...(down.isFramed ? [OPPOSITE[level]] : []), ...(across.isFramed ? [OPPOSITE[side]] : [])];
      if (!far.every((edge) => isRuler(lineAt(rows, edge).filter(Boolean)))) continue;
      for (const edge of far) cells = withoutEdge(cells, edge);
      return { cells, rulers: [across.labels, down.labels].filter((labels) => !countsUp(labels)) };
    }
  }

  const [top = [], ...rest] = rows;
  const [across, down] = [top.slice(1), lineAt(rest, "left")];
  if (!/^[1-9]/.test(top[0] ?? "") && mostlyCounts(across) && mostlyCounts(down)) {
    checkCount("column", across, () => placeOfRow(0));
    checkCount("row", down, (at) => placeOfRow(at + 1));
    return { cells: withoutEdge(rest, "left"), rulers: [] };
  }

  let cells = rows;
  const rulers: string[][] = [];
  for (const edge of ["top", "left", "bottom", "right"] as const) {
    const line = lineAt(cells, edge);
    if (
      line.length < 3 ||
      !(isChosen ? countsUp : isRuler)(line) ||
      !standsApart(line, withoutEdge(cells, edge), edge)
    )
      continue;
    cells = withoutEdge(cells, edge);
    rulers.push(line);
  }
  return { cells, rulers };
}

function mostlyCounts(labels: string[]): boolean {
  const steps = labels.slice(1).filter((label, at) => Number(label) === Number(labels[at]) + 1);
  return steps.length >= labels.length / 2 && labels.slice(0, 2).some((label) => /^0?[12]$/.test(label));
}

/** A break in the numbers means that a row or a column was lost, or is there twice. */
function checkCount(kind: string, labels: string[], placeAt: (at: number) => string): void {
  const start = labels[0] === "0" ? 0 : 1;
  const at = labels.findIndex((label, position) => label === "" || Number(label) !== start + position);
  if (at >= 0)
    throw invalidAt(
      placeAt(at),
      `${kind} number ${start + at} should come here, not ${quote(labels[at] ?? "")}.`,
    );
}

/** Departments 1, 2, 3 can stand in a line too; then they go on into the grid, or all are one cell each. */
function standsApart(line: string[], rest: Cells, edge: Edge): boolean {
  const cells = rest.flat();
  const codes = new Set(cells);
  if (codes.size > cells.length / 2 || [...codes].every((code) => ownerOf(code) === null)) return false;
  const isUsual = countsUp(line) && (edge === "top" || edge === "left");
  if (isUsual && line.some((label) => !codes.has(label))) return true;
  const inside = lineAt(rest, edge);
  if (line.filter((label, at) => label === inside[at]).length > line.length / 3) return false;
  // As departments they would be in two pieces, or be spelled unlike all the others.
  const spelling = (code: string) => code.replace(/\d+/g, "0").replace(/\p{L}+/gu, "a");
  const spellings = new Set([...codes].map(spelling));
  return (
    line.every((label) => !spellings.has(spelling(label))) ||
    line.filter((label, at) => codes.has(label) && label !== inside[at]).length >=
      Math.max(2, line.length / 2)
  );
}
