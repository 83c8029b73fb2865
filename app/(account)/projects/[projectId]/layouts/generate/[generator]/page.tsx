import { notFound } from "next/navigation";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { FloorPlan } from "@/components/floor-plan/floor-plan";
import { LayoutQuestions } from "@/components/generate/layout-questions";
import { MissingInputNotice } from "@/components/generate/missing-input-notice";
import { PairRequests } from "@/components/generate/pair-requests";
import { RunSection } from "@/components/generate/run-section";
import { GoalsSetUp } from "@/components/generate/set-up/goals-set-up";
import { KeepApartSetUp } from "@/components/generate/set-up/keep-apart-set-up";
import { RealAreasSetUp } from "@/components/generate/set-up/real-areas-set-up";
import { TradeOffsSetUp } from "@/components/generate/set-up/trade-offs-set-up";
import { GenerateButton, LadderButton, SearchButton, StopButton } from "@/components/generate/start-buttons";
import { JobProgress } from "@/components/jobs/job-progress";
import { OtherRuns } from "@/components/jobs/other-runs";
import { Disclosure } from "@/components/ui/disclosure";
import { Notices } from "@/components/ui/notice";
import { Section } from "@/components/ui/section";
import { GENERATOR_TITLES } from "@/lib/layout/generators/titles";
import { GENERATOR_NAMES } from "@/lib/record/generators/names";
import { viewGenerator } from "@/lib/workflow/generation/view-generator";

type Props = Omit<ProjectPage, "params"> & { params: Promise<{ projectId: string; generator: string }> };

async function generatorOf(params: Props["params"]) {
  const { generator } = await params;
  return GENERATOR_NAMES.find((known) => known === generator) ?? notFound();
}

export async function generateMetadata({ params }: Props) {
  return { title: GENERATOR_TITLES[await generatorOf(params)].title };
}

const SET_UPS = {
  goals: {
    Fields: GoalsSetUp,
    lead: "Each goal is a chart of how strongly pairs belong together. Only the weights' proportions count.",
  },
  "trade-offs": {
    Fields: TradeOffsSetUp,
    lead: "Each objective is a chart times the distances, and lower is better. Adding, removing or renaming one starts the questions again.",
  },
  "keep-apart": { Fields: KeepApartSetUp, lead: "The flows come from the plant." },
  "real-areas": {
    Fields: RealAreasSetUp,
    lead: "The areas and the hall come from the plant. Spare floor stays empty.",
  },
};

export default async function GeneratorPage({ params, searchParams }: Props) {
  const [{ projectId }, generator, { run: jobId }] = [
    await params,
    await generatorOf(params),
    await searchParams,
  ];
  const { canEdit } = await loadProject(projectId);
  const view = await load(viewGenerator, { projectId, generator, jobId });
  const { departments, hall, missing, jobs, job } = view;
  const { title, about } = GENERATOR_TITLES[generator];
  const { Fields, lead } = SET_UPS[generator];
  const isAsked = generator === "trade-offs";
  const canStart =
    canEdit && !missing && !jobs.some(({ status }) => status === "queued" || status === "running");
  // While questions are open, layouts from other weights would only distract.
  const run = !jobId && (view.run?.foundBasis || view.questions?.question) ? null : view.run;

  return (
    <>
      <Section
        title={title}
        lead={about}
        actions={
          canStart &&
          !isAsked && (
            <>
              <div>
                <SearchButton projectId={projectId} generator={generator} />
              </div>
              {view.ladder && !view.ladder.missing && <LadderButton projectId={projectId} tone="plain" />}
              <GenerateButton projectId={projectId} generator={generator} tone={run ? "plain" : "primary"} />
            </>
          )
        }
      >
        {missing && <MissingInputNotice projectId={projectId} generator={generator} missing={missing} />}
        {view.warning && (
          <MissingInputNotice
            projectId={projectId}
            generator={generator}
            missing={{ message: view.warning, where: generator === "real-areas" ? "plant" : "real-areas" }}
          />
        )}
        {isAsked && !missing && (
          <LayoutQuestions {...view} projectId={projectId} canEdit={canEdit} canStart={canStart} />
        )}
        {job && <JobProgress projectId={projectId} job={job} canCancel={canEdit} />}
        {job && view.preview && (
          <div className="card space-y-3 p-4">
            <div className="flex flex-wrap items-center justify-between gap-2">
              <h3 className="font-medium">The best so far</h3>
              {canEdit && !view.isStopping && <StopButton projectId={projectId} jobId={job.id} />}
            </div>
            <FloorPlan
              name="the best layout so far"
              drawing={view.preview}
              departments={departments}
              hall={hall}
              maxHeight="50svh"
            />
          </div>
        )}
        {!run && <Notices lines={view.notices} />}
      </Section>
      {run && (
        <RunSection
          key={run.id}
          projectId={projectId}
          generator={generator}
          run={run}
          departments={departments}
          hall={hall}
          canKeep={canEdit}
        />
      )}
      {view.requests && <PairRequests problem={view.requests} />}
      <div>
        {departments.length > 1 && (
          <Disclosure summary="Set-up" open={generator !== "real-areas" || missing !== null}>
            <p className="text-sm text-muted">{lead}</p>
            <Fields
              projectId={projectId}
              setUps={view.setUps}
              departments={departments}
              hall={hall}
              canEdit={canEdit}
            />
          </Disclosure>
        )}
        <OtherRuns jobs={jobs} shown={view.run && !run ? undefined : job?.id} />
      </div>
    </>
  );
}
