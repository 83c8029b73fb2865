import { clsx } from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import type { WordedVerdict } from "@/lib/decision/wording";
import { atFaultIn, breachesIn } from "@/lib/layout/hall/rules";
import type { AnalysisView } from "@/lib/report/analysis-view";
import { caseInBrief } from "@/lib/report/business-case";
import { findings, hasFigure, headline, type Placed } from "@/lib/report/findings";
import { Figure } from "../floor-plan/floor-plan";
import { fileUrl } from "../projects/file-url";
import { BusinessCase } from "../report/business-case";
import { Disclosure } from "../ui/disclosure";
import { Notice, Notices } from "../ui/notice";
import { LEVELS } from "./sureness/levels";

interface VerdictProps {
  analysis: AnalysisView;
  /** The one that is up for approval, whose page holds the verdict's reasons. */
  layout: string;
  eyebrow: ReactNode;
  /** The lead's, if they gave one. */
  reason: string;
  children?: ReactNode;
}

export function VerdictCard({ analysis, layout, eyebrow, reason, children }: VerdictProps) {
  const placed = analysis.ranking.find((placed) => placed.layout === layout);
  if (!placed) return null;
  const brief = caseInBrief({ analysis, recommended: placed });
  const drawn = !brief && hasFigure(placed);
  return (
    <section className={clsx("card grid gap-x-10 gap-y-4 p-4 sm:p-6", drawn && "lg:grid-cols-2")}>
      <div className="min-w-0 space-y-1 self-end">
        <p className="text-sm font-medium text-accent">{eyebrow}</p>
        <h2 className="text-2xl font-semibold tracking-tight">{headline(analysis, placed)}</h2>
        {reason && <p className="text-sm whitespace-pre-line">The lead&apos;s reason: “{reason}”</p>}
      </div>
      {brief && <BusinessCase analysis={analysis} brief={brief} />}
      {drawn && (
        <div className="min-w-0 self-center lg:row-span-2">
          <PlacedFigure analysis={analysis} placed={placed} />
        </div>
      )}
      <div className="min-w-0 space-y-4">
        <PlainVerdict verdict={analysis.verdict} reasons="folded" />
        <Marks analysis={analysis} placed={placed} />
        <Findings
          findings={findings(analysis, placed)}
          className={clsx(!drawn && "md:auto-cols-fr md:grid-flow-col")}
        />
      </div>
      <div className="col-span-full min-w-0 space-y-4">{children}</div>
    </section>
  );
}

export function Findings({
  findings,
  className,
}: {
  findings: { question: string; answer: string }[];
  className: string;
}) {
  return (
    <dl className={clsx("grid gap-x-8 gap-y-3 text-sm", className)}>
      {findings.map(({ question, answer }) => (
        <div key={question} className="min-w-0">
          <dt className="font-medium">{question}</dt>
          <dd className="text-muted">{answer}</dd>
        </div>
      ))}
    </dl>
  );
}

/** What speaks against this layout, and against the first few that score higher. */
export function Marks({ analysis, placed }: PlacedFigureProps) {
  const higher = analysis.ranking.filter(({ rank, marks }) => rank < placed.rank && marks.length > 0);
  const lines = [
    ...placed.marks.map((words) => `${placed.layout} ${words}.`),
    ...higher.slice(0, 3).map(({ layout, marks }) => `${layout} scores higher, but ${marks[0]}.`),
  ];
  return <Notices status="warn" lines={lines} />;
}

interface PlainVerdictProps {
  verdict: WordedVerdict;
  /** The reasons are listed, folded away, or behind a link. */
  reasons: "listed" | "folded" | { href: string };
}

export function PlainVerdict({ verdict, reasons }: PlainVerdictProps) {
  const list = (
    <ul className="list-disc space-y-0.5 pl-4">
      {verdict.reasons.map((reason) => (
        <li key={reason}>{reason}</li>
      ))}
    </ul>
  );
  return (
    <Notice status={LEVELS[verdict.level].status}>
      <p className="font-semibold">
        {verdict.headline}{" "}
        {typeof reasons === "object" && (
          <Link href={reasons.href} prefetch={false} className="link whitespace-nowrap">
            See why
          </Link>
        )}
      </p>
      {reasons === "listed" && list}
      {reasons === "folded" && <Disclosure summary="See why">{list}</Disclosure>}
    </Notice>
  );
}

interface PlacedFigureProps {
  analysis: AnalysisView;
  placed: Placed;
}

/** A ranked layout as it looked when the analysis ran. */
export function PlacedFigure({ analysis, placed }: PlacedFigureProps) {
  return (
    <Figure
      name={placed.layout}
      drawing={placed.drawing}
      picture={fileUrl(analysis.projectId, placed.pictureHash)}
      departments={analysis.departments}
      hall={analysis.hall}
      atFault={analysis.plant ? atFaultIn(breachesIn(placed.drawing, analysis.plant)) : []}
    />
  );
}
