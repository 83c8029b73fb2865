import { formatMeasure } from "@/lib/wording";

/** Six digits, and all that stand before the point. */
export function roundFigure(value: number): number {
  return Math.abs(value) >= 1e6 ? Math.round(value) : Number(value.toPrecision(6));
}

export const formatFigure = (value: number) => formatMeasure(roundFigure(value));

/** Rounded down, so that only all of them are 100%. */
export const formatShareBeaten = (share: number) =>
  `${formatMeasure(Math.floor(share * 1e5 + 1e-6) / 1000)}%`;
