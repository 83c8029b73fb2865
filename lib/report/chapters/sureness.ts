import { type Chapter, figure, formatShare } from "../chapter";
import type { Report } from "../report";

const CONTENDERS = 5;

export function surenessChapter({ analysis: { verdict, robustness }, recommended }: Report): Chapter {
  const { acceptability, draws, notices } = robustness;
  const contenders = acceptability
    .map(({ layout, shares }) => ({ layout, first: shares[0] ?? 0 }))
    .sort((a, b) => b.first - a.first)
    .filter(({ layout, first }, place) => layout === recommended.layout || (first > 0 && place < CONTENDERS));
  const chapter = {
    title: "How sure the result is",
    lead: verdict.headline,
    points: verdict.reasons,
    notes: notices,
  };
  // A single draw varied nothing, and is no evidence.
  if (draws <= 1) return chapter;
  return {
    ...chapter,
    table: {
      label: "How often each comes first",
      columns: [
        { title: "Layout", width: 1 },
        { title: `How often first, in ${draws.toLocaleString("en")} repeats`, width: 1, figures: true },
      ],
      rows: contenders.map(({ layout, first }) => ({
        marked: layout === recommended.layout,
        cells: [layout, { ...figure(first, formatShare), bar: first }],
      })),
    },
  };
}

export function weightRangesChapter({ analysis: { robustness } }: Report): Chapter | null {
  if (robustness.weightRanges.length === 0) return null;
  return {
    title: "How far each weight can move",
    lead: "The first place holds while one weight's share moves within its range, and the others keep their proportions.",
    table: {
      label: "How far each weight can move",
      columns: [
        { title: "Criterion", width: 4 },
        ...["Share", "From", "To"].map((title) => ({ title, width: 1.4, figures: true })),
        { title: "First beyond that", width: 4.4 },
      ],
      rows: robustness.weightRanges.map(({ criterion, weight, from, to, below, above }) => ({
        cells: [
          criterion,
          ...[weight, from, to].map((value) => figure(value, formatShare)),
          [below && `Below: ${below}`, above && `Above: ${above}`].filter(Boolean).join("\n") || "No change",
        ],
      })),
    },
  };
}
