import { clsx } from "clsx";
import { Download } from "lucide-react";
import { caseInBrief } from "@/lib/report/business-case";
import { hasFigure, headline } from "@/lib/report/findings";
import { aboutSignature, hashes, HASHES_LEAD, outcomeWords } from "@/lib/report/outcome";
import type { Report } from "@/lib/report/report";
import { summary } from "@/lib/report/summary";
import { PlacedFigure } from "../ranking/verdict";
import { buttonClass } from "../ui/button";
import { Notice } from "../ui/notice";
import { Section } from "../ui/section";
import { Time } from "../ui/time";
import { BusinessCase } from "./business-case";

export function Recommendation({ report }: { report: Report }) {
  const { analysis, recommended, request } = report;
  const { title, text, status } = outcomeWords(report);
  const brief = caseInBrief(report);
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
      {brief && (
        <div className="card p-4 sm:p-6">
          <BusinessCase analysis={analysis} brief={brief} />
        </div>
      )}
      <div
        className={clsx(
          "card grid items-center gap-x-10 gap-y-6 p-5 sm:p-6",
          !brief && hasFigure(recommended) && "lg:grid-cols-2",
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
        {!brief && <PlacedFigure analysis={analysis} placed={recommended} />}
      </div>
    </Section>
  );
}

export function SignatureSection({ report }: { report: Report }) {
  const { request, recommended } = report;
  const { title, text } = outcomeWords(report);
  return (
    <Section title="Request and signatures" lead={`${title}. ${text}`}>
      <ul className="card divide-y text-sm *:space-y-1 *:p-4">
        <li>
          <p className="font-medium">Request to approve {recommended.layout}</p>
          <p className="text-muted">
            Sent by {request.submittedByName}, <Time at={request.submittedAt} seconds zone />.
          </p>
        </li>
        {request.signatures.map(({ name, email, meaning, comment, signedAt, ...rest }) => (
          <li key={email}>
            <p className="font-medium">{meaning}</p>
            {comment && <p className="whitespace-pre-line">“{comment}”</p>}
            <p className="wrap-anywhere text-muted">
              Signed by {name} ({email}), <Time at={signedAt} seconds zone />.{aboutSignature(rest)}
            </p>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function HashSection({ report }: { report: Report }) {
  return (
    <Section title="Hashes" lead={HASHES_LEAD}>
      <dl className="card space-y-3 p-4 text-sm">
        {hashes(report).map(({ title, hash }) => (
          <div key={title}>
            <dt className="text-muted">{title}</dt>
            <dd className="text-xs wrap-anywhere">
              <code>{hash}</code>
            </dd>
          </div>
        ))}
      </dl>
    </Section>
  );
}
