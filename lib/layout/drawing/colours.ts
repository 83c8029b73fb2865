import type { Paint } from "./scene";

/** The app's light theme, for what leaves it: the PDF, and pictures of plans. */
export const COLOURS = {
  ink: "#18212b",
  muted: "#55606c",
  edge: "#848d97",
  line: "#dfe3e7",
  sunken: "#eef0f2",
  accent: "#14598f",
  accentSoft: "#e5f0f9",
  bar: "#8fb4d2",
  surface: "#ffffff",
  aisle: "#fffbe6",
  bad: "#a82620",
};

export const STATUS_COLOURS = {
  good: { strong: "#17663f", soft: "#e3f4ea" },
  info: { strong: COLOURS.accent, soft: COLOURS.accentSoft },
  warn: { strong: "#7a4d00", soft: "#fdf2d9" },
  neutral: { strong: COLOURS.muted, soft: COLOURS.sunken },
};

export const printedPaint = (paint?: Paint) =>
  paint === undefined ? "none" : typeof paint === "number" ? departmentColour(paint) : COLOURS[paint];

const LIGHTNESS = 0.88;
const CHROMA = 0.07;

/** A department's colour as on the pages, converted from OKLCH to sRGB, which other programs know. */
export function departmentColour(position: number): string {
  const hue = ((240 + position * 137.5) * Math.PI) / 180;
  const [a, b] = [CHROMA * Math.cos(hue), CHROMA * Math.sin(hue)];
  const l = (LIGHTNESS + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const m = (LIGHTNESS - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const s = (LIGHTNESS - 0.0894841775 * a - 1.291485548 * b) ** 3;
  const linear = [
    4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
    -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s,
  ];
  const bytes = linear.map((value) => Math.round(255 * (1.055 * Math.min(1, value) ** (1 / 2.4) - 0.055)));
  return `#${bytes.map((byte) => byte.toString(16)).join("")}`;
}
