import { ArrowRight } from "lucide-react";
import { loadProject, type ProjectPage } from "@/app/_server/load";
import { CopyProjectButton, ReopenButton, ProjectSettingsButton } from "@/components/projects/project-forms";
import { canOpen, STEP_TITLES, StepList } from "@/components/projects/steps";
import { ButtonLink } from "@/components/ui/button";
import { Notices } from "@/components/ui/notice";
import { Section } from "@/components/ui/section";
import { count } from "@/lib/common/wording";

export const metadata = { title: "Overview" };

export default async function OverviewPage({ params }: ProjectPage) {
  const project = await loadProject((await params).projectId);
  const { next } = project;
  return (
    <div className="grid items-start gap-8 lg:grid-cols-[1fr_22rem]">
      <div className="min-w-0 space-y-8">
        <section className="card space-y-4 p-5 sm:p-6">
          <div className="space-y-1">
            <p className="text-sm font-medium text-accent">{project.approved ? "Decided" : "Next step"}</p>
            <h2 className="text-xl font-semibold tracking-tight">{next.title}</h2>
            <p className="text-muted">{next.explanation}</p>
          </div>
          <Notices status="warn" lines={next.blockers} />
          <div className="flex flex-wrap gap-2">
            {project.approved && (
              <ButtonLink href={`/projects/${project.id}/report`} tone="primary">
                Decision report
              </ButtonLink>
            )}
            {canOpen(next.step, project.isLead) && (
              <ButtonLink
                href={`/projects/${project.id}/${next.path}`}
                tone={project.approved ? "plain" : "primary"}
              >
                Go to {STEP_TITLES[next.step]} <ArrowRight />
              </ButtonLink>
            )}
            {project.approved && <ReopenButton projectId={project.id} />}
          </div>
        </section>
        <Section
          title="About this project"
          actions={
            project.isLead && (
              <>
                <CopyProjectButton project={project} />
                {project.canEdit && <ProjectSettingsButton project={project} />}
              </>
            )
          }
        >
          <p className="text-sm whitespace-pre-line">{project.description || "It has no description."}</p>
          <p className="text-sm text-muted">
            Approval takes{" "}
            {project.approvalsNeeded === null ? "all managers" : count(project.approvalsNeeded, "manager")}.{" "}
            {project.allowSelfApproval
              ? "Whoever sends a layout for approval may approve it too, and the record then says so."
              : "Whoever sends a layout for approval can't approve it."}
          </p>
        </Section>
      </div>
      <StepList project={project} />
    </div>
  );
}
