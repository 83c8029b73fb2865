import type { LegendEntry } from "@/lib/record/fields";
import type { Box, Dock, Hall, Point } from "@/lib/record/hall";
import {
  bottomOf,
  boundsOf,
  boxesIn,
  cornersOf,
  type Loop,
  middleOf,
  rightOf,
  scaledBox,
} from "../hall/boxes";
import type { FlowLine } from "../hall/flow-lines";
import { fitLabel, scaleBarLength } from "./labels";
import { type Drawing, outlineLoops } from "./outlines";

/** What a plan shows. */
export interface PlanView {
  drawing: Drawing;
  departments: LegendEntry[];
  /** Null where nobody has described it. The plan then has no scale, and its units are cells. */
  hall: Hall | null;
  flows?: FlowLine[];
  /** The trips of the widest band, for plans that stand side by side. By default its own most. */
  mostTrips?: number;
  /** These departments are outlined, and the others dimmed. */
  marked?: string[];
  /** These are outlined as breaking a rule. */
  atFault?: string[];
}

/** One of the theme's colours, or a department's by its position. */
export type Paint = "ink" | "muted" | "edge" | "surface" | "sunken" | "aisle" | "accent" | "bad" | number;

export interface SceneMark {
  /** For the even-odd fill rule. */
  path: string;
  fill?: Paint;
  stroke?: Paint;
  /** The stroke's width in pixels of a screen, whatever the plan's size. */
  line?: number;
  opacity?: number;
}

export interface SceneLabel extends Point {
  name: string;
  lines: string[];
  /** The largest type that fits, in hundredths of the frame's width. */
  size: number;
  /** If not, it reads from the bottom up. */
  upright: boolean;
  /** A department's. The hall's own parts have none, and quieter type. */
  position?: number;
}

export interface Lettering {
  labels: SceneLabel[];
  /** Spells out the labels that had room only for a code. */
  abbreviations: { code: string; name: string; position?: number }[];
}

/** A plan as marks and labels in real units, from the back to the front. Pages, the PDF and pictures all paint it. */
export interface Scene {
  /** All that is drawn. It has a margin where docks are named outside the walls. */
  frame: Box;
  marks: SceneMark[];
  /** `smallest` is the least type that can be read, in hundredths of the frame's width. By default, a phone's. */
  lettering: (smallest?: number) => Lettering;
  /** Which of the hall's parts it shows. */
  parts: ScenePart[];
  scaleBar: { length: number; unit: string } | null;
}

export const PARTS = {
  aisle: "Aisle",
  obstacle: "Obstacle",
  fixed: "Fixed",
  dock: "Dock",
  column: "Column",
  flow: "Flows, as wide as their trips",
};
export type ScenePart = keyof typeof PARTS;

export function sceneOf(view: PlanView): Scene {
  const { drawing, hall, flows = [], marked = [], atFault = [] } = view;
  const cellSize = hall?.cellSize ?? 1;
  const { obstacles = [], columns = [], fixed = [], docks = [] } = hall ?? {};
  const aisles = drawing.aisles?.map((box) => scaledBox(box, cellSize)) ?? hall?.aisles ?? [];
  const { walls, extent } = wallsOf(view);
  /** A hundredth of the plan's longer side. */
  const step = Math.max(extent.width, extent.height) / 100;
  const signs = docks.map((dock) => signOf(dock, docks, walls, step));
  const frame = boundsOf([extent, ...signs.map(({ box }) => box)]);

  const shapes = drawing.shapes.map((shape) => ({
    name: shape.code,
    position: 0,
    ...view.departments.find(({ code }) => code === shape.code),
    code: shape.code,
    box: scaledBox(shape.labelBox, cellSize),
    path: pathOf(outlineLoops(shape).map((loop) => loop.map(([x, y]) => [x * cellSize, y * cellSize]))),
  }));
  const pathOfThose = (holds: (code: string) => boolean) =>
    shapes.flatMap(({ code, path }) => (holds(code) ? path : [])).join("");
  const boxes = (given: Box[]) => pathOf(given.map(cornersOf));

  const marks: SceneMark[] = [
    { path: pathOf([walls]), fill: "sunken" },
    ...aisles.map((box): SceneMark => ({ path: boxes([box]), fill: "aisle" })),
    ...shapes.map(({ path, position }): SceneMark => ({ path, fill: position, stroke: "muted", line: 1 })),
    // Over the departments, so that one that covers an obstacle or an aisle is seen to.
    { path: boxes(obstacles), fill: "edge", opacity: 0.55 },
    { path: hatching(fixed, 2 * step), stroke: "ink", line: 1, opacity: 0.22 },
    {
      path: marked.length > 0 ? pathOfThose((code) => !marked.includes(code)) : "",
      fill: "surface",
      opacity: 0.6,
    },
    { path: boxes(columns.map((box) => atLeast(box, 0.7 * step))), fill: "muted" },
    { path: pathOf([walls]), stroke: "ink", line: 2.5 },
    { path: pathOfThose((code) => marked.includes(code)), stroke: "ink", line: 2.5 },
    { path: pathOfThose((code) => atFault.includes(code)), stroke: "bad", line: 3 },
    ...flowMarks(flows, step, aisles, view.mostTrips),
    { path: pathOf(docks.map((dock) => diamond(dock, 1.5 * step))), fill: "ink", stroke: "surface", line: 1 },
  ];

  const named: { name: string; code: string; box: Box; position?: number }[] = [
    ...shapes,
    ...signs,
    ...obstacles.filter(({ name }) => name).map((box) => ({ ...box, code: "", box })),
  ];
  function lettering(smallest?: number): Lettering {
    const labelled = named.map(({ name, code, box, position }) => ({
      ...middleOf(box),
      ...fitLabel(name, code, box, frame, smallest),
      name,
      code,
      position,
    }));
    return {
      labels: labelled.filter(({ lines }) => lines.join("") !== ""),
      abbreviations: labelled.filter(({ code, name, lines }) => code !== "" && lines.join(" ") !== name),
    };
  }
  const shown = { aisle: aisles, obstacle: obstacles, fixed, dock: docks, column: columns, flow: flows };
  return {
    frame,
    marks: marks.filter(({ path }) => path !== ""),
    lettering,
    parts: (Object.keys(PARTS) as ScenePart[]).filter((part) => shown[part].length > 0),
    scaleBar: hall && { length: scaleBarLength(frame.width), unit: hall.unit },
  };
}

/** A hall in which nothing is drawn yet takes each plan's own edge for its walls. */
function wallsOf({ drawing, hall }: PlanView): { walls: Loop; extent: Box } {
  const plan = scaledBox({ x: 0, y: 0, width: drawing.width, height: drawing.height }, hall?.cellSize ?? 1);
  const isDrawn =
    hall && [hall.outline ?? [], hall.obstacles, hall.aisles, hall.docks].some(({ length }) => length > 0);
  if (!isDrawn) return { walls: cornersOf(plan), extent: plan };
  const whole = { x: 0, y: 0, width: hall.width, height: hall.height };
  return { walls: hall.outline ?? cornersOf(whole), extent: boundsOf([plan, whole]) };
}

const short = (value: number) => Number(value.toPrecision(6));

function pathOf(loops: Loop[]): string {
  return loops.map((loop) => `M${loop.map(([x, y]) => `${short(x)} ${short(y)}`).join("L")}Z`).join("");
}

function atLeast(box: Box, side: number): Box {
  const [{ x, y }, width, height] = [middleOf(box), Math.max(box.width, side), Math.max(box.height, side)];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

const diamond = ({ x, y }: Point, reach: number): Loop => [
  [x - reach, y],
  [x, y - reach],
  [x + reach, y],
  [x, y + reach],
];

/** Lines on which x + y is a multiple of the gap, so that they run on from one box into the next. */
function hatching(boxes: Box[], gap: number): string {
  const lines: Loop[] = [];
  for (const box of boxes) {
    const last = Math.min(rightOf(box) + bottomOf(box), box.x + box.y + 200 * gap);
    for (let sum = Math.ceil((box.x + box.y) / gap) * gap; sum < last; sum += gap) {
      const ends = [Math.max(box.x, sum - bottomOf(box)), Math.min(rightOf(box), sum - box.y)];
      lines.push(ends.map((x) => [x, sum - x]));
    }
  }
  return pathOf(lines);
}

/** Where a dock's name goes: outside the wall that it is in, or else above it. It keeps clear of the next dock's. */
function signOf(dock: Dock, docks: Dock[], walls: Loop, step: number) {
  const floor = boxesIn([walls]);
  const isOutside = ([dx, dy]: [number, number]) => {
    const [x, y] = [dock.x + dx * step, dock.y + dy * step];
    return !floor.some((box) => x >= box.x && x <= rightOf(box) && y >= box.y && y <= bottomOf(box));
  };
  const sides: Loop = [
    [-1, 0],
    [1, 0],
    [0, -1],
    [0, 1],
  ];
  const [dx, dy] = sides.find(isOutside) ?? [0, -1];
  const gaps = docks.filter((other) => other !== dock).map(({ x, y }) => Math.hypot(x - dock.x, y - dock.y));
  const [along, across] = [Math.max(4 * step, Math.min(22 * step, ...gaps)), 4.4 * step];
  const [width, height] = dx === 0 ? [along, across] : [across, along];
  const out = 1.3 * step + across / 2;
  const box = { x: dock.x + dx * out - width / 2, y: dock.y + dy * out - height / 2, width, height };
  return { name: dock.name, code: `d${docks.indexOf(dock) + 1}`, box };
}

/** A band for each stretch, and on it an arrowhead where all its trips go one way. The widest fits an aisle. */
function flowMarks(flows: FlowLine[], step: number, aisles: Box[], mostTrips = 0): SceneMark[] {
  const most = flows.reduce((most, { trips }) => Math.max(most, trips), mostTrips);
  const narrowest = Math.min(...aisles.map(({ width, height }) => Math.min(width, height)));
  const widest = Math.max(1.5 * step, Math.min(aisles.length > 0 ? 3.6 * step : 2 * step, 0.85 * narrowest));
  const drawn = flows.map(({ from, to, trips, oneWay }) => {
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
    const at = (along: number, aside: number): Loop[number] => [
      from.x + dx * along - dy * aside,
      from.y + dy * along + dx * aside,
    ];
    const half = Math.max(0.12 * step, (widest * trips) / most / 2);
    const [middle, wing] = [length / 2, half + 0.6 * step];
    const hasArrow = oneWay && length > 4 * wing + 2 * step;
    const side = (sign: number): Loop => [
      at(0, sign * half),
      ...(hasArrow
        ? [
            at(middle - wing, sign * half),
            at(middle - wing, sign * wing),
            at(middle + 0.2 * step, sign * half),
          ]
        : []),
      at(length, sign * half),
    ];
    return pathOf([[...side(1), ...side(-1).reverse()]]);
  });
  return drawn.map((path) => ({ path, fill: "accent", opacity: 0.7 }));
}
