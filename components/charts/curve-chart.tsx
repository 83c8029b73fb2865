import { along, ChartFrame, roundAxis } from "./chart-frame";

export interface Curve {
  name: string;
  points: [x: number, y: number][];
}

/** Told apart by their dashes as well as their colours. */
const STROKES = [
  { className: "stroke-accent", strokeDasharray: undefined },
  { className: "stroke-heat", strokeDasharray: "6 4" },
  { className: "stroke-ink", strokeDasharray: "2 3" },
  { className: "stroke-good", strokeDasharray: "10 3 2 3" },
  { className: "stroke-bad", strokeDasharray: "14 4" },
  { className: "stroke-muted", strokeDasharray: "4 7" },
];

interface Props {
  label: string;
  xTitle: string;
  yTitle: string;
  curves: Curve[];
}

/** Lines whose heights run from 0 to 1, as memberships do. */
export function CurveChart({ label, xTitle, yTitle, curves }: Props) {
  const x = roundAxis(
    xTitle,
    curves.flatMap(({ points }) => points.map(([at]) => at)),
  );
  const y = roundAxis(yTitle, [0, 1]);
  const stroke = (index: number) => ({
    ...STROKES[index % STROKES.length],
    fill: "none",
    strokeWidth: 2,
    vectorEffect: "non-scaling-stroke",
  });
  return (
    <div className="min-w-0 space-y-2">
      <ChartFrame label={label} x={x} y={y} height="9rem">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" className="absolute size-full overflow-visible">
          {curves.map(({ name, points }, index) => (
            <polyline
              key={name}
              points={points
                .map(([at, height]) => `${along(x, at).toFixed(2)},${(100 - along(y, height)).toFixed(2)}`)
                .join(" ")}
              {...stroke(index)}
            />
          ))}
        </svg>
      </ChartFrame>
      <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
        {curves.map(({ name }, index) => (
          <li key={name} className="flex items-center gap-1.5">
            <svg aria-hidden className="h-2 w-7 shrink-0">
              <path d="M0 4h28" {...stroke(index)} />
            </svg>
            {name}
          </li>
        ))}
      </ul>
    </div>
  );
}
