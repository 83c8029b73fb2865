import { LIMITS } from "@/lib/common/limits";
import { count, formatMeasure, listOf, namesOf } from "@/lib/common/wording";
import type { LocationFields } from "@/lib/record/generators/problem";
import type { PlantProblem } from "@/lib/record/generators/run";
import type { GridChoice } from "@/lib/record/generators/set-ups";
import type { Box, Hall } from "@/lib/record/hall";
import { bottomOf, rightOf, scaledBox, SLACK } from "../../hall/boxes";
import { wholeBox, yardOf } from "../../hall/hall";
import { centroidOf, fixedPlaces } from "../../hall/placement";
import { type GeneratorInputs, MissingInput } from "../set-up-rules";
import { MOST_LOCATIONS } from "./location-grid";

/**
 * The hall as equal locations, off its obstacles, aisles and yard. A fixed department keeps its true place if the grid
 * has room for the others around it, and else takes the nearest location.
 */
export function equalLocations(
  { plant: { hall, departments }, setUps }: GeneratorInputs,
  generator: "goals" | "trade-offs" | "keep-apart",
): Omit<PlantProblem, "problem"> & { grid: LocationFields } {
  const places = fixedPlaces(hall);
  const held = departments.filter(({ code }) => places.has(code));
  const closed = [...yardOf(hall), ...hall.obstacles, ...hall.aisles];
  const choice = setUps[generator].grid;
  const around =
    held.length > 0 &&
    locationsIn(hall, [...closed, ...hall.fixed], departments.length - held.length, choice);
  const isExact =
    !!around &&
    typeof around !== "string" &&
    around.blocked.length >= held.length &&
    around.open.length + held.length <= MOST_LOCATIONS;
  const locations = isExact ? around : locationsIn(hall, closed, departments.length, choice);
  if (typeof locations === "string")
    throw new MissingInput(locations, choice === "fit" ? "plant" : generator);
  const { rows, columns } = locations;
  const [width, depth] = [hall.width / columns, hall.height / rows];

  const left = [...(isExact ? locations.blocked : locations.open)];
  const fixed = held.map(({ code, name }) => {
    const { x, y } = centroidOf(places.get(code)!);
    const away = ({ row, column }: Location) =>
      Math.hypot((column - 0.5) * width - x, (row - 0.5) * depth - y);
    return { department: name, ...left.sort((a, b) => away(a) - away(b)).shift()! };
  });
  const blocked = isExact ? left : locations.blocked;
  const unplaced = departments.filter(({ code, fixed }) => fixed && !places.has(code));
  const size = [width, depth].map((side) => `${formatMeasure(Number(side.toPrecision(3)))} ${hall.unit}`);

  const inCells = <Given extends Box>(box: Given) => scaledBox(box, 1 / hall.cellSize);
  const inner = inCells(wholeBox(hall));
  return {
    grid: {
      departments: namesOf(departments),
      rows,
      columns,
      cellSize: width,
      cellHeight: depth,
      fixed,
      blocked,
    },
    frame: {
      width: inner.width,
      height: inner.height,
      inner,
      fixed: isExact ? hall.fixed.map(inCells) : undefined,
    },
    settings: [`${rows} by ${columns} equal locations`, ...held.map(({ name }) => `${name} fixed`)],
    notices: [
      `Areas are ignored: the hall is cut into ${rows} by ${columns} equal locations, each ${size.join(" by ")}.`,
      blocked.length > 0 &&
        `Floor that departments can't have keeps ${count(blocked.length, "location")} empty.`,
      held.length > 0 &&
        `${isExact ? "Held in place" : "Held in the nearest location"}: ${listOf(namesOf(held))}.`,
      unplaced.length > 0 &&
        `Fixed, but with no place in the hall yet, and so free to move: ${listOf(namesOf(unplaced))}.`,
    ].filter((notice) => typeof notice === "string"),
  };
}

/** Rows and columns count from 1. */
interface Location {
  row: number;
  column: number;
}

/** Equal locations that together cover the hall. */
interface Locations {
  rows: number;
  columns: number;
  open: Location[];
  /** Those that hold any closed floor. */
  blocked: Location[];
}

/** The lead's grid, or the one that uses most of the floor with the squarest locations; or else why there is none. */
function locationsIn(hall: Hall, closed: Box[], departments: number, choice: GridChoice): Locations | string {
  if (typeof choice === "object") {
    const given = divide(hall, closed, choice.rows, choice.columns);
    const has = `A grid of ${choice.rows} by ${choice.columns} has ${count(given.open.length, "usable location")}`;
    if (given.open.length < departments) return `${has}, for ${departments} departments.`;
    return given.open.length > MOST_LOCATIONS ? `${has}. Keep to ${MOST_LOCATIONS}.` : given;
  }

  const upright = hall.height > hall.width;
  const fitting: Locations[] = [];
  for (let across = 1; across <= (choice === "line" ? 1 : 30); across++) {
    const longest = Math.min(LIMITS.gridColumns, (2 * MOST_LOCATIONS) / across);
    for (let along = Math.max(1, Math.ceil(departments / across)); along <= longest; along++) {
      const grid = upright ? divide(hall, closed, along, across) : divide(hall, closed, across, along);
      if (grid.open.length < departments) continue;
      if (grid.open.length <= MOST_LOCATIONS) fitting.push(grid);
      break;
    }
  }
  const fault = ({ rows, columns }: Locations) =>
    2 * (1 - departments / (rows * columns)) +
    Math.abs(Math.log((hall.width / columns) * (rows / hall.height)));
  return (
    fitting.sort((a, b) => fault(a) - fault(b))[0] ??
    `No ${choice === "line" ? "line" : "grid"} of ${departments} equal locations fits around the floor that departments can't have.`
  );
}

function divide(hall: Hall, closed: Box[], rows: number, columns: number): Locations {
  const isClosed = new Uint8Array(rows * columns);
  const span = (start: number, end: number, lines: number, length: number) =>
    [
      Math.max(0, Math.floor(((start + SLACK) * lines) / length)),
      Math.min(lines, Math.ceil(((end - SLACK) * lines) / length)),
    ] as const;
  for (const box of closed) {
    const [top, bottom] = span(box.y, bottomOf(box), rows, hall.height);
    const [left, right] = span(box.x, rightOf(box), columns, hall.width);
    for (let row = top; row < bottom && left < right; row++)
      isClosed.fill(1, row * columns + left, row * columns + right);
  }
  const locations: Locations = { rows, columns, open: [], blocked: [] };
  isClosed.forEach((closes, at) =>
    (closes ? locations.blocked : locations.open).push({
      row: Math.floor(at / columns) + 1,
      column: (at % columns) + 1,
    }),
  );
  return locations;
}
