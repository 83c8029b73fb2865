import { View } from "@react-pdf/renderer";
import { COLOURS } from "@/lib/layout/drawing/colours";
import type { ReportCell, ReportTable } from "../report";
import { Words } from "./words";

type Column = ReportTable["columns"][number];

const ROW = { flexDirection: "row", borderBottomWidth: 0.5, paddingVertical: 3.5 } as const;

const cellStyle = ({ width }: Column) => ({ flexGrow: width, flexBasis: 0, paddingHorizontal: 6 });

/** A row is never split, and the headings repeat on each page that the table reaches. */
export function Table({ columns, rows }: ReportTable) {
  return (
    <View style={{ marginTop: 6 }}>
      <View fixed style={{ ...ROW, alignItems: "flex-end", borderBottomColor: COLOURS.edge }}>
        {columns.map((column, index) => (
          <View key={index} style={cellStyle(column)}>
            <Words size={8} bold muted style={{ textAlign: column.figures ? "right" : "left" }}>
              {column.title}
            </Words>
          </View>
        ))}
      </View>
      {rows.map(({ cells, marked }, row) => (
        <View
          key={row}
          wrap={false}
          style={{
            ...ROW,
            borderBottomColor: COLOURS.line,
            backgroundColor: marked ? COLOURS.accentSoft : undefined,
          }}
        >
          {columns.map((column, index) => (
            <View key={index} style={cellStyle(column)}>
              <Cell cell={cells[index] ?? ""} bold={marked} />
            </View>
          ))}
        </View>
      ))}
    </View>
  );
}

function Cell({ cell, bold }: { cell: ReportCell; bold?: boolean }) {
  if (typeof cell === "string") {
    return (
      <Words size={8.5} bold={bold}>
        {cell}
      </Words>
    );
  }
  return (
    <View style={{ flexDirection: "row", alignItems: "center", justifyContent: "flex-end" }}>
      {cell.bar !== undefined && (
        <View style={{ flex: 1, marginLeft: 6 }}>
          <View style={{ width: `${100 * cell.bar}%`, height: 6, backgroundColor: COLOURS.bar }} />
        </View>
      )}
      <Words
        size={8.5}
        bold={bold || cell.better}
        style={{ textAlign: "right", width: cell.bar === undefined ? undefined : 38 }}
      >
        {cell.text}
      </Words>
    </View>
  );
}
