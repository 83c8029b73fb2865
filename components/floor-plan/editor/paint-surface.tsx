import { type KeyboardEvent, type PointerEvent, useId, useMemo, useRef, useState } from "react";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { gridLines } from "@/lib/layout/plan/footprints";
import type { LegendEntry } from "@/lib/record/fields";
import type { FloorPlan as Plan, Grid } from "@/lib/record/floor-plan";
import type { Hall } from "@/lib/record/hall";
import { FloorPlan } from "../floor-plan";
import { Zoom } from "../zoom";
import { ARROWS } from "./box-surface";

interface Props {
  label: string;
  plan: Plan;
  departments: LegendEntry[];
  hall: Hall;
  marked?: string[];
  atFault: string[];
  /** A stroke as it grows: every cell that the pointer or the cursor has been in. One cell starts a new stroke. */
  onStroke: (path: Spot[]) => void;
}

/** A floor plan that takes strokes, from a pointer or from the keyboard. */
export function PaintSurface({ label, plan, departments, hall, marked = [], atFault, onStroke }: Props) {
  const drawing = useMemo(() => drawPlan(plan), [plan]);
  const [xs, ys] = [gridLines(plan.columnWidths), gridLines(plan.rowHeights)];
  const [cursor, setCursor] = useState<Spot>([0, 0]);
  const path = useRef<Spot[]>([]);
  const surface = useRef<SVGRectElement>(null);
  const helpId = useId();

  const within = (row: number, column: number): Spot => [
    Math.max(0, Math.min(row, ys.length - 2)),
    Math.max(0, Math.min(column, xs.length - 2)),
  ];
  const box = ([row, column]: Spot) =>
    `M${xs[column]} ${ys[row]}H${xs[column + 1]}V${ys[row + 1]}H${xs[column]}Z`;

  function extend(spot: Spot) {
    if (path.current.at(-1)?.join() === spot.join()) return;
    path.current = [...path.current, spot];
    setCursor(spot);
    onStroke(path.current);
  }

  function spotAt({ clientX, clientY }: PointerEvent): Spot {
    const { left = 0, top = 0, width = 1, height = 1 } = surface.current?.getBoundingClientRect() ?? {};
    const [x, y] = [((clientX - left) / width) * drawing.width, ((clientY - top) / height) * drawing.height];
    return within(
      ys.findLastIndex((line) => line <= y),
      xs.findLastIndex((line) => line <= x),
    );
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = ARROWS[event.key];
    if (!step && event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    const next = step ? within(cursor[0] + step[1], cursor[1] + step[0]) : cursor;
    if (!step || !event.shiftKey) path.current = [];
    if (step && !event.shiftKey) return setCursor(next);
    if (path.current.length === 0) extend(cursor);
    extend(next);
    if (!step) path.current = [];
  }

  const owner = departments.find(({ code }) => code === plan.grid[cursor[0]]?.[cursor[1]]);
  const line = { vectorEffect: "non-scaling-stroke", pointerEvents: "none" } as const;
  return (
    <div className="space-y-1">
      <Zoom label="Zoomable plan">
        {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- an application handles its own keys */}
        <div
          role="application"
          aria-label={label}
          aria-describedby={helpId}
          // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- and so must take the focus
          tabIndex={0}
          className="group rounded-xs -outline-offset-2 [&_span]:pointer-events-none [&_svg]:touch-none"
          onKeyDown={onKeyDown}
          onKeyUp={({ key }) => key === "Shift" && (path.current = [])}
        >
          <FloorPlan
            name={label}
            drawing={drawing}
            departments={departments}
            hall={hall}
            marked={marked}
            atFault={atFault}
            maxHeight="calc(62svh * var(--zoom))"
          >
            <g transform={`scale(${hall.cellSize})`}>
              <path
                d={
                  xs.map((x) => `M${x} 0V${drawing.height}`).join("") +
                  ys.map((y) => `M0 ${y}H${drawing.width}`).join("")
                }
                className="stroke-ink/15"
                {...line}
              />
              <path
                d={box(cursor)}
                className="fill-none stroke-accent stroke-3 opacity-0 group-focus-visible:opacity-100"
                {...line}
              />
              <rect
                ref={surface}
                width={drawing.width}
                height={drawing.height}
                className="cursor-crosshair fill-transparent"
                onPointerDown={(event) => {
                  if (event.button !== 0) return;
                  event.currentTarget.setPointerCapture(event.pointerId);
                  path.current = [];
                  extend(spotAt(event));
                }}
                onPointerMove={(event) =>
                  event.currentTarget.hasPointerCapture(event.pointerId) && extend(spotAt(event))
                }
                onPointerUp={() => (path.current = [])}
              />
            </g>
          </FloorPlan>
        </div>
      </Zoom>
      <p className="text-xs text-muted">
        <span aria-live="polite" className="font-medium text-ink">
          Row {cursor[0] + 1}, column {cursor[1] + 1}: {owner?.name ?? "empty"}.
        </span>{" "}
        <span id={helpId}>
          By keyboard: the arrows move, Space marks a cell, and Shift with the arrows drags.
        </span>
      </p>
    </div>
  );
}

export type Spot = [row: number, column: number];

export function rectangleBetween([r1, c1]: Spot, [r2, c2]: Spot): Spot[] {
  const span = (a: number, b: number) =>
    Array.from({ length: Math.abs(a - b) + 1 }, (_, n) => Math.min(a, b) + n);
  return span(r1, r2).flatMap((row) => span(c1, c2).map((column): Spot => [row, column]));
}

/** A fast pointer skips cells between two of its events. */
export function lineBetween([r1, c1]: Spot, [r2, c2]: Spot): Spot[] {
  const steps = Math.max(Math.abs(r2 - r1), Math.abs(c2 - c1), 1);
  return Array.from({ length: steps + 1 }, (_, n) => [
    Math.round(r1 + ((r2 - r1) * n) / steps),
    Math.round(c1 + ((c2 - c1) * n) / steps),
  ]);
}

export function painted(grid: Grid, spots: Spot[], owner: string | null): Grid {
  const next = grid.map((row) => [...row]);
  for (const [row, column] of spots) {
    const cells = next[row];
    if (cells && column < cells.length) cells[column] = owner;
  }
  return next;
}
