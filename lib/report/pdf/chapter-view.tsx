import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { COLOURS } from "@/lib/layout/drawing/colours";
import type { Chapter, ReportTable } from "../report";
import { Table } from "./table";
import { Words } from "./words";

/** A table within both stays on one page with its heading. */
const FEW_ROWS = 8;
const FEW_LETTERS = 700;
/** In points: a table's headings and its first rows, even if their names are long. */
const FIRST_ROWS = 130;

export function Heading({ title, lead }: Pick<Chapter, "title" | "lead">) {
  return (
    <View style={{ marginTop: 20, gap: 3 }}>
      <Words size={13} bold style={{ color: COLOURS.accent }}>
        {title}
      </Words>
      <Words>{lead}</Words>
    </View>
  );
}

/** The parts must be the page's own children: the library keeps a heading with what follows only among those. */
export function ChapterView({
  title,
  lead,
  points = [],
  table,
  notes = [],
  children,
}: Chapter & { children?: ReactNode }) {
  const isLong = table !== undefined && (table.rows.length > FEW_ROWS || lettersIn(table) > FEW_LETTERS);
  return (
    <>
      <View wrap={false} minPresenceAhead={isLong ? FIRST_ROWS : notes.length > 0 ? 30 : 0}>
        <Heading title={title} lead={lead} />
        {points.map((point, index) => (
          <View key={index} style={{ flexDirection: "row", marginTop: 3 }}>
            <Words muted style={{ width: 12 }}>
              •
            </Words>
            <Words style={{ flex: 1 }}>{point}</Words>
          </View>
        ))}
        {children}
        {table && !isLong && <Table {...table} />}
      </View>
      {isLong && <Table {...table} />}
      {notes.map((note, index) => (
        <Words key={index} size={8.5} muted style={{ marginTop: 5 }}>
          {note}
        </Words>
      ))}
    </>
  );
}

function lettersIn({ rows }: ReportTable): number {
  return rows.flatMap(({ cells }) => cells.filter((cell) => typeof cell === "string")).join("").length;
}
