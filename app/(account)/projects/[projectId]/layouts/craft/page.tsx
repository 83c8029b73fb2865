import { Shuffle } from "lucide-react";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { RunSteps } from "@/components/craft/run-steps";
import { StartCraftButton } from "@/components/craft/start-craft";
import { JobProgress } from "@/components/jobs/job-progress";
import { OtherRuns } from "@/components/jobs/other-runs";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState, Section } from "@/components/ui/section";
import { viewCraft } from "@/lib/workflow/craft/view-craft";
import { viewPlant } from "@/lib/workflow/plant/view-plant";

export const metadata = { title: "CRAFT" };

const ABOUT =
  "CRAFT exchanges departments for as long as that lowers the handling cost. Keep any of its steps as candidates.";

export default async function CraftPage({ params, searchParams }: ProjectPage) {
  const { projectId } = await params;
  const { canEdit } = await loadProject(projectId);
  const { jobs, job, run, starts } = await load(viewCraft, { projectId, jobId: (await searchParams).run });
  const { plant, departments } = await load(viewPlant, { projectId });
  const hasFlows = plant.flows.some(({ value }) => value > 0);
  const start = !canEdit ? null : hasFlows ? (
    <StartCraftButton
      projectId={projectId}
      isFirst={!run}
      layouts={starts}
      departments={plant.departments}
      distance={plant.distance}
    />
  ) : (
    <ButtonLink href={`/projects/${projectId}/layouts/plant`} tone="primary">
      Enter the flows first
    </ButtonLink>
  );

  if (!job) {
    return (
      <EmptyState icon={Shuffle} title="No CRAFT run yet" text={ABOUT}>
        {start}
      </EmptyState>
    );
  }
  return (
    <>
      <Section title={job.title} lead={run ? `Run ${run.settings}.` : ABOUT} actions={start}>
        <JobProgress projectId={projectId} job={job} canCancel={canEdit} />
        {run && (
          <RunSteps
            key={run.id}
            projectId={projectId}
            run={run}
            departments={departments}
            canKeep={canEdit}
          />
        )}
      </Section>
      <OtherRuns jobs={jobs} shown={job.id} />
    </>
  );
}
