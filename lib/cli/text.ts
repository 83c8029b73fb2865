import { WIDE_LETTER } from "@/lib/layout/drawing/labels";
import type { Grid } from "@/lib/record/floor-plan";

interface TextColumn {
  heading: string;
  align: "left" | "right";
}

const WIDE = new RegExp(WIDE_LETTER, "gu");

/** In a terminal an accent takes no room, and an East Asian character takes two places. */
const widthOf = (text: string) => [...text.replace(/\p{M}/gu, "").replace(WIDE, "..")].length;

export function textTable(columns: TextColumn[], rows: string[][]): string {
  const lines = [columns.map(({ heading }) => heading), ...rows];
  const widths = columns.map((_, at) => Math.max(...lines.map((cells) => widthOf(cells[at] ?? ""))));
  const pad = (cell: string, at: number) => {
    const space = " ".repeat((widths[at] ?? 0) - widthOf(cell));
    return columns[at]?.align === "right" ? space + cell : cell + space;
  };
  return lines.map((cells) => cells.map(pad).join("  ").trimEnd()).join("\n");
}

export function costText(cost: number | null): string {
  return cost === null ? "-" : cost.toFixed(2);
}

/** So that nobody takes a cost for money. It goes beside the output, which scripts may read. */
export function sayRate({ rate }: { rate: number | null }): void {
  if (rate === null) process.stderr.write("With no --rate, a trip costs 1 for each unit of length.\n");
}

/** A table, then each plan under its name, then the notices. */
export function runText(table: string, plans: { name: string; grid: Grid }[], notices: string[]): string {
  const drawn = plans.map(({ name, grid }) => {
    const rows = grid.map((owners) => owners.map((owner) => owner ?? "."));
    const [top = [], ...rest] = rows;
    const text = rows.flat().every((owner) => /^[!-~]$/.test(owner))
      ? rows.map((owners) => owners.join(" ")).join("\n")
      : textTable(
          top.map((heading) => ({ heading, align: "left" })),
          rest,
        );
    return `${name}\n${text}`;
  });
  return `${withNotices([table, ...drawn], notices)}\n`;
}

/** Paragraphs, of which any may be empty, and then the notices. */
export function withNotices(parts: string[], notices: string[]): string {
  const notes = notices.map((notice) => `Note: ${notice}`).join("\n");
  return [...parts, notes].filter((part) => part !== "").join("\n\n");
}
