import { ListOrdered } from "lucide-react";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { CriteriaList } from "@/components/criteria/criteria-list";
import { AddCriterionButton } from "@/components/criteria/criterion-form";
import { ScaleChoice } from "@/components/criteria/scale-choice";
import { UsualCriteria } from "@/components/criteria/usual-criteria";
import { EditingNotice } from "@/components/projects/steps";
import { Disclosure } from "@/components/ui/disclosure";
import { EmptyState, Section } from "@/components/ui/section";
import { viewRanges } from "@/lib/workflow/analyses/view-ranges";
import { viewCriteria } from "@/lib/workflow/criteria/view-criteria";

export const metadata = { title: "Criteria" };

export default async function CriteriaPage({ params }: ProjectPage) {
  const { projectId } = await params;
  const project = await loadProject(projectId);
  const { criteria, usual, ...scales } = await load(viewCriteria, { projectId });
  const { ranges, scale } = await load(viewRanges, { projectId });
  return (
    <>
      <EditingNotice project={project} />
      <Section
        title="Criteria"
        lead="What the layouts are judged on. Their order sets the weights, so put the most important first. Judge that by the gap between the worst layout and the best."
        actions={project.canEdit && <AddCriterionButton projectId={projectId} scale={scale} />}
      >
        {criteria.length === 0 ? (
          <EmptyState
            icon={ListOrdered}
            title="No criteria yet"
            text="A measured criterion, such as handling cost, has a number for each layout. A rated one, such as flexibility, is judged by the designers in words."
          />
        ) : (
          <CriteriaList
            projectId={projectId}
            criteria={criteria}
            ranges={ranges}
            scale={scale}
            canEdit={project.canEdit}
          />
        )}
        {project.canEdit && <UsualCriteria projectId={projectId} usual={usual} />}
      </Section>
      <Disclosure
        summary={`Designers rate in ${scale.terms.length} terms, from “${scale.terms[0]?.name}” to “${scale.terms.at(-1)?.name}”`}
      >
        <p className="text-sm text-muted">A round keeps the terms that it opened with.</p>
        <ScaleChoice projectId={projectId} {...scales} canEdit={project.canEdit} />
      </Disclosure>
    </>
  );
}
