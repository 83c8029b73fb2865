export interface TextColumn {
  heading: string;
  align: "left" | "right";
}

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;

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
