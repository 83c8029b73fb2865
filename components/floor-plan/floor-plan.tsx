import { clsx } from "clsx";
import type { Drawing } from "@/lib/layout/drawing";
import type { Department } from "@/lib/workflow/layouts/internal/departments";
import { Swatch, tint } from "../ui/tint";
import { fitLabel, placeInWords } from "@/lib/layout/labels";

interface Props {
  name: string;
  drawing: Drawing;
  departments: Department[];
  /** A CSS length. A tall plan narrows to keep its scale. */
  maxHeight?: string;
}

export function FloorPlan(props: Props) {
  return (
    <div className="w-full">
      <Plan {...props} />
      <Legend {...props} />
    </div>
  );
}

/** Labels are HTML over the SVG, so that they keep a readable size while the plan scales. */
function Plan({ name, drawing, departments, maxHeight = "22rem" }: Props) {
  const { width, height } = drawing;
  const shapes = drawing.shapes.map((shape) => ({
    name: shape.code,
    position: 0,
    ...departments.find(({ code }) => code === shape.code),
    ...shape,
  }));
  const places = shapes.map((shape) => `${shape.name}, ${placeInWords(shape.labelBox, drawing)}`);

  return (
    <div
      role="img"
      aria-label={`Floor plan of ${name}: ${places.join("; ")}`}
      className="@container relative mx-auto w-full select-none"
      style={{ aspectRatio: `${width} / ${height}`, maxWidth: `calc(${maxHeight} * ${width / height})` }}
    >
      <svg viewBox={`0 0 ${width} ${height}`} className="absolute size-full overflow-visible">
        <rect width={width} height={height} className="fill-sunken" />
        {shapes.map(({ code, path, position }) => (
          <path
            key={code}
            d={path}
            fillRule="evenodd"
            vectorEffect="non-scaling-stroke"
            className="stroke-ink/60"
            style={{ fill: tint(position) }}
          />
        ))}
        <rect
          width={width}
          height={height}
          vectorEffect="non-scaling-stroke"
          className="fill-none stroke-muted stroke-2"
        />
      </svg>
      {shapes.map(({ code, name, labelBox: box }) => {
        const { lines, size, upright } = fitLabel(name, code, box, drawing);
        return (
          <span
            key={code}
            title={name}
            className={clsx(
              "absolute -translate-1/2 text-center leading-[1.15] font-medium whitespace-pre",
              !upright && "-rotate-90",
            )}
            style={{
              left: `${(100 * (box.x + box.width / 2)) / width}%`,
              top: `${(100 * (box.y + box.height / 2)) / height}%`,
              fontSize: `min(${size.toFixed(2)}cqw, clamp(0.75rem, 2.4cqw, 1.125rem))`,
            }}
          >
            {lines.join("\n")}
          </span>
        );
      })}
    </div>
  );
}

/** Spells out the codes of departments too small to carry their names. */
function Legend({ drawing, departments }: Pick<Props, "drawing" | "departments">) {
  const abbreviated = departments.filter(({ code, name }) => {
    const shape = drawing.shapes.find((shape) => shape.code === code);
    return shape && fitLabel(name, code, shape.labelBox, drawing).lines.join(" ") !== name;
  });
  if (abbreviated.length === 0) return null;
  return (
    <ul className="mt-3 flex flex-wrap justify-center gap-x-4 gap-y-1 text-xs text-muted">
      {abbreviated.map(({ code, name, position }) => (
        <li key={code} className="flex items-center gap-1.5">
          <Swatch position={position}>{code}</Swatch> {name}
        </li>
      ))}
    </ul>
  );
}
