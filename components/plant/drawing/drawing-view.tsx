import { clsx } from "clsx";
import { type PointerEvent, useEffect, useMemo, useRef, useState } from "react";
import { Zoom } from "@/components/floor-plan/zoom";
import { tint } from "@/components/ui/tint";
import type { DrawingRead, DrawnPart, Layer, TracedHall } from "@/lib/formats/drawings/drawing";
import { paintDrawing, viewOf } from "@/lib/formats/drawings/paint-drawing";
import { grown, holds, isInBox, longerSide } from "@/lib/formats/drawings/polygons";
import { wholeBox } from "@/lib/layout/hall/hall";
import type { Box, Point } from "@/lib/record/hall";
import { TRACING_PAPER } from "./background";
import type { Previewed } from "./import-drawing";
import type { Line } from "./known-length";

interface Props {
  drawing: Previewed;
  layers: Layer[];
  traced: (TracedHall & { scale: number }) | null;
  line?: Line;
  corner?: Point;
  selected?: DrawnPart;
  isPicking: boolean;
  /** In the drawing's coordinates, as is how far a pointer may miss by. */
  onClick: (point: Point, reach: number) => void;
}

/** In pixels: how far a pointer may miss a corner, and how far it must move to drag. */
const [REACH, DRAG] = [10, 5];

/** The drawing over what was made of it. Its lines are painted once for each zoom, so panning only scrolls. */
export function DrawingView({ drawing, layers, traced, line, corner, selected, isPicking, onClick }: Props) {
  const { box, image } = drawing;
  const view = useMemo(() => (image ? wholeBox(image) : viewOf({ box, layers })), [image, box, layers]);
  const press = useRef<{ x: number; y: number; isDrag: boolean }>(null);
  const viewBox = `${view.x} ${view.y} ${view.width} ${view.height}`;

  // A finger scrolls by itself.
  function drag({ currentTarget, clientX, clientY, buttons, pointerType }: PointerEvent) {
    const last = press.current;
    if (!last || buttons === 0 || pointerType !== "mouse") return;
    if (!last.isDrag && Math.hypot(clientX - last.x, clientY - last.y) < DRAG) return;
    currentTarget.closest("[role=group]")?.scrollBy(last.x - clientX, last.y - clientY);
    press.current = { x: clientX, y: clientY, isDrag: true };
  }

  function release({ currentTarget, clientX, clientY }: PointerEvent) {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const pixel = view.width / width;
    if (press.current?.isDrag === false)
      onClick({ x: view.x + (clientX - left) * pixel, y: view.y + (clientY - top) * pixel }, REACH * pixel);
    press.current = null;
  }

  return (
    <Zoom label="Zoomable drawing">
      <div
        className={clsx(
          "relative mx-auto bg-surface will-change-transform select-none *:absolute *:size-full",
          isPicking ? "cursor-crosshair" : "cursor-grab",
        )}
        style={{
          aspectRatio: view.width / view.height,
          maxWidth: `calc(70svh * var(--zoom) * ${view.width / view.height})`,
        }}
        onPointerDown={({ clientX, clientY }) => (press.current = { x: clientX, y: clientY, isDrag: false })}
        onPointerMove={drag}
        onPointerUp={release}
      >
        <svg viewBox={viewBox} role="img" aria-label="The drawing, with what is taken from it in colour">
          {traced && <Taken {...traced} />}
        </svg>
        {image ? <Picture image={image} /> : <Lines layers={layers} view={view} />}
        <svg
          viewBox={viewBox}
          aria-hidden
          className="overflow-visible fill-none **:[vector-effect:non-scaling-stroke]"
          strokeLinecap="round"
        >
          {selected && (
            <polygon
              points={selected.corners.join(" ")}
              className="fill-accent/20 stroke-accent"
              strokeWidth={3}
            />
          )}
          {corner && (
            <path d={crossAt(corner, longerSide(view) / 60)} className="stroke-accent" strokeWidth={3} />
          )}
          {line && (
            <g className="stroke-heat">
              <path d={`M${line[0].x} ${line[0].y}L${line[1].x} ${line[1].y}`} strokeWidth={4} />
              <path d={line.map(({ x, y }) => `M${x} ${y}h0`).join("")} strokeWidth={12} />
            </g>
          )}
        </svg>
      </div>
    </Zoom>
  );
}

const crossAt = ({ x, y }: Point, arm: number) => `M${x - arm} ${y}h${2 * arm}M${x} ${y - arm}v${2 * arm}`;
const pathOf = (boxes: Box[]) =>
  boxes.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`).join("");

function Taken({
  corner,
  scale,
  outline,
  aisles,
  obstacles,
  columns,
  docks,
  departments,
}: NonNullable<Props["traced"]>) {
  return (
    <g
      transform={`translate(${corner.x} ${corner.y}) scale(${scale})`}
      className="**:[vector-effect:non-scaling-stroke]"
    >
      {departments.map(({ name, boxes }, at) => (
        <path key={name} d={pathOf(boxes)} style={{ fill: tint(at) }} />
      ))}
      <path d={pathOf(aisles)} className="fill-warn-soft" />
      <path d={pathOf(obstacles)} className="fill-edge/60" />
      <path d={pathOf(columns)} className="fill-ink" />
      {outline && <polygon points={outline.join(" ")} className="fill-none stroke-accent" strokeWidth={4} />}
      <path
        d={docks.map(({ x, y }) => `M${x} ${y}h0`).join("")}
        className="stroke-good"
        strokeWidth={9}
        strokeLinecap="round"
      />
    </g>
  );
}

function Picture({ image }: { image: NonNullable<Previewed["image"]> }) {
  const element = useRef<HTMLImageElement>(null);
  useEffect(() => {
    const url = URL.createObjectURL(new Blob([image.bytes.slice()], { type: image.mediaType }));
    element.current?.setAttribute("src", url);
    return () => URL.revokeObjectURL(url);
  }, [image]);
  return <img ref={element} alt="" className={TRACING_PAPER} />;
}

/** Phones allow a canvas no more. */
const MOST_PIXELS = 16e6;
const STEPS_A_FRAME = 100;

function Lines({ layers, view }: { layers: Layer[]; view: Box }) {
  const element = useRef<HTMLCanvasElement>(null);
  const [shownWidth, setShownWidth] = useState(0);

  useEffect(() => {
    const watcher = new ResizeObserver(([entry]) => setShownWidth(Math.round(entry?.contentRect.width ?? 0)));
    if (element.current) watcher.observe(element.current);
    return () => watcher.disconnect();
  }, []);

  useEffect(() => {
    const canvas = element.current;
    const brush = canvas?.getContext("2d");
    if (!canvas || !brush || shownWidth === 0) return;
    const shape = view.width / view.height;
    canvas.width = Math.min(shownWidth * devicePixelRatio, Math.sqrt(MOST_PIXELS * shape), 16_000);
    canvas.height = Math.max(1, canvas.width / shape);
    const lineWidth = Math.max(0.8, (0.8 * canvas.width) / shownWidth);
    const painting = paintDrawing(brush, layers, {
      view,
      pixelsWide: canvas.width,
      lineWidth,
      fonts: "sans-serif",
    });
    canvas.ariaBusy = "true";
    let frame = requestAnimationFrame(function paint() {
      for (let step = 0; step < STEPS_A_FRAME; step++)
        if (painting.next().done) return void (canvas.ariaBusy = "false");
      frame = requestAnimationFrame(paint);
    });
    return () => cancelAnimationFrame(frame);
  }, [layers, view, shownWidth]);

  return <canvas ref={element} className="pointer-events-none dark:invert" />;
}

/** The nearest end or corner of a line, if one is in reach. A part's corners come first, since they are exact. */
export function nearestPoint({ parts }: DrawingRead, layers: Layer[], point: Point, reach: number): Point {
  let [nearest, least] = [point, reach];
  function consider(x: number, y: number, lead: number) {
    const away = Math.hypot(x - point.x, y - point.y) - lead;
    if (away < least) [nearest, least] = [{ x, y }, away];
  }
  const shown = new Set(layers.map(({ name }) => name));
  for (const { corners, layer, block } of parts)
    if (block === null && shown.has(layer)) corners.forEach(([x, y]) => consider(x, y, reach / 20));
  for (const { lines } of layers)
    for (let at = 0; at < lines.length; at += 2) consider(lines[at]!, lines[at + 1]!, 0);
  return nearest;
}

/** The smallest part around a point; or the next larger, if that one is chosen already. */
export function partAt(parts: DrawnPart[], point: Point, chosen?: DrawnPart): DrawnPart | undefined {
  const around = parts
    .filter((part) =>
      part.block === null ? holds(part, point) : isInBox(grown(part.box, longerSide(part.box) / 4), point),
    )
    .sort((a, b) => a.area - b.area);
  return around[around.findIndex((part) => part === chosen) + 1];
}
