import { invalidAt } from "@/lib/common/errors";
import { nameKey } from "@/lib/common/names";
import { listOf, quote } from "@/lib/common/wording";
import { readChart } from "@/lib/formats/charts/read-chart";
import {
  CAD_UNITS,
  type CadUnit,
  formatSize,
  hallInWords,
  unitOfScale,
} from "@/lib/formats/drawings/drawing";
import { guessRoles } from "@/lib/formats/drawings/guess-roles";
import { planOfLayout } from "@/lib/formats/drawings/into-hall";
import { readDrawing } from "@/lib/formats/drawings/read-drawing";
import { traceHall } from "@/lib/formats/drawings/trace-hall";
import { capWarnings, type Source } from "@/lib/formats/source";
import { boundsOf } from "@/lib/layout/hall/boxes";
import { pricedFlows, totalCost } from "@/lib/layout/hall/handling";
import { placementOf } from "@/lib/layout/hall/placement";
import { EMPTY_HALL } from "@/lib/record/hall";
import { EMPTY_PLANT, type Plant } from "@/lib/record/plant";
import { readingOf } from "../options";
import { readSource } from "../read-source";
import { costText, textTable } from "../text";
import type { RunOptions } from "./options";

export interface DrawingOptions extends RunOptions {
  unit?: CadUnit;
  layers?: string;
}

/** A DXF's hall and its layout in metres, with the roles that the import would propose. Names serve as codes. */
export async function drawingInputs(file: Source, options: DrawingOptions, isDistanceGiven: boolean) {
  const drawing = readDrawing({ ...file, ...readingOf(options) }, options.unit);
  const { unitsPerMetre: scale, reason } = drawing.scale;
  const shown = chosenLayers(file, drawing.layers, options.layers);
  const parts = drawing.parts.filter(({ layer }) => shown.get(layer) ?? options.layers === undefined);
  const traced = traceHall(drawing, { taken: guessRoles({ ...drawing, parts }, scale), unit: "m", scale });
  const notices = [...(drawing.scale.isGuess ? [`${reason} If not, name its unit with --unit.`] : [])];
  notices.push(...drawing.warnings, ...(traced?.warnings ?? []));

  const { corner, warnings, departments = [], ...hall } = traced ?? {};
  const facts = {
    drawing: {
      unit: unitOfScale(scale) ?? null,
      unitsPerMetre: scale,
      extents: drawing.extents,
      layers: [...shown].map(([name, isOn]) => ({ name, isOn })),
    },
    hall: traced && hall,
    departments,
  };
  const plant: Plant = { ...EMPTY_PLANT, rate: options.rate ?? null };
  if (!traced?.departments.length) {
    notices.push(
      "It has no closed outline with a label inside, and so no layout. The app can show it to trace on.",
    );
    return { layouts: [], notices, plant, facts, traced };
  }

  plant.hall = { ...EMPTY_HALL, ...hall, docks: traced.docks.map((dock) => ({ ...dock, code: dock.name })) };
  plant.distance = isDistanceGiven || traced.aisles.length === 0 ? options.distance : "aisles";
  if (options.flows !== undefined) {
    const source = { ...(await readSource(options.flows)), ...readingOf(options, "flows") };
    const places = [...departments, ...traced.docks].map(({ name }) => ({ code: name, name }));
    const chart = readChart(source, {
      departments: places,
      decimal: options.decimal,
      matches: options.match,
    });
    plant.flows = chart.pairs;
    notices.push(...chart.warnings);
  }
  const plan = planOfLayout(traced, plant, "m");
  const priced = pricedFlows(placementOf(plan, plant.hall), plant);
  const stuck = priced.filter(({ cost }) => cost === null);
  notices.push(
    ...capWarnings(stuck.map(({ from, to }) => `There is no way on the aisles from ${from} to ${to}.`)),
  );
  const layout = {
    name: drawing.exportedName ?? "Today",
    ...plan,
    reportedCost: null,
    cost: totalCost(priced),
  };
  return { layouts: [layout], notices, plant, facts, traced };
}

/** Whether each layer is read. */
function chosenLayers(file: Source, layers: { name: string; isOn: boolean }[], names?: string) {
  const wanted = names?.split(",").map(nameKey);
  const unknown = wanted?.find((key) => !layers.some(({ name }) => nameKey(name) === key));
  if (unknown !== undefined) {
    const known = listOf(
      layers.map(({ name }) => quote(name)),
      40,
    );
    throw invalidAt(file.name, `there is no layer ${quote(unknown)}. It has ${known}.`);
  }
  return new Map(layers.map(({ name, isOn }) => [name, wanted?.includes(nameKey(name)) ?? isOn]));
}

export function drawingText({
  facts,
  traced,
  layouts: [layout],
}: Awaited<ReturnType<typeof drawingInputs>>): string {
  const { extents, unit, layers } = facts.drawing;
  const size = `${formatSize(extents.width)} × ${formatSize(extents.height)} ${unit ? CAD_UNITS[unit].name : "units"}`;
  const names = listOf(
    layers.map(({ name, isOn }) => (isOn ? name : `${name} (off)`)),
    40,
  );
  const headings = ["Department", "x", "y", "Width", "Depth", "Area"];
  const rows = facts.departments.map(({ name, boxes, area }) => {
    const { x, y, width, height } = boundsOf(boxes);
    return [name, ...[x, y, width, height, area].map(formatSize)];
  });
  return [
    `A drawing of ${size}, with the layers ${names}.`,
    traced && hallInWords(traced, "m"),
    layout &&
      textTable(
        headings.map((heading, at) => ({ heading, align: at === 0 ? "left" : "right" })),
        rows,
      ),
    layout && layout.cost !== null && `Handling cost: ${costText(layout.cost)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}
