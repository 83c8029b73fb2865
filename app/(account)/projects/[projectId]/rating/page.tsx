import { ArrowRight, Vote } from "lucide-react";
import { Suspense } from "react";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { Unbuildable } from "@/components/floor-plan/breaches";
import { OwnSeatButton } from "@/components/rating/start-buttons";
import { ImportRatingsButton } from "@/components/rounds/import-ratings";
import { AskForMissingButton, OpenRoundButton } from "@/components/rounds/open-round";
import { ProgressTable } from "@/components/rounds/progress-table";
import { CloseRoundButton, ScheduleBar } from "@/components/rounds/round-buttons";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice, Notices } from "@/components/ui/notice";
import { EmptyState, Section } from "@/components/ui/section";
import { Time } from "@/components/ui/time";
import { compareNames } from "@/lib/common/names";
import { listOf } from "@/lib/common/wording";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { viewProgress } from "@/lib/workflow/rounds/view-progress";

export const metadata = { title: "Rating" };

export default async function RoundPage({ params }: ProjectPage) {
  const { projectId } = await params;
  const project = await loadProject(projectId);
  const { canEdit, canMail, roundBlockers } = project;
  const round = await load(viewProgress, { projectId });
  // Only a dialog shows it, so the page needn't wait until every plan is checked.
  const unbuildable = (
    <Suspense>
      <UnbuildableLayouts projectId={projectId} />
    </Suspense>
  );

  if (!round) {
    return (
      <EmptyState
        icon={Vote}
        title="No round yet"
        text="In a round, each designer rates every layout on every rated criterion. You see how far they have come, but no ratings until you close it."
      >
        <Notices status="warn" lines={roundBlockers} />
        {canEdit && roundBlockers.length === 0 && (
          <OpenRoundButton project={project} number={1}>
            {unbuildable}
          </OpenRoundButton>
        )}
      </EmptyState>
    );
  }

  if (round.closedAt) {
    const { missing } = round;
    const added = missing?.added ?? [];
    return (
      <Section
        title={`Round ${round.number} is closed`}
        lead={
          <>
            Closed <Time at={round.closedAt} />. Only submitted ratings count.
          </>
        }
        actions={
          <>
            {canEdit && roundBlockers.length === 0 && (
              <>
                <OpenRoundButton project={project} number={round.number + 1}>
                  {unbuildable}
                </OpenRoundButton>
                {missing && (
                  <AskForMissingButton project={project} missing={missing}>
                    {unbuildable}
                  </AskForMissingButton>
                )}
              </>
            )}
            <ButtonLink
              href={`/projects/${projectId}/consensus`}
              tone={added.length > 0 ? "plain" : "primary"}
            >
              See the ratings <ArrowRight />
            </ButtonLink>
          </>
        }
      >
        <Notices status="warn" lines={canEdit ? roundBlockers : []} />
        {added.length > 0 && <Notice>Nobody has been asked about {listOf(added)} yet.</Notice>}
        {round.designers.length > 0 && <ProgressTable projectId={projectId} round={round} />}
        <Letters layouts={round.layouts} />
      </Section>
    );
  }

  return (
    <Section
      title={`Round ${round.number} is open${round.anonymous ? ", and anonymous" : ""}`}
      lead="This page moves as the designers work. Their ratings stay hidden, from you too, until you close the round."
      actions={
        <>
          {round.designers.some(({ isYou }) => isYou) && <OwnSeatButton projectId={projectId} />}
          {!round.anonymous && <ImportRatingsButton projectId={projectId} round={round} />}
          <CloseRoundButton projectId={projectId} round={round} canMail={canMail} />
        </>
      }
    >
      {round.followUp?.kind === "missing" && (
        <Notice>
          It asks each designer only for what is missing. All else carries over from round{" "}
          {round.followUp.round}.
        </Notice>
      )}
      <ScheduleBar projectId={projectId} round={round} canMail={canMail} />
      {round.designers.length === 0 ? (
        <EmptyState
          icon={Vote}
          title={round.followUp ? "Nobody is asked yet" : "Nobody is on the panel"}
          text="Invite designers, or import ratings that you already have."
        >
          <ButtonLink href={`/projects/${projectId}/panel`}>Go to Panel</ButtonLink>
        </EmptyState>
      ) : (
        <ProgressTable projectId={projectId} round={round} />
      )}
      <Letters layouts={round.layouts} />
    </Section>
  );
}

async function UnbuildableLayouts({ projectId }: { projectId: string }) {
  const { layouts } = await load(viewLayouts, { projectId });
  return <Unbuildable layouts={layouts.map(({ name, breaches }) => ({ name, breaches }))} />;
}

function Letters({ layouts }: { layouts: { name: string; alias: string | null }[] }) {
  const lines = layouts.flatMap(({ name, alias }) => (alias ? `${alias} is ${name}` : []));
  if (lines.length === 0) return null;
  return (
    <Disclosure summary="Which letter is which layout">
      <ul className="text-sm">
        {lines.sort(compareNames).map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </Disclosure>
  );
}
