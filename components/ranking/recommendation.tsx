import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { AnalysisView } from "@/lib/report/analysis-view";
import { caseFinding } from "@/lib/report/business-case";
import { findings, hasFigure, headline, type Placed, rivalOf, sideBySide } from "@/lib/report/findings";
import { Chances } from "./settling/chances";
import { SideBySide } from "./side-by-side";
import { Findings, Marks, PlacedFigure, PlainVerdict } from "./verdict";

interface Props {
  analysis: AnalysisView;
  /** What to do next. */
  children: ReactNode;
}

/** The Ranking page's answer: which layout, how sure, and the one thing to do next. */
export function Recommendation({ analysis, children }: Props) {
  const { settlement, verdict, number } = analysis;
  const placed = analysis.ranking.find(({ layout }) => layout === analysis.recommended)!;
  const rival = rivalOf(analysis, placed);
  const drawn = hasFigure(placed);
  const found = [...caseFinding({ analysis, recommended: placed }), ...findings(analysis, placed)];
  return (
    <section className="card space-y-6 p-5 sm:p-6">
      <div className={clsx("grid gap-x-10 gap-y-6", (drawn || settlement) && "lg:grid-cols-2")}>
        <div className="min-w-0 space-y-4">
          <div className="space-y-1">
            <p className="text-sm font-medium text-accent">Analysis {number}</p>
            <h2 className="text-2xl font-semibold tracking-tight">{adviceOf(analysis, placed)}</h2>
          </div>
          <PlainVerdict verdict={verdict} reasons={{ href: `?view=sure&analysis=${number}` }} />
          <Marks analysis={analysis} placed={placed} />
          <div className="flex flex-wrap gap-2 empty:hidden">{children}</div>
          {drawn && <Findings findings={found} className="pt-2" />}
        </div>
        {(drawn || settlement) && (
          <div className="min-w-0 space-y-4">
            {settlement && (
              <div className="space-y-1">
                <h3 className="font-semibold">{headline(analysis, placed)}</h3>
                <Chances layouts={settlement.layouts} />
              </div>
            )}
            {drawn && <PlacedFigure analysis={analysis} placed={placed} />}
          </div>
        )}
      </div>
      {verdict.level === "equal" && rival && <Differences analysis={analysis} sides={[placed, rival]} />}
      {!drawn && <Findings findings={found} className="md:auto-cols-fr md:grid-flow-col" />}
    </section>
  );
}

function adviceOf(analysis: AnalysisView, placed: Placed): string {
  const { next, rival } = analysis.settlement ?? {};
  if (!next) return headline(analysis, placed);
  if (next.step === "answer") return "Answer a few questions";
  if (next.step === "invite") return `Invite about ${next.designers} more designers`;
  return next.lead !== "equal" ? `Choose ${placed.layout}` : `Choose ${placed.layout} or ${rival}`;
}

/** Between two that are practically equal, this is what is left to choose by. */
function Differences({ analysis, sides }: { analysis: AnalysisView; sides: [Placed, Placed] }) {
  const layouts: [string, string] = [sides[0].layout, sides[1].layout];
  const rows = sideBySide(analysis, layouts).filter(({ sides }) => sides.some(({ better }) => better));
  return rows.length > 0 && <SideBySide label="How they differ" layouts={layouts} rows={rows} />;
}
