import { clsx } from "clsx";
import { Download } from "lucide-react";
import { hasFigure, headline, type Placed } from "@/lib/report/findings";
import type { Report } from "@/lib/report/report";
import { standingWords } from "@/lib/report/standing";
import { summary } from "@/lib/report/summary";
import { Picture } from "../floor-plan/figure";
import { FloorPlan } from "../floor-plan/floor-plan";
import { fileUrl } from "../projects/file-url";
import { buttonClass } from "../ui/button";
import { Notice } from "../ui/notice";
import { Section } from "../ui/section";
import { Time } from "../ui/time";

export function Recommendation({ report }: { report: Report }) {
  const { analysis, recommended, request } = report;
  const { title, text, status } = standingWords(report);
  const reason = request.reason ? [{ question: "The lead's reason", answer: `“${request.reason}”` }] : [];
  return (
    <Section
      title="Decision report"
      lead={
        <>
          On analysis {analysis.number}, as it was sent for approval, <Time at={request.submittedAt} />.
        </>
      }
      actions={
        <a
          href={`/api/projects/${analysis.projectId}/report`}
          download
          className={buttonClass({ tone: "primary" })}
        >
          <Download /> Download the PDF
        </a>
      }
    >
      <Notice status={status}>
        <p className="font-semibold">{title}</p>
        <p>{text}</p>
      </Notice>
      <div
        className={clsx(
          "card grid items-center gap-x-10 gap-y-6 p-5 sm:p-6",
          hasFigure(recommended) && "lg:grid-cols-2",
        )}
      >
        <div className="min-w-0 space-y-4">
          <div className="space-y-1">
            <p className="text-sm font-medium text-accent">Recommended by {request.submittedByName}</p>
            <h3 className="text-2xl font-semibold tracking-tight">{headline(analysis, recommended)}</h3>
          </div>
          <dl className="max-w-3xl space-y-3 text-sm">
            {[...reason, ...summary(report)].map(({ question, answer }) => (
              <div key={question}>
                <dt className="font-medium">{question}</dt>
                <dd className="whitespace-pre-line text-muted">{answer}</dd>
              </div>
            ))}
          </dl>
        </div>
        <PlacedFigure report={report} placed={recommended} />
      </div>
    </Section>
  );
}

export function SideBySide({ report }: { report: Report }) {
  const { recommended, rival } = report;
  if (!rival || !hasFigure(rival)) return null;
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      {[recommended, rival].filter(hasFigure).map((placed) => (
        <figure key={placed.layout} className="card min-w-0 space-y-3 p-4">
          <figcaption className="text-sm font-medium">{placed.layout}</figcaption>
          <PlacedFigure report={report} placed={placed} />
        </figure>
      ))}
    </div>
  );
}

function PlacedFigure({ report: { analysis, building }, placed }: { report: Report; placed: Placed }) {
  const { layout, drawing, pictureHash } = placed;
  if (drawing)
    return (
      <FloorPlan
        name={layout}
        drawing={drawing}
        departments={analysis.departments}
        building={building ?? undefined}
      />
    );
  const url = fileUrl(analysis.projectId, pictureHash);
  return url && <Picture name={layout} url={url} />;
}
