import { View } from "@react-pdf/renderer";
import { COLOURS, STATUS_COLOURS } from "@/lib/layout/drawing/colours";
import { caseInBrief } from "../business-case";
import { rankingChapter } from "../chapters/ranking";
import { hasFigure } from "../findings";
import { outcomeWords } from "../outcome";
import type { Report } from "../report";
import { summary } from "../summary";
import { BusinessCase } from "./business-case";
import { type Pictures, PlanFigure } from "./plan-figure";
import { ROOM } from "./report-page";
import { Table } from "./table";
import { inUtc, Words } from "./words";

/** In characters. */
const LONGEST_REASON = 320;
const LONG_NAME = 45;

const LEADERS = 5;
const PLAN_HEIGHT = 290;

/** All that a board member needs. The plan takes whatever room the words leave. */
export function FirstPage({ report, pictures }: { report: Report; pictures: Pictures }) {
  const { project, request, recommended, analysis } = report;
  const brief = caseInBrief(report);
  const answers = summary(report);
  if (request.reason) answers.unshift({ question: "The lead's reason", answer: inBrief(request.reason) });
  return (
    <View style={{ minHeight: ROOM.height - 1 }}>
      <Words size={project.length > LONG_NAME ? 14 : 20} bold>
        {project}
      </Words>
      <OutcomeBox report={report} />
      <Words size={8.5} bold style={{ color: COLOURS.accent, marginTop: 14 }}>
        Recommended layout
      </Words>
      <Words size={recommended.layout.length > LONG_NAME ? 13 : 18} bold>
        {recommended.layout}
      </Words>
      <Words size={8.5} muted style={{ marginTop: 2, marginBottom: 10 }}>
        {`Ranked ${recommended.rank} of ${analysis.ranking.length}. Recommended by ${request.submittedByName}, ${inUtc(request.submittedAt)}.`}
      </Words>
      {brief && <BusinessCase report={report} brief={brief} />}
      {!brief && hasFigure(recommended) && (
        <View style={{ flexGrow: 1, minHeight: 130, maxHeight: figureHeight(report), marginBottom: 10 }}>
          <PlanFigure
            report={report}
            placed={recommended}
            pictures={pictures}
            width={ROOM.width}
            height={PLAN_HEIGHT}
          />
        </View>
      )}
      {answers.map(({ question, answer }) => (
        <View
          key={question}
          wrap={false}
          style={{
            flexDirection: "row",
            paddingVertical: 5,
            borderTopWidth: 0.5,
            borderTopColor: COLOURS.line,
          }}
        >
          <Words bold style={{ width: 96 }}>
            {question}
          </Words>
          <Words style={{ flex: 1 }}>{answer}</Words>
        </View>
      ))}
      {!hasFigure(recommended) && <Leaders report={report} answers={answers.map(({ answer }) => answer)} />}
    </View>
  );
}

/** A wide plan needs little height, and would otherwise float in the middle of the page. */
function figureHeight({ recommended: { drawing } }: Report): number {
  return drawing ? Math.max(130, Math.min(420, (ROOM.width * drawing.height) / drawing.width + 50)) : 420;
}

function inBrief(reason: string): string {
  const letters = [...reason.replace(/\s+/g, " ")];
  if (letters.length <= LONGEST_REASON) return `“${letters.join("")}”`;
  const start = letters.slice(0, LONGEST_REASON).join("");
  return `“${start.replace(/ \S*$/, "")} …” It is in full under “Request and signatures”.`;
}

function OutcomeBox({ report }: { report: Report }) {
  const { title, text, status } = outcomeWords(report);
  const { strong, soft } = STATUS_COLOURS[status];
  const { settledAt } = report.request;
  const when = settledAt && report.outcome !== "reopened" ? ` ${inUtc(settledAt)}.` : "";
  return (
    <View
      style={{
        marginTop: 10,
        paddingVertical: 7,
        paddingHorizontal: 11,
        backgroundColor: soft,
        borderLeftWidth: 3,
        borderLeftColor: strong,
      }}
    >
      <Words size={11} bold style={{ color: strong }}>
        {title}
      </Words>
      <Words>{text + when}</Words>
    </View>
  );
}

/** Stands in for the plan, unless long names have taken its room. */
function Leaders({ report, answers }: { report: Report; answers: string[] }) {
  const { table } = rankingChapter(report);
  const rows = table.rows.filter(({ marked }, place) => marked || place < LEADERS);
  const names = report.analysis.ranking.slice(0, LEADERS).map(({ layout }) => layout);
  if (answers.join("").length + 2 * names.join("").length > 2000) return null;
  return (
    <View wrap={false} style={{ marginTop: 16 }}>
      <Words size={8.5} bold style={{ color: COLOURS.accent }}>
        The leading layouts
      </Words>
      <Table {...table} rows={rows} />
    </View>
  );
}
