import { G, Image, Path, Rect, Svg, Text, View } from "@react-pdf/renderer";
import { formatMeasure } from "@/lib/common/wording";
import { COLOURS, printedPaint } from "@/lib/layout/drawing/colours";
import { LINE_HEIGHT, textWidth } from "@/lib/layout/drawing/labels";
import type { Drawing } from "@/lib/layout/drawing/outlines";
import { type PlanView, sceneOf } from "@/lib/layout/drawing/scene";
import type { Placed } from "../findings";
import type { Report } from "../report";
import { fonts, printable } from "./fonts";
import { Words } from "./words";

/** JPEG or PNG, by the hash of the picture that it was made from. */
export type Pictures = Map<string, Buffer>;

interface Props {
  report: Report;
  placed: Placed;
  pictures: Pictures;
  shown?: Pick<PlanView, "flows" | "mostTrips" | "marked" | "atFault">;
  /** The room that it is drawn for, in points. It then grows or shrinks into the room that it gets. */
  width: number;
  height: number;
}

/** In points. */
const SMALLEST = 5.5;
const LARGEST = 10;
const BAR_ROOM = 18;
const POINTS_IN_A_PIXEL = 0.55;

const LONGEST_KEY = 30;
const FILL = { flexGrow: 1, flexBasis: 0, width: "100%" };

/** A layout's floor plan, or else its picture. */
export function PlanFigure(props: Props) {
  const { drawing, pictureHash } = props.placed;
  if (drawing) return <Plan {...props} drawing={drawing} />;
  const picture = props.pictures.get(pictureHash ?? "");
  return picture && <Image src={picture} cache={false} style={{ ...FILL, objectFit: "contain" }} />;
}

function Plan({ report: { analysis }, drawing, shown, ...room }: Props & { drawing: Drawing }) {
  const view = { drawing, departments: analysis.departments, hall: analysis.hall, ...shown };
  const { frame, marks, lettering, scaleBar } = sceneOf(view);
  const scale = Math.min(room.width / frame.width, room.height / frame.height);
  const [width, height] = [frame.width * scale, frame.height * scale];
  const { labels, abbreviations } = lettering((100 * SMALLEST) / width);
  const largest = Math.min(LARGEST, Math.max(SMALLEST + 1, width / 45));
  const key = abbreviations.map(({ code, name }) => `${code}:\u00a0${name}`);

  return (
    <>
      <Svg
        viewBox={`-2 -2 ${width + 4} ${height + 4 + (scaleBar ? BAR_ROOM : 0)}`}
        preserveAspectRatio="xMidYMin meet"
        style={FILL}
      >
        <G transform={`scale(${scale}) translate(${-frame.x}, ${-frame.y})`}>
          {marks.map(({ path, fill, stroke, line = 0, opacity = 1 }, at) => (
            <Path
              key={at}
              d={path}
              fill={printedPaint(fill)}
              fillRule="evenodd"
              {...(stroke !== undefined && {
                stroke: printedPaint(stroke),
                strokeWidth: (POINTS_IN_A_PIXEL * line) / scale,
              })}
              opacity={opacity}
            />
          ))}
        </G>
        {labels.map(({ lines, upright, x, y, position, ...label }, at) => {
          const size = Math.min(position === undefined ? SMALLEST : largest, (label.size * width) / 100);
          const [across, down] = [
            size * Math.max(...lines.map(textWidth)),
            size * LINE_HEIGHT * lines.length,
          ];
          return (
            <G
              key={at}
              transform={`translate(${(x - frame.x) * scale}, ${(y - frame.y) * scale}) rotate(${upright ? 0 : -90})`}
            >
              {position !== undefined && shown?.flows && (
                <Rect x={-across / 2} y={-down / 2} width={across} height={down} fill={COLOURS.surface} />
              )}
              {lines.map((line, at) => (
                <Label
                  key={at}
                  x={0}
                  y={(at - (lines.length - 1) / 2) * size * LINE_HEIGHT}
                  size={size}
                  centred
                >
                  {line}
                </Label>
              ))}
            </G>
          );
        })}
        {scaleBar && (
          <G>
            <Path
              d={`M0.5 ${height + 9}v5h${scaleBar.length * scale}v-5`}
              fill="none"
              stroke={COLOURS.muted}
              strokeWidth={1}
            />
            <Label x={scaleBar.length * scale + 5} y={height + 11.5} size={8}>
              {`${formatMeasure(scaleBar.length)} ${scaleBar.unit}`}
            </Label>
          </G>
        )}
      </Svg>
      {key.length > 0 && (
        <View style={{ marginTop: 3 }}>
          <Words size={7.5} muted style={{ textAlign: "center", maxLines: 8, textOverflow: "ellipsis" }}>
            {[
              ...key.slice(0, LONGEST_KEY),
              ...(key.length > LONGEST_KEY ? [`and ${key.length - LONGEST_KEY} more`] : []),
            ].join("; ")}
          </Words>
        </View>
      )}
    </>
  );
}

function Label(props: { x: number; y: number; size: number; centred?: boolean; children: string }) {
  const { x, y, size, centred, children } = props;
  return (
    <Text
      x={x}
      y={y + 0.35 * size}
      textAnchor={centred ? "middle" : "start"}
      fill={COLOURS.ink}
      style={{ fontFamily: fonts(), fontSize: size }}
    >
      {printable(children)}
    </Text>
  );
}
