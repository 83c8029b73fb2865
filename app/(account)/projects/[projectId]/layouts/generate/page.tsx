import {
  ArrowRight,
  LayoutPanelLeft,
  type LucideIcon,
  MessageSquareText,
  Scale,
  Shuffle,
  TrendingUp,
  VolumeX,
} from "lucide-react";
import type { ReactNode } from "react";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { MissingInputNotice } from "@/components/generate/missing-input-notice";
import { GenerateButton, LadderButton } from "@/components/generate/start-buttons";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Badge } from "@/components/ui/notice";
import { Section } from "@/components/ui/section";
import { GENERATOR_TITLES } from "@/lib/layout/generators/titles";
import { listGenerators } from "@/lib/workflow/generation/list-generators";

export const metadata = { title: "Generate" };

/** It needs only the flows, and draws to scale. */
const USUAL = "real-areas";

const ICONS = {
  goals: MessageSquareText,
  "trade-offs": Scale,
  "keep-apart": VolumeX,
  "real-areas": LayoutPanelLeft,
};
const STATES = {
  queued: "is under way",
  running: "is under way",
  done: "is done",
  failed: "failed",
  cancelled: "was cancelled",
};

type Listed = Awaited<ReturnType<typeof listGenerators>>[number];

export default async function GeneratePage({ params }: ProjectPage) {
  const { projectId } = await params;
  const { canEdit } = await loadProject(projectId);
  const generators = await load(listGenerators, { projectId });
  const usual = generators.find(({ generator }) => generator === USUAL)!;
  const others = generators.filter((one) => one !== usual);
  const { ladder } = usual;
  return (
    <>
      <Section title="Generate layouts" lead="From the plant's hall, departments and flows.">
        <ul className="grid gap-4 md:grid-cols-2">
          <Generator {...usual} projectId={projectId} canEdit={canEdit} />
          {ladder && (
            <Card
              Icon={TrendingUp}
              title="Move little, save much"
              about="Starts from today's layout, and finds the greatest saving for each cost of moving: from changing nothing to moving all that helps."
            >
              {ladder.missing && (
                <MissingInputNotice projectId={projectId} generator={USUAL} missing={ladder.missing} />
              )}
              {canEdit && !ladder.missing && <LadderButton projectId={projectId} tone="plain" />}
            </Card>
          )}
        </ul>
      </Section>
      <Disclosure
        summary="Other ways: CRAFT, and three methods with equal areas"
        open={others.some(({ job, hasQuestions }) => job ?? hasQuestions)}
      >
        <ul className="grid gap-4 md:grid-cols-2">
          <Card
            Icon={Shuffle}
            title="CRAFT"
            about="Improves a layout that you have, by exchanging its departments. It measures from centre to centre, on whole cells, so it suits a hall without aisles."
          >
            <ButtonLink href={`/projects/${projectId}/layouts/craft`} className="self-start">
              Go to CRAFT <ArrowRight />
            </ButtonLink>
          </Card>
          {others.map((one) => (
            <Generator key={one.generator} {...one} projectId={projectId} canEdit={canEdit} />
          ))}
        </ul>
      </Disclosure>
    </>
  );
}

function Generator({
  generator,
  missing,
  warning,
  hasQuestions,
  job,
  projectId,
  canEdit,
}: Listed & { projectId: string; canEdit: boolean }) {
  const { title, about } = GENERATOR_TITLES[generator];
  return (
    <Card
      Icon={ICONS[generator]}
      title={
        <>
          {title} {generator === USUAL && <Badge status="info">Start here</Badge>}
        </>
      }
      about={about}
      state={job && `${job.title} ${STATES[job.status]}.`}
    >
      {missing && <MissingInputNotice projectId={projectId} generator={generator} missing={missing} />}
      {warning && (
        <MissingInputNotice
          projectId={projectId}
          generator={generator}
          missing={{ message: warning, where: generator === USUAL ? "plant" : USUAL }}
        />
      )}
      <div className="flex flex-wrap items-end gap-2">
        {canEdit && !missing && !hasQuestions && (
          <GenerateButton
            projectId={projectId}
            generator={generator}
            tone={generator === USUAL ? "primary" : "plain"}
            label={generator === "trade-offs" ? "Start the questions" : undefined}
          />
        )}
        <ButtonLink
          href={`/projects/${projectId}/layouts/generate/${generator}`}
          tone={hasQuestions ? "primary" : "plain"}
        >
          {hasQuestions ? "Go on" : job ? "Results and set-up" : "Set up"}
          <span className="sr-only">: {title}</span>
          <ArrowRight />
        </ButtonLink>
      </div>
    </Card>
  );
}

interface CardProps {
  Icon: LucideIcon;
  title: ReactNode;
  about: string;
  state?: string | null;
  children: ReactNode;
}

function Card({ Icon, title, about, state, children }: CardProps) {
  return (
    <li className="card flex min-w-0 flex-col gap-4 p-4 sm:p-5">
      <div className="flex flex-1 items-start gap-3">
        <span className="rounded-full bg-accent-soft p-2.5 text-accent">
          <Icon className="size-5" />
        </span>
        <div className="min-w-0 space-y-1">
          <h3 className="font-medium">{title}</h3>
          <p className="text-sm text-muted">{about}</p>
          {state && <p className="text-sm">{state}</p>}
        </div>
      </div>
      {children}
    </li>
  );
}
