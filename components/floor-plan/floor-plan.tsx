import { clsx } from "clsx";
import type { MouseEvent, ReactNode } from "react";
import { formatAmount } from "@/lib/common/wording";
import { placeInWords } from "@/lib/layout/drawing/labels";
import type { Drawing } from "@/lib/layout/drawing/outlines";
import {
  type Lettering,
  type Paint,
  PARTS,
  type PlanView,
  type Scene,
  type SceneLabel,
  sceneOf,
  type ScenePart,
} from "@/lib/layout/drawing/scene";
import type { Point } from "@/lib/record/hall";
import { Swatch, tint } from "../ui/tint";

interface FloorPlanProps extends PlanView {
  name: string;
  /** A CSS length. A tall plan narrows to keep its scale. */
  maxHeight?: string;
  /** Anything that should stand at a point of the plan, in real units, and keep its size. */
  markers?: (Point & { key: string; content: ReactNode })[];
  /** Called with the place of a click or a tap, in real units. */
  onTap?: (at: Point) => void;
  /** SVG over the hall, in real units: a drawing to trace, and then all else. */
  tracing?: ReactNode;
  children?: ReactNode;
}

/** A plan is lettered twice, and its own width decides which shows: from 32rem on, smaller type can be read. */
const SMALLEST_WHEN_WIDE = 1.7;
const [IF_NARROW, IF_WIDE] = ["@lg:hidden!", "@max-lg:hidden!"];

interface Lettered {
  scene: Scene;
  narrow: Lettering;
  wide: Lettering;
}

export function FloorPlan({ maxHeight = "22rem", ...props }: FloorPlanProps) {
  const scene = sceneOf(props);
  const { width, height } = scene.frame;
  const [narrow, wide] = [scene.lettering(), scene.lettering(SMALLEST_WHEN_WIDE)];
  return (
    <div className="@container mx-auto w-full" style={{ maxWidth: `calc(${maxHeight} * ${width / height})` }}>
      <Plan {...props} {...{ scene, narrow, wide }} />
      <Legend {...{ scene, narrow, wide }} />
    </div>
  );
}

const colourOf = (paint?: Paint) =>
  paint === undefined ? "none" : typeof paint === "number" ? tint(paint) : `var(--color-${paint})`;

/** Labels are HTML over the SVG, so that they keep a readable size while the plan scales. */
function Plan({
  name,
  scene,
  narrow,
  wide,
  flows,
  markers,
  onTap,
  tracing,
  children,
}: FloorPlanProps & Lettered) {
  const { frame, marks } = scene;
  const isIn = ({ labels }: Lettering, label: SceneLabel) =>
    labels.some(
      ({ x, y, size, upright }) =>
        x === label.x && y === label.y && size === label.size && upright === label.upright,
    );
  const labels = [
    ...narrow.labels.map((label) => ({ ...label, when: isIn(wide, label) ? "" : IF_NARROW })),
    ...wide.labels.flatMap((label) => (isIn(narrow, label) ? [] : { ...label, when: IF_WIDE })),
  ];
  const placeOf = ({ x, y }: Point) => ({
    left: `${(100 * (x - frame.x)) / frame.width}%`,
    top: `${(100 * (y - frame.y)) / frame.height}%`,
  });
  function tap({ clientX, clientY, currentTarget }: MouseEvent) {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    onTap?.({
      x: frame.x + (frame.width * (clientX - left)) / width,
      y: frame.y + (frame.height * (clientY - top)) / height,
    });
  }

  return (
    <div className="relative select-none" style={{ aspectRatio: `${frame.width} / ${frame.height}` }}>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions, jsx-a11y/click-events-have-key-events -- whoever takes taps offers a way by keyboard too */}
      <svg
        role="img"
        aria-label={`Floor plan of ${name}: ${wide.labels.map((label) => `${label.name}, ${placeInWords(label, frame)}`).join("; ")}`}
        viewBox={`${frame.x} ${frame.y} ${frame.width} ${frame.height}`}
        className={clsx("absolute size-full overflow-visible", onTap && "cursor-crosshair")}
        onClick={onTap && tap}
      >
        <g fillRule="evenodd" className="*:[vector-effect:non-scaling-stroke]">
          {marks.map(({ path, fill, stroke, line, opacity }, at) => (
            <path
              key={at}
              d={path}
              opacity={opacity}
              strokeWidth={line}
              style={{ fill: colourOf(fill), stroke: colourOf(stroke) }}
            />
          ))}
        </g>
        {tracing}
        {children}
      </svg>
      {labels.map((label, at) => (
        <span
          key={at}
          aria-hidden
          className={clsx(
            "pointer-events-none absolute -translate-1/2 rounded-sm px-0.5 text-center leading-[1.15] whitespace-pre",
            label.position !== undefined && "font-medium",
            label.position !== undefined && flows?.length && "bg-surface",
            label.when,
            !label.upright && "-rotate-90",
          )}
          style={{
            ...placeOf(label),
            fontSize: `min(${label.size.toFixed(2)}cqw, clamp(0.75rem, ${label.position === undefined ? 1.6 : 2}cqw, 1.125rem))`,
          }}
        >
          {label.lines.join("\n")}
        </span>
      ))}
      {markers?.map(({ key, content, ...point }) => (
        <div key={key} className="absolute -translate-1/2" style={placeOf(point)}>
          {content}
        </div>
      ))}
    </div>
  );
}

const SAMPLES: Record<ScenePart, string> = {
  aisle: "size-3 border bg-aisle",
  obstacle: "size-3 bg-edge/55",
  fixed:
    "size-3 border border-edge bg-[repeating-linear-gradient(135deg,var(--color-edge)_0_1px,transparent_0_4px)]",
  dock: "size-2 rotate-45 bg-ink",
  column: "size-1.5 bg-muted",
  flow: "h-1.5 w-4 bg-accent/70",
};

/** A thumbnail has room only for its scale. */
function Legend({ scene: { frame, scaleBar, parts }, narrow, wide }: Lettered) {
  return (
    <div className="text-xs text-muted *:mt-2">
      {scaleBar && (
        <div className="flex items-end gap-2 leading-none">
          <span
            className="h-2 border-x-2 border-b-2 border-muted"
            style={{ width: `${(100 * scaleBar.length) / frame.width}%` }}
          />
          {scaleBar.length} {scaleBar.unit}
        </div>
      )}
      <ul className="flex flex-wrap gap-x-3 gap-y-1 *:flex *:items-center *:gap-1.5 empty:hidden @max-[13rem]:hidden">
        {parts.map((part) => (
          <li key={part}>
            <span className={SAMPLES[part]} /> {PARTS[part]}
          </li>
        ))}
        {narrow.abbreviations.map(({ code, name, position }) => (
          <li
            key={code}
            className={wide.abbreviations.some((other) => other.code === code) ? undefined : IF_NARROW}
          >
            {position === undefined ? `${code}:` : <Swatch position={position}>{code}</Swatch>} {name}
          </li>
        ))}
      </ul>
    </div>
  );
}

export function Picture({
  name,
  url,
  maxHeight = "22rem",
}: {
  name: string;
  url: string;
  maxHeight?: string;
}) {
  return <img src={url} alt={`Drawing of ${name}`} className="w-full object-contain" style={{ maxHeight }} />;
}

interface FigureProps extends Omit<FloorPlanProps, "drawing"> {
  drawing: Drawing | null;
  picture: string | null;
}

/** A layout's floor plan, or else its picture. */
export function Figure({ drawing, picture, ...props }: FigureProps) {
  if (drawing) return <FloorPlan drawing={drawing} {...props} />;
  return picture && <Picture url={picture} name={props.name} maxHeight={props.maxHeight} />;
}

interface MeasureListProps {
  measures: { name: string; value: number | null; unit?: string }[];
  /** One a line, to compare with the card beside it. */
  stacked?: boolean;
}

export function MeasureList({ measures, stacked }: MeasureListProps) {
  if (measures.length === 0) return null;
  return (
    <dl className={clsx("flex gap-x-5 gap-y-1 text-sm", stacked ? "flex-col" : "flex-wrap justify-center")}>
      {measures.map(({ name, value, unit }) => (
        <div key={name} className="flex justify-between gap-1.5">
          <dt className="text-muted">{name}</dt>
          <dd className="font-medium tabular-nums">{value === null ? "–" : formatAmount(value, unit)}</dd>
        </div>
      ))}
    </dl>
  );
}
