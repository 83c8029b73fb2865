import { existsSync, readFileSync } from "node:fs";
import type { Grid } from "@/lib/record/floor-plan";
import { EMPTY_HALL, hallFromGrid } from "@/lib/record/hall";
import { EMPTY_PLANT, type Plant } from "@/lib/record/plant";

export const gridOf = (...rows: string[]): Grid =>
  rows.map((row) => [...row].map((cell) => (cell === "." ? null : cell)));

export const rowsOf = (grid: Grid | null) => grid?.map((row) => row.map((cell) => cell ?? ".").join(""));

/** `{ AB: 3 }` is 3 from A to B. */
export const chart = <Value>(cells: Record<string, Value>) =>
  Object.entries(cells).map(([[from = "", to = ""], value]) => ({ from, to, value }));

export const departments = (areas: Record<string, number | null>, fixed = "") =>
  Object.entries(areas).map(([code, area]) => ({
    code,
    name: `Shop ${code}`,
    area,
    fixed: fixed.includes(code),
    moveCost: null,
  }));

/** A hall of so many rows and columns, less the cells that are `blocked`. */
export const gridHall = (grid = {}) =>
  hallFromGrid.parse({ ...EMPTY_HALL, rows: 12, columns: 20, blocked: [], ...grid });

export function plantOf(parts: Partial<Plant>, grid = {}): Plant {
  return { ...EMPTY_PLANT, hall: gridHall(grid), ...parts };
}

interface WorkedExample {
  departments: string[];
  fixed?: string[];
  flows: number[][];
  steps: {
    exchange?: string[];
    grid: string[];
    cost: number;
    candidates: { pair: string[]; estimated_cost: number }[];
  }[];
}

export const WORKED_EXAMPLES = ["panneerselvam-5", "tompkins-8"];
export const NO_EXAMPLES =
  "The textbook examples are not ours to ship. Set OUTSIDE_DATA to a folder with craft/*.json.";

export function workedExample(name: string): WorkedExample | null {
  const folder = process.env.OUTSIDE_DATA;
  if (!folder || !existsSync(folder)) return null;
  return JSON.parse(readFileSync(`${folder}/craft/${name}.json`, "utf8")) as WorkedExample;
}
