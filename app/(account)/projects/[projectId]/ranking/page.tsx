import { ArrowRight, Trophy } from "lucide-react";
import Link from "next/link";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { RequestApprovalButton } from "@/components/approval/request-forms";
import { JobProgress } from "@/components/jobs/job-progress";
import { History } from "@/components/ranking/history";
import { ModelsView } from "@/components/ranking/models-view";
import { RunButton } from "@/components/ranking/rank-forms";
import { Recommendation } from "@/components/ranking/recommendation";
import { RankingPreview, ResultView } from "@/components/ranking/result-view";
import { SettingsButton } from "@/components/ranking/settings/settings-button";
import { followsLeadsOrder } from "@/components/ranking/settings/weighting-words";
import { InviteMoreButton } from "@/components/ranking/settling/invite-more";
import { SurenessView } from "@/components/ranking/sureness/sureness-view";
import { WhatIf } from "@/components/ranking/what-if";
import { ButtonLink } from "@/components/ui/button";
import { Notice, Notices } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/section";
import { SegmentLinks } from "@/components/ui/segments";
import { listOf, namesOf } from "@/lib/common/wording";
import type { Named } from "@/lib/record/fields";
import { listAnalyses } from "@/lib/workflow/analyses/list-analyses";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";

export const metadata = { title: "Ranking" };

const VIEWS = {
  result: "Result",
  sure: "How sure",
  models: "Models",
  "what-if": "What if",
  history: "History",
};

export default async function RankingPage({ params, searchParams }: ProjectPage) {
  const { projectId } = await params;
  const query = await searchParams;
  const { canEdit, canMail, approved, rankingBlockers, hasPendingRequest } = await loadProject(projectId);
  const { analyses, job, preview, choices } = await load(listAnalyses, { projectId });
  const canRun = canEdit && rankingBlockers.length === 0;
  const isRunning = job?.status === "queued" || job?.status === "running";
  const progress = job && <JobProgress projectId={projectId} job={job} canCancel={canEdit} />;
  const settingsButton = canRun && <SettingsButton projectId={projectId} {...choices} />;

  const analysis = await load(viewAnalysis, { projectId, number: Number(query.analysis) });
  const soFar = preview && !query.analysis && <RankingPreview {...preview} />;

  if (!analysis) {
    return (
      <>
        {progress}
        {soFar || (
          <EmptyState
            icon={Trophy}
            title="No ranking yet"
            text="The ranking combines the measures and the panel's ratings. It says which layout to choose, how sure that is, and what would settle a close race."
          >
            <Notices status="warn" lines={rankingBlockers} />
            {canRun && followsLeadsOrder(choices.usual.settings) && choices.criteria.length > 1 && (
              <p className="mb-2 w-full text-sm">
                {choices.criteria[0]?.name} will count most, then {listOf(namesOf(choices.criteria.slice(1)))}
                , in that order.{" "}
                <Link href={`/projects/${projectId}/criteria`} prefetch={false} className="link">
                  Change the order
                </Link>
              </p>
            )}
            {canRun && !isRunning && <RunButton projectId={projectId}>Rank the layouts</RunButton>}
            <div className="flex w-full flex-wrap justify-center empty:hidden">
              {canRun && !isRunning && choices.usual.settings.model !== "max-min" && (
                <RunButton projectId={projectId} model="max-min" tone="quiet">
                  Rank by max-min instead
                </RunButton>
              )}
              {settingsButton}
            </div>
          </EmptyState>
        )}
      </>
    );
  }

  const { number, ranking, current } = analysis;
  const view = Object.keys(VIEWS).find((key) => key === query.view) ?? "result";
  const showsResult = view === "result" && !soFar;
  const lacksBaseline =
    !analysis.baselineCriterion && choices.usual.settings.baseline === undefined && choices.costs.length > 0;
  const pinned = query.analysis ? `&analysis=${number}` : "";
  const next = analysis.settlement?.next;
  const isLatest = number === analyses[0]?.number;
  const canSwitch = canRun && current && isLatest && !isRunning;
  const canSettle = canSwitch && !next && analysis.verdict.level !== "clear";
  const settleFirst = canSettle && analysis.verdict.level === "too-close";
  const named = (items: Named[], names: string[]) => items.filter(({ name }) => names.includes(name));
  return (
    <>
      <div className="space-y-4">
        <div className="flex flex-wrap items-center justify-between gap-3">
          <SegmentLinks
            label="Ranking"
            links={Object.entries(VIEWS)
              .filter(([key]) => key !== "history" || analyses.length > 1)
              .map(([key, title]) => ({
                title,
                href: `?view=${key}${pinned}`,
                current: key === view,
              }))}
          />
          {settingsButton}
        </div>
        {progress}
        {!current && !isRunning && (
          <Notice status="warn">
            <p>
              The project has changed since analysis {number}, so it is out of date.{" "}
              {rankingBlockers.join(" ")}
            </p>
            {canRun && <RunButton projectId={projectId}>Rank again</RunButton>}
          </Notice>
        )}
        {showsResult && (
          <Recommendation analysis={analysis}>
            {canSettle && (
              <RunButton projectId={projectId} model="best-bet" tone={settleFirst ? "primary" : "plain"}>
                Settle it with Best bet
              </RunButton>
            )}
            {next?.step === "answer" && isLatest && !approved && (
              <ButtonLink
                href={`/projects/${projectId}/ranking/questions`}
                tone={hasPendingRequest ? "plain" : "primary"}
              >
                Answer the questions <ArrowRight />
              </ButtonLink>
            )}
            {next?.step === "invite" && isLatest && canEdit && (
              <InviteMoreButton
                projectId={projectId}
                designers={next.designers}
                layouts={named(analysis.layouts, next.layouts)}
                criteria={named(analysis.criteria, next.criteria)}
                canMail={canMail}
                disabled={!current}
              />
            )}
            {hasPendingRequest && (
              <ButtonLink href={`/projects/${projectId}/approval`}>
                See the waiting request <ArrowRight />
              </ButtonLink>
            )}
            {!hasPendingRequest && canEdit && current && (
              <RequestApprovalButton
                projectId={projectId}
                analysisId={analysis.id}
                ranking={ranking.map(({ layout, rank, marks }) => ({
                  layout,
                  rank,
                  isMarked: marks.length > 0,
                }))}
                recommended={analysis.recommended}
                isNext={next ? next.step === "choose" : !settleFirst}
              />
            )}
          </Recommendation>
        )}
        {showsResult && canRun && current && lacksBaseline && (
          <Notice status="info">
            To see which layout would win on one cost alone, pick that cost under “Choose model and weights”.
          </Notice>
        )}
      </div>
      {view === "result" &&
        (soFar || (
          <ResultView
            analysis={analysis}
            switchButton={
              canSwitch && (
                <RunButton projectId={projectId} model="max-min" tone="plain" size="small">
                  Make max-min the main model
                </RunButton>
              )
            }
          />
        ))}
      {view === "sure" && <SurenessView analysis={analysis} />}
      {view === "models" && (
        <ModelsView
          analysis={analysis}
          shown={query.model}
          hrefFor={(model) => `?view=models&model=${model}${pinned}`}
        />
      )}
      {view === "what-if" && (
        <WhatIf
          key={analysis.id}
          projectId={projectId}
          table={analysis.table}
          settings={analysis.settings}
          weights={analysis.weights}
          ranking={ranking.map(({ layout, rank }) => ({ layout, rank }))}
          leftOut={analysis.panel?.leftOut.map(({ id, reason }) => ({ designer: id, reason })) ?? []}
          canSave={canRun && current}
        />
      )}
      {view === "history" && (
        <History
          analyses={analyses}
          analysis={analysis}
          other={query.with ? await load(viewAnalysis, { projectId, number: Number(query.with) }) : null}
        />
      )}
    </>
  );
}
