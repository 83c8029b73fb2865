import { tidy } from "@/lib/common/names";
import { formatMeasure } from "@/lib/common/wording";
import { COLOURS, printedPaint } from "@/lib/layout/drawing/colours";
import { LINE_HEIGHT, textWidth } from "@/lib/layout/drawing/labels";
import {
  type PlanView,
  type Scene,
  type SceneLabel,
  type SceneMark,
  sceneOf,
} from "@/lib/layout/drawing/scene";

/** In pixels. */
const PLAN_SIDE = 1200;
const NARROWEST = 480;
const MARGIN = 40;
const TITLE_SIZE = 26;
const NOTE_SIZE = 16;
const NOTE_LINE = 24;

const [SMALLEST_TYPE, LARGEST_TYPE] = [13, 24];

/** A picture that stands alone: the plan to scale with its name, labels, a scale bar, and a legend where needed. */
export function planToSvg(title: string, plan: PlanView): string {
  const view = {
    ...plan,
    departments: plan.departments.map((one) => ({ ...one, name: tidy(one.name) || one.code })),
  };
  const scene = sceneOf(view);
  const { frame } = scene;
  const scale = PLAN_SIDE / Math.max(frame.width, frame.height);
  const [planWidth, planHeight] = [frame.width * scale, frame.height * scale];
  const { labels, abbreviations } = scene.lettering((100 * SMALLEST_TYPE) / planWidth);
  const room = Math.max(planWidth, NARROWEST);

  const name = tidy(title);
  const top = MARGIN + 2 * TITLE_SIZE;
  const barAt = planHeight + 36;
  const entries = abbreviations.map(({ code, name }) => `${code}: ${name}`);
  const legend = legendOf(entries, room, barAt + 40);
  const [width, height] = [Math.ceil(room + 2 * MARGIN), Math.ceil(top + barAt + legend.height + MARGIN)];

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" fill="${COLOURS.ink}">`,
    `<title>${asText(name)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="${MARGIN}" y="${MARGIN + TITLE_SIZE}" font-size="${px(Math.min(TITLE_SIZE, room / textWidth(name)))}" font-weight="bold">${asText(name)}</text>`,
    `<g transform="translate(${MARGIN} ${top})">`,
    `<g transform="scale(${scale}) translate(${-frame.x} ${-frame.y})" fill-rule="evenodd">`,
    ...scene.marks.map((mark) => path(mark, scale)),
    "</g>",
    ...labels.map((one) => label(one, scene, scale)),
    ...scaleBar(scene, scale, barAt),
    ...legend.lines,
    "</g>",
    "</svg>\n",
  ].join("\n");
}

function path({ path, fill, stroke, line = 0, opacity = 1 }: SceneMark, scale: number): string {
  return `<path d="${path}" fill="${printedPaint(fill)}" stroke="${printedPaint(stroke)}" stroke-width="${line / scale}" opacity="${opacity}"/>`;
}

function label(
  { lines, upright, x, y, position, ...fitted }: SceneLabel,
  { frame, parts }: Scene,
  scale: number,
): string {
  const size = Math.min(LARGEST_TYPE, (fitted.size * frame.width * scale) / 100);
  const [across, down] = [size * Math.max(...lines.map(textWidth)), size * LINE_HEIGHT * lines.length];
  return [
    `<g transform="translate(${px((x - frame.x) * scale)} ${px((y - frame.y) * scale)})${upright ? "" : " rotate(-90)"}" font-size="${px(size)}" text-anchor="middle">`,
    position !== undefined && parts.includes("flow")
      ? `<rect x="${px(-across / 2)}" y="${px(-down / 2)}" width="${px(across)}" height="${px(down)}" rx="4" fill="#fff"/>`
      : "",
    // Centred by hand, since many programs ignore `dominant-baseline`.
    ...lines.map(
      (line, at) =>
        `<text y="${px(size * (0.35 + (at - (lines.length - 1) / 2) * LINE_HEIGHT))}">${asText(line)}</text>`,
    ),
    "</g>",
  ].join("");
}

function scaleBar({ scaleBar: bar }: Scene, scale: number, y: number): string[] {
  if (!bar) return [];
  const end = bar.length * scale;
  return [
    `<path d="M0 ${px(y - 8)}v8h${px(end)}v-8" fill="none" stroke="${COLOURS.ink}" stroke-width="2"/>`,
    `<text x="${px(end + 10)}" y="${px(y + 1)}" font-size="${NOTE_SIZE}">${formatMeasure(bar.length)} ${bar.unit}</text>`,
  ];
}

function legendOf(entries: string[], room: number, top: number): { lines: string[]; height: number } {
  if (entries.length === 0) return { lines: [], height: 0 };
  const longest = Math.max(...entries.map(textWidth));
  const size = Math.min(NOTE_SIZE, room / longest);
  const columnWidth = (longest + 1) * size;
  const rows = Math.ceil(entries.length / Math.max(1, Math.floor(room / columnWidth)));
  const lines = entries.map((entry, at) => {
    const [x, y] = [Math.floor(at / rows) * columnWidth, top + (at % rows) * NOTE_LINE];
    return `<text x="${px(x)}" y="${px(y)}" font-size="${px(size)}">${asText(entry)}</text>`;
  });
  return { lines, height: (rows + 1) * NOTE_LINE };
}

function px(value: number): number {
  return Number(value.toFixed(2));
}

/** Once text is tidied, only two characters are left that XML has no way to write. */
function asText(text: string): string {
  return tidy(text)
    .replace(/[\ufffe\uffff]/g, "")
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
