import { Page, Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { COLOURS, STATUS_COLOURS } from "@/lib/layout/drawing/colours";
import { outcomeWords } from "../outcome";
import type { Report } from "../report";
import { fonts } from "./fonts";
import { inUtc, Words } from "./words";

/** In points. */
const MARGIN = { side: 52, top: 64, bottom: 58 };
export const ROOM = { width: 595 - 2 * MARGIN.side, height: 841 - MARGIN.top - MARGIN.bottom };

const RUNNING = {
  position: "absolute",
  left: MARGIN.side,
  right: MARGIN.side,
  flexDirection: "row",
  gap: 16,
} as const;

/** As many A4 pages as its content needs. Each carries the status, since a page may be passed on alone. */
export function ReportPage({ report, children }: { report: Report; children: ReactNode }) {
  const { title, status } = outcomeWords(report);
  return (
    <Page
      size="A4"
      style={{
        fontFamily: fonts(),
        paddingTop: MARGIN.top,
        paddingBottom: MARGIN.bottom,
        paddingHorizontal: MARGIN.side,
      }}
    >
      <View
        fixed
        style={{
          ...RUNNING,
          top: 32,
          paddingBottom: 5,
          borderBottomWidth: 0.5,
          borderBottomColor: COLOURS.line,
        }}
      >
        <Words size={8} muted style={{ flex: 1, maxLines: 1, textOverflow: "ellipsis" }}>
          {`Decision report · ${report.project}`}
        </Words>
        <Words size={8} bold style={{ color: STATUS_COLOURS[status].strong }}>
          {title}
        </Words>
      </View>
      {children}
      <View fixed style={{ ...RUNNING, top: 803 }}>
        <Words size={8} muted style={{ flex: 1 }}>
          {`Analysis ${report.analysis.number} · Made by Layout Jury, ${inUtc(report.madeAt)}`}
        </Words>
        <Text
          style={{ width: 80, fontSize: 8, color: COLOURS.muted, textAlign: "right" }}
          render={({ pageNumber, totalPages }) => `Page ${pageNumber} of ${totalPages}`}
        />
      </View>
    </Page>
  );
}
