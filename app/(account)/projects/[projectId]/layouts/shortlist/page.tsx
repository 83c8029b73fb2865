import { ListChecks } from "lucide-react";
import { redirect } from "next/navigation";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { PoolChoices } from "@/components/shortlist/pool-choices";
import { Suggestion } from "@/components/shortlist/suggestion";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/section";
import { listOf } from "@/lib/common/wording";
import { viewShortlist } from "@/lib/workflow/generation/view-shortlist";

export const metadata = { title: "Shortlist" };

export default async function ShortlistPage({ params, searchParams }: ProjectPage) {
  const { projectId } = await params;
  const { run, alone, size, ignore = [] } = await searchParams;
  const { canEdit, openRound } = await loadProject(projectId);
  const pool = await load(viewShortlist, {
    projectId,
    jobId: run,
    runAlone: alone === "yes",
    size: Number(size),
    ignored: size ? [ignore].flat() : undefined,
  });
  const { runs, jobId, runAlone, measures, layouts, withGaps } = pool;
  // With nothing kept yet, the latest run is what there is to choose among.
  if (!run && !size && layouts.length < 2 && runs[0])
    redirect(`/projects/${projectId}/layouts/shortlist?run=${runs[0].id}`);

  const choices = (
    <PoolChoices runs={runs} jobId={jobId} runAlone={runAlone} size={pool.size} measures={measures} />
  );
  if (layouts.length < 2) {
    return (
      <>
        {runs.length > 0 && choices}
        <EmptyState
          icon={ListChecks}
          title="Too few layouts to choose among"
          text={`A shortlist is drawn from two layouts or more. ${runs.length > 0 ? "Add a run's results above, or generate more." : "Generate some first."}`}
        >
          <ButtonLink href={`/projects/${projectId}/layouts/generate`} tone="primary">
            Generate layouts
          </ButtonLink>
        </EmptyState>
      </>
    );
  }
  return (
    <Suggestion key={`${jobId} ${runAlone}`} {...{ projectId, pool, canEdit, openRound }}>
      <Disclosure summary="Choose among which layouts, how many, and by what" open={Boolean(size)}>
        {choices}
      </Disclosure>
      {withGaps.length > 0 && (
        <Notice>Left out, as some of these layouts have no value: {listOf(withGaps)}.</Notice>
      )}
    </Suggestion>
  );
}
