import Link from "next/link";
import type { ReactNode } from "react";
import { formatMeasure } from "@/lib/common/wording";
import { MODELS } from "@/lib/decision/models";
import type { WordedWorking } from "@/lib/decision/wording/workings";
import type { ANALYSIS_PREVIEW } from "@/lib/record/analysis";
import type { DocumentOf } from "@/lib/record/format";
import type { AnalysisView } from "@/lib/report/analysis-view";
import { costsInWords, scoreScale } from "@/lib/report/findings";
import { plainly } from "@/lib/report/plainly";
import { formatTriangle } from "../charts/triangle-charts";
import { FigureTable } from "../tables/figure-table";
import { ButtonLink } from "../ui/button";
import { Disclosure } from "../ui/disclosure";
import { Notices } from "../ui/notice";
import { Section } from "../ui/section";
import { Time } from "../ui/time";
import { RankingTable } from "./ranking-table";
import { followsLeadsOrder, weightsInWords } from "./settings/weighting-words";
import { WeightBars } from "./weights";

export function AnalysisRanking({ analysis }: { analysis: AnalysisView }) {
  const { ranking, weights, baselineCriterion } = analysis;
  return (
    <RankingTable
      ranking={ranking.map((placed) => ({ ...placed, drawing: null }))}
      weights={weights}
      baselineCriterion={baselineCriterion}
      costs={costsInWords(analysis)}
      scoreScale={scoreScale(analysis)}
    />
  );
}

/** The ranking of an analysis that is still being checked. */
export function RankingPreview({ model, weights, ranking, marks }: DocumentOf<typeof ANALYSIS_PREVIEW>) {
  const unknown = { baseline: null, dominatedBy: null, odds: null, drawing: null, pictureHash: null };
  const marksOn = (name: string) => marks.filter(({ layout }) => layout === name).map(({ words }) => words);
  return (
    <RankingTable
      ranking={ranking.map((placing) => ({ ...placing, ...unknown, marks: marksOn(placing.layout) }))}
      weights={weights}
      baselineCriterion={null}
      scoreScale={scoreScale({ settings: { model }, weights })}
    />
  );
}

/** `switchButton` makes max-min the main model. */
export function ResultView({ analysis, switchButton }: { analysis: AnalysisView; switchButton?: ReactNode }) {
  const { projectId, number, settings } = analysis;
  const { title, summary } = MODELS[settings.model];
  return (
    <>
      <AnalysisRanking analysis={analysis} />
      <div className="grid grid-cols-1 gap-10 lg:grid-cols-2">
        <Section
          title="How much each criterion counts"
          lead={
            <>
              {weightsInWords(settings)}{" "}
              {followsLeadsOrder(settings) && (
                <Link href={`/projects/${projectId}/criteria`} prefetch={false} className="link">
                  It is set under Criteria.
                </Link>
              )}
            </>
          }
          actions={
            analysis.settlement &&
            settings.answers && (
              <ButtonLink href={`/projects/${projectId}/ranking/questions`} size="small">
                See the answers
              </ButtonLink>
            )
          }
        >
          <WeightBars weights={analysis.weights} />
          <Notices status="neutral" lines={analysis.notices.map(plainly)} />
        </Section>
        <Section title="How it was worked out" lead={`${title}. ${summary}`}>
          {analysis.maxMin && <p className="text-sm text-muted">{analysis.maxMin}</p>}
          <div className="flex flex-wrap gap-2">
            <ButtonLink
              size="small"
              href={`?view=models&model=${settings.model}&analysis=${number}#${settings.model}`}
            >
              See the mathematics
            </ButtonLink>
            {analysis.maxMin && switchButton}
          </div>
          <Disclosure summary="For the record">
            <p className="text-xs wrap-anywhere text-muted">
              Analysis {number} was run by {analysis.createdBy}, <Time at={analysis.createdAt} />, with
              version {analysis.methodVersion} of the method and the seed {analysis.seed}. Its hash is{" "}
              <code>{analysis.hash}</code>.
            </p>
          </Disclosure>
        </Section>
      </div>
    </>
  );
}

export function Workings({ workings }: { workings: WordedWorking[] }) {
  return (
    <div>
      {workings.map((working) => (
        <Disclosure key={working.title} summary={plainly(working.title)}>
          <p className="max-w-2xl text-sm text-muted">{plainly(working.explanation)}</p>
          <WorkingTable {...working} />
        </Disclosure>
      ))}
    </div>
  );
}

function WorkingTable({ title, columns, rows }: WordedWorking) {
  // Scaled values line up at four places; measures keep the digits they came with.
  const isScaled = columns.map((_, index) =>
    rows.every(({ values }) => typeof values[index] === "number" && Math.abs(values[index]) < 10),
  );
  const shown = rows.map(({ label, values }) => ({
    label,
    cells: values.map((value, index) =>
      Array.isArray(value)
        ? { value: formatTriangle(value), text: formatTriangle(value) }
        : { value, text: isScaled[index] ? value.toFixed(4) : formatMeasure(value) },
    ),
  }));
  return <FigureTable title={plainly(title)} columns={columns} rows={shown} />;
}
