import { sum } from "@/lib/common/numbers";
import { boundsOf } from "@/lib/layout/hall/boxes";
import type { Box } from "@/lib/record/hall";
import type { DrawingRead, Layer } from "./drawing";
import type { Label } from "./dxf/text";
import { grown, longerSide } from "./polygons";

/** What a browser's canvas and the server's have in common. */
type Brush = CanvasPath &
  CanvasTextDrawingStyles &
  Pick<CanvasRenderingContext2D, "beginPath" | "lineWidth" | "resetTransform" | "translate" | "rotate"> & {
    strokeStyle: unknown;
    fillStyle: unknown;
    stroke(): void;
    fill(rule: "evenodd"): void;
    fillText(text: string, x: number, y: number): void;
    measureText(text: string): { width: number };
  };

interface Look {
  /** The part of the drawing that fills the canvas. */
  view: Box;
  pixelsWide: number;
  lineWidth: number;
  fonts: string;
}

/** Around the layers that are shown, with a margin. */
export function viewOf({ box, layers }: Pick<DrawingRead, "box" | "layers">): Box {
  const around = boundsOf(layers.map((layer) => layer.box));
  return longerSide(around) > 0 ? grown(around, longerSide(around) / 50) : box;
}

/** A path of many lines is slow to fill with ink, since all its crossings are worked out. */
const POINTS_AT_ONCE = 200;
/** With more points, thick lines would run together. They also take many times as long as those of one pixel. */
const DENSE = 100_000;
const CAP_HEIGHT = 0.7;
const LINE_SPACING = 5 / 3;

/** Paints in one grey, to trace on. It pauses often, so that a page can go on answering. */
export function* paintDrawing(brush: Brush, layers: Layer[], look: Look): Generator<void> {
  const { view, pixelsWide } = look;
  const isDense = sum(layers.map(({ lines }) => lines.length / 2)) > DENSE;
  const lineWidth = isDense ? Math.min(1, look.lineWidth) : look.lineWidth;
  const scale = pixelsWide / view.width;
  Object.assign(brush, { lineWidth, strokeStyle: "#333", fillStyle: "#3333" });

  function* trace(points: Float32Array, isFill: boolean): Generator<void> {
    let [isStart, held] = [true, 0];
    brush.beginPath();
    for (let at = 0; at < points.length; at += 2) {
      const [x, y] = [(points[at]! - view.x) * scale, (points[at + 1]! - view.y) * scale];
      if (!Number.isNaN(x)) {
        if (isStart) brush.moveTo(x, y);
        else brush.lineTo(x, y);
        held++;
      } else if (isFill ? isStart : held > POINTS_AT_ONCE || at === points.length - 2) {
        if (isFill) brush.fill("evenodd");
        else brush.stroke();
        held = 0;
        yield;
        brush.beginPath();
      }
      isStart = Number.isNaN(x);
    }
  }
  for (const { fills } of layers) yield* trace(fills, true);
  for (const { lines } of layers) yield* trace(lines, false);

  brush.fillStyle = "#333";
  for (const label of layers.flatMap(({ labels }) => labels)) {
    const height = label.height * scale;
    if (height < 1.5 || height > pixelsWide) continue;
    brush.font = `${(height / CAP_HEIGHT).toFixed(1)}px ${look.fonts}`;
    brush.textAlign = label.anchor[0] === 0 ? "left" : label.anchor[0] === 1 ? "right" : "center";
    const lines = wrapped(label, (text) => brush.measureText(text).width / scale);
    const top = -label.anchor[1] * height * (1 + LINE_SPACING * (lines.length - 1));
    brush.translate((label.x - view.x) * scale, (label.y - view.y) * scale);
    brush.rotate(label.angle);
    lines.forEach((line, at) => brush.fillText(line, 0, top + height * (1 + LINE_SPACING * at)));
    brush.resetTransform();
    yield;
  }
}

function wrapped({ lines, width }: Label, widthOf: (text: string) => number): string[] {
  if (!(width > 0)) return lines;
  return lines.flatMap((line) => {
    const rows: string[] = [];
    for (const word of line.split(" ")) {
      const longer = `${rows.at(-1)} ${word}`;
      // The drawing's own font may be narrower than ours.
      if (rows.length > 0 && widthOf(longer) <= 1.2 * width) rows[rows.length - 1] = longer;
      else rows.push(word);
    }
    return rows;
  });
}
