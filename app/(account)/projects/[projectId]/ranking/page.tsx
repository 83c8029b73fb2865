import { ArrowRight, Trophy } from "lucide-react";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { RequestApprovalButton } from "@/components/approval/request-button";
import { RankingTable } from "@/components/ranking/ranking-table";
import { RunButton } from "@/components/ranking/run-button";
import { Verdict } from "@/components/ranking/verdict";
import { Weights } from "@/components/ranking/weights";
import { Workings } from "@/components/ranking/workings";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice, Notices } from "@/components/ui/notice";
import { Pager } from "@/components/ui/pager";
import { Section } from "@/components/ui/section";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";

export const metadata = { title: "Ranking" };

export default async function RankingPage({ params, searchParams }: ProjectPage) {
  const { projectId } = await params;
  const { canEdit, rankingBlockers, hasPendingRequest } = await loadProject(projectId);
  const analysis = await load(viewAnalysis, { projectId, number: Number((await searchParams).analysis) });
  const canRun = canEdit && rankingBlockers.length === 0;

  if (!analysis) {
    return (
      <EmptyState
        icon={Trophy}
        title="No ranking yet"
        text="The ranking combines the measures and the panel's ratings. It needs only the criteria's order of importance, and works out the weights from that."
      >
        <Notices status="warn" lines={rankingBlockers} />
        {canRun && <RunButton projectId={projectId}>Rank the layouts</RunButton>}
      </EmptyState>
    );
  }

  const { number, analyses, ranking, current } = analysis;
  return (
    <>
      {!current && (
        <Notice status="warn">
          <p>
            The project has changed since this analysis, so it is out of date. {rankingBlockers.join(" ")}
          </p>
          {canRun && <RunButton projectId={projectId}>Rank again</RunButton>}
        </Notice>
      )}
      <Verdict analysis={analysis} eyebrow={`Analysis ${number}`}>
        {hasPendingRequest ? (
          <ButtonLink href={`/projects/${projectId}/approval`}>
            See the waiting request <ArrowRight />
          </ButtonLink>
        ) : (
          canEdit &&
          current && (
            <RequestApprovalButton
              projectId={projectId}
              analysisId={analysis.id}
              ranking={ranking.map(({ layout, rank }) => ({ layout, rank }))}
            />
          )
        )}
        <Pager
          noun="analysis"
          previous={number - 1 || undefined}
          next={number < analyses ? number + 1 : undefined}
        />
      </Verdict>
      <RankingTable analysis={analysis} />
      <Section
        title="Weights"
        lead="Chosen so that the weakest layout scores as well as it can, within the order of importance."
      >
        <Weights weights={analysis.weights} />
        <Notices lines={analysis.notices} />
      </Section>
      <Workings analysis={analysis} />
    </>
  );
}
