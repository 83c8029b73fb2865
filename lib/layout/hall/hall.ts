import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey } from "@/lib/common/names";
import { roundOff } from "@/lib/common/numbers";
import { formatMeasure, quote } from "@/lib/common/wording";
import type { Box, Hall, Point } from "@/lib/record/hall";
import { bottomOf, boxesIn, cornersOf, type Loop, rightOf, scaledBox, SLACK, without } from "./boxes";

export const wholeBox = ({ width, height }: Pick<Hall, "width" | "height">): Box => ({
  x: 0,
  y: 0,
  width,
  height,
});

const outlineOf = (hall: Hall): Loop => hall.outline ?? cornersOf(wholeBox(hall));

/** What lies in the hall's box but outside its walls. */
export function yardOf(hall: Hall): Box[] {
  return hall.outline ? without([wholeBox(hall)], boxesIn([hall.outline])) : [];
}

/** The floor that departments may have, the fixed ones' places included. */
export function usableFloor(hall: Hall): Box[] {
  return without(boxesIn([outlineOf(hall)]), [...hall.obstacles, ...hall.aisles]);
}

/** A code that no dock has, and that nobody would give a department. */
export function freeDockCode(docks: { code: string }[]): string {
  let number = docks.length + 1;
  while (docks.some(({ code }) => code === `dock-${number}`)) number++;
  return `dock-${number}`;
}

/** The hall at another scale. Its cells grow with it, and so do its floor plans. */
export function scaledHall(hall: Hall, factor: number): Hall {
  const length = (value: number) => roundOff(value * factor);
  const boxes = <Given extends Box>(given: Given[]) => given.map((box) => scaledBox(box, factor));
  return {
    ...hall,
    width: length(hall.width),
    height: length(hall.height),
    cellSize: length(hall.cellSize),
    outline: hall.outline?.map(([x, y]) => [length(x), length(y)]) ?? null,
    obstacles: boxes(hall.obstacles),
    columns: boxes(hall.columns),
    aisles: boxes(hall.aisles),
    fixed: boxes(hall.fixed),
    docks: hall.docks.map((dock) => ({ ...dock, x: length(dock.x), y: length(dock.y) })),
    background: hall.background && { ...hall.background, box: scaledBox(hall.background.box, factor) },
    origin: hall.origin && { ...hall.origin, scale: hall.origin.scale / factor },
  };
}

export const pointInWords = ({ x, y }: Point) => `(${formatMeasure(x)}, ${formatMeasure(y)})`;

/** Refuses what can't be a hall. What merely makes layouts fail, such as a dock off the aisles, may be saved. */
export function checkHall(hall: Hall): void {
  const refuse = (message: string): never => {
    throw new UserError("invalid", message);
  };
  const size = `${formatMeasure(hall.width)} by ${formatMeasure(hall.height)} ${hall.unit}`;
  const isInside = ({ x, y }: Point) =>
    x >= -SLACK && y >= -SLACK && x <= hall.width + SLACK && y <= hall.height + SLACK;

  const corners = hall.outline?.map(([x, y]) => ({ x, y })) ?? [];
  corners.forEach((corner, index) => {
    const before = corners.at(index - 1)!;
    if (!isInside(corner))
      refuse(`The outline's corner at ${pointInWords(corner)} lies outside the hall's ${size}.`);
    if (Math.abs(corner.x - before.x) > SLACK && Math.abs(corner.y - before.y) > SLACK)
      refuse(
        `The wall from ${pointInWords(before)} to ${pointInWords(corner)} is slanted. Let the outline step along inside it.`,
      );
  });
  if (hall.outline && boxesIn([hall.outline]).length === 0) refuse("The outline encloses no floor.");

  const parts = { obstacle: hall.obstacles, aisle: hall.aisles, column: hall.columns };
  for (const [what, boxes] of Object.entries({ ...parts, "fixed department": hall.fixed })) {
    // A column may stand in a wall, and so half outside.
    const outside = boxes.find(
      (box) => rightOf(box) < 0 || bottomOf(box) < 0 || box.x > hall.width || box.y > hall.height,
    );
    if (outside) refuse(`The ${what} at ${pointInWords(outside)} lies outside the hall's ${size}.`);
  }
  hall.docks.forEach((dock, index) => {
    if (dock.name.trim() === "") refuse(`The dock at ${pointInWords(dock)} needs a name.`);
    if (!isInside(dock)) refuse(`The dock ${quote(dock.name)} lies outside the hall's ${size}.`);
    const isTwin = ({ code, name }: typeof dock) =>
      code === dock.code || nameKey(name) === nameKey(dock.name);
    if (hall.docks.findIndex(isTwin) < index) refuse(`Two docks are called ${quote(dock.name)}.`);
  });
}

/** The hall in whole cells, for what works on a grid. */
interface HallCells extends Pick<Hall, "cellSize" | "unit"> {
  rows: number;
  columns: number;
  /** The row and column, from 0, of each cell that has any part in the yard, an obstacle or an aisle. */
  blocked: [row: number, column: number][];
}

export function cellsOf(hall: Hall): HallCells {
  const { cellSize, unit } = hall;
  const slack = Math.min(SLACK / cellSize, 0.01);
  const [first, last] = [
    (length: number) => Math.max(0, Math.floor(length / cellSize + slack)),
    (length: number) => Math.ceil(length / cellSize - slack),
  ];
  const [rows, columns] = [Math.max(1, last(hall.height)), Math.max(1, last(hall.width))];
  if (rows > LIMITS.gridRows || columns > LIMITS.gridColumns) {
    throw new UserError(
      "invalid",
      `The hall is ${columns} by ${rows} cells, and a grid may have ${LIMITS.gridColumns} each way. Give it larger cells under Plant.`,
    );
  }
  const closed = new Uint8Array(rows * columns);
  const grid = { x: 0, y: 0, width: columns * cellSize, height: rows * cellSize };
  for (const box of without([grid], usableFloor(hall))) {
    for (let row = first(box.y); row < Math.min(rows, last(bottomOf(box))); row++)
      closed.fill(1, row * columns + first(box.x), row * columns + Math.min(columns, last(rightOf(box))));
  }
  const blocked = [...closed.keys()]
    .filter((cell) => closed[cell])
    .map((cell): [number, number] => [Math.floor(cell / columns), cell % columns]);
  return { rows, columns, cellSize, unit, blocked };
}
