import { roundOff } from "@/lib/common/numbers";
import { formatMeasure, listOf } from "@/lib/common/wording";
import type { FloorPlan } from "@/lib/record/floor-plan";
import type { Plant } from "@/lib/record/plant";
import { pricedFlows } from "../hall/handling";
import { placementOf } from "../hall/placement";
import { placeNames } from "../plant/lookups";
import { footprintsOf } from "./footprints";
import { splitDepartments } from "./grid";
import { wholeCells } from "./whole-cells";

/** Where a floor plan and the plant disagree, as sentences, short of breaking a rule of the hall. */
export function planWarnings(plan: FloorPlan, plant: Plant): string[] {
  const nameOf = placeNames(plant);
  const inUnits = (area: number) => `${formatMeasure(area)} ${plant.hall.unit}²`;
  const listed = new Set(plant.departments.map(({ code }) => code));
  const report = areaReport(plan, plant);

  const absent = report.filter(({ pieces }) => pieces === 0);
  const missing = absent.filter(({ required }) => required === null).map(({ code }) => nameOf(code));
  const unlisted = report.filter(({ code }) => listed.size > 0 && !listed.has(code)).map(({ code }) => code);
  const cutOff = pricedFlows(placementOf(plan, plant.hall), plant)
    .filter(
      ({ from, to, distance }) =>
        distance === null && !absent.some(({ code }) => code === from || code === to),
    )
    .map(({ from, to }) => `from ${nameOf(from)} to ${nameOf(to)}`);
  return [
    ...notIn("the floor plan", missing),
    ...notIn("the department list", unlisted),
    ...report.flatMap(({ code, area, required, cellsOff }) =>
      required !== null && cellsOff > 0
        ? `${nameOf(code)} has ${inUnits(area)}, and the department list asks for ${inUnits(required)}.`
        : [],
    ),
    ...(cutOff.length > 0
      ? [`The handling cost has no value: no way on the aisles leads ${listOf(cutOff)}.`]
      : []),
  ];
}

function notIn(place: string, names: string[]): string[] {
  return names.length > 0 ? [`${listOf(names)} ${names.length === 1 ? "is" : "are"} not in ${place}.`] : [];
}

interface DepartmentArea {
  code: string;
  /** In square units, as `required` is. */
  area: number;
  required: number | null;
  /** Whole cells too many (above 0) or too few, against the required area rounded to cells. */
  cellsOff: number;
  /** 0 if the department is not in the plan. */
  pieces: number;
}

/** The plant's departments in their order, and then any others that the plan has. */
export function areaReport(plan: FloorPlan, { hall, departments }: Plant): DepartmentArea[] {
  const footprints = footprintsOf(plan);
  const split = splitDepartments(plan.grid);
  const requiredAreas = new Map(departments.map(({ code, area }) => [code, area]));

  return [...new Set([...requiredAreas.keys(), ...footprints.keys()])].map((code) => {
    const cells = footprints.get(code)?.area ?? 0;
    const required = requiredAreas.get(code) ?? null;
    return {
      code,
      area: roundOff(cells * hall.cellSize ** 2),
      required,
      cellsOff: required === null ? 0 : wholeCells(cells, 1) - wholeCells(required, hall.cellSize),
      pieces: split.get(code) ?? (footprints.has(code) ? 1 : 0),
    };
  });
}
