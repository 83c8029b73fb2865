import { View } from "@react-pdf/renderer";
import { COLOURS } from "@/lib/layout/drawing/colours";
import type { CaseInBrief } from "../business-case";
import type { Report } from "../report";
import { PlanFigure } from "./plan-figure";
import { ROOM } from "./report-page";
import { Words } from "./words";

const GAP = 14;
const PLAN = { width: (ROOM.width - GAP) / 2, height: 190 };
const ONE_LINE = { maxLines: 1, textOverflow: "ellipsis" } as const;

export function BusinessCase({ report, brief }: { report: Report; brief: CaseInBrief }) {
  const { sides, mostTrips, figures, assumptions } = brief;
  const { width = 1, height = 1 } = report.recommended.drawing ?? {};
  return (
    <View style={{ marginBottom: 8 }}>
      <View style={{ flexDirection: "row", gap: GAP }}>
        {sides.map(({ title, note, placed, shown }) => (
          <View
            key={placed.layout}
            style={{ flex: 1, height: Math.min(PLAN.height, (PLAN.width * height) / width) + 58 }}
          >
            <Words bold style={ONE_LINE}>
              {title}
            </Words>
            <Words size={8.5} muted style={{ marginBottom: 3 }}>
              {note}
            </Words>
            <PlanFigure
              report={report}
              placed={placed}
              pictures={new Map()}
              shown={{ ...shown, mostTrips }}
              {...PLAN}
            />
          </View>
        ))}
      </View>
      <Words size={7.5} muted>
        Blue lines are flows, as wide as their trips. Departments with a heavy outline move. Grey is an
        obstacle, and hatched is fixed.
      </Words>
      <View
        style={{
          flexDirection: "row",
          gap: GAP,
          marginTop: 6,
          padding: 8,
          backgroundColor: COLOURS.accentSoft,
        }}
      >
        {figures.map(({ title, value, note }) => (
          <View key={title} style={{ flex: 1 }}>
            <Words size={8.5} bold>
              {title}
            </Words>
            <Words size={16} bold>
              {value}
            </Words>
            <Words size={8} muted>
              {note}
            </Words>
          </View>
        ))}
      </View>
      <Words size={7.5} muted style={{ marginTop: 3 }}>
        {assumptions}
      </Words>
    </View>
  );
}
