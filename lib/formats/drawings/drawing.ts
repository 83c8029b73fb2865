import { count, listOf } from "@/lib/common/wording";
import type { Box, Hall, Point } from "@/lib/record/hall";
import type { Matrix } from "./dxf/curves";
import type { Label } from "./dxf/text";
import type { Polygon } from "./polygons";

/** What a file gives to make a hall from. Lengths are the file's own, or pixels, with x to the right and y down. */
export interface DrawingRead {
  /** All that is worth showing. */
  box: Box;
  /** A picture has none. */
  layers: Layer[];
  parts: DrawnPart[];
  /** How many of its units seem to make a metre, and why. A picture doesn't say. */
  scale: { unitsPerMetre: number; reason: string; isGuess?: boolean } | null;
  /** From these coordinates to the CAD program's. */
  toCad: Matrix | null;
  /** Of the layout, in a file that Layout Jury exported. Such a file is taken exactly as it is. */
  exportedName: string | null;
  warnings: string[];
}

export interface Layer {
  name: string;
  /** Whether the CAD program showed it. */
  isOn: boolean;
  box: Box;
  /** Points as x, y. A pair of NaN ends each path, and in `fills` a second pair each shape. */
  lines: Float32Array;
  fills: Float32Array;
  labels: Label[];
}

/** A closed outline, or one copy of a block. */
export interface DrawnPart {
  /** Its place in the list, which is the same whenever the file is read. */
  id: number;
  layer: string;
  block: string | null;
  corners: Polygon;
  box: Box;
  area: number;
  /** A point inside an outline; where a block was put. */
  at: Point;
  /** From the labels inside it, or a block's attributes. The likeliest is first. */
  names: string[];
  /** In square metres, if a label inside gives one. */
  statedArea?: number;
}

export const ROLES = {
  hall: "The hall",
  department: "Department",
  fixed: "Fixed department",
  aisle: "Aisle",
  obstacle: "Obstacle",
  column: "Column",
  dock: "Dock",
  hole: "Hole in another",
  none: "Only drawn",
} as const;
export type Role = keyof typeof ROLES;

export interface TakenPart {
  id: number;
  role: Role;
  name: string;
}

/** `code` is the value of `$INSUNITS`. */
export const CAD_UNITS = {
  mm: { code: 4, name: "millimetres", perMetre: 1000 },
  cm: { code: 5, name: "centimetres", perMetre: 100 },
  dm: { code: 14, name: "decimetres", perMetre: 10 },
  m: { code: 6, name: "metres", perMetre: 1 },
  in: { code: 1, name: "inches", perMetre: 1 / 0.0254 },
  ft: { code: 2, name: "feet", perMetre: 1 / 0.3048 },
} as const;
export type CadUnit = keyof typeof CAD_UNITS;

export function unitOfScale(unitsPerMetre: number, within = 1e-9): CadUnit | undefined {
  return (Object.keys(CAD_UNITS) as CadUnit[]).find(
    (unit) => Math.abs(CAD_UNITS[unit].perMetre / unitsPerMetre - 1) <= within,
  );
}

/** In the hall's unit, from its top left corner. */
export interface TracedHall extends Pick<
  Hall,
  "width" | "height" | "outline" | "obstacles" | "columns" | "aisles"
> {
  /** Where that corner lies in the drawing. */
  corner: Point;
  docks: (Point & { name: string })[];
  departments: { name: string; boxes: Box[]; area: number; isFixed: boolean }[];
  warnings: string[];
}

export const formatSize = (value: number) => value.toLocaleString("en", { maximumFractionDigits: 2 });

export function hallInWords(traced: TracedHall, unit: Hall["unit"]): string {
  const { width, height, departments, aisles, obstacles, columns, docks } = traced;
  const lists = { department: departments, aisle: aisles, obstacle: obstacles, column: columns, dock: docks };
  const parts = Object.entries(lists).flatMap(([what, { length }]) =>
    length > 0 ? count(length, what) : [],
  );
  return `A hall of ${formatSize(width)} × ${formatSize(height)} ${unit}${parts.length > 0 ? `, with ${listOf(parts)}` : ""}.`;
}
