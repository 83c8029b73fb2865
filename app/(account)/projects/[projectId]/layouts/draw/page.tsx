import { Paintbrush } from "lucide-react";
import { notFound } from "next/navigation";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { Editor } from "@/components/floor-plan/editor/editor";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState, Section } from "@/components/ui/section";
import { viewLayout } from "@/lib/workflow/layouts/view-layout";
import { viewPlant } from "@/lib/workflow/plant/view-plant";

export const metadata = { title: "Draw a floor plan" };

export default async function DrawPage({ params, searchParams }: ProjectPage) {
  const { projectId } = await params;
  if (!(await loadProject(projectId)).canEdit) notFound();
  const layoutId = (await searchParams).layout;
  const layout = layoutId ? await load(viewLayout, { projectId, layoutId }) : null;
  const { plant, departments, todayId } = await load(viewPlant, { projectId });
  if (departments.length === 0) {
    return (
      <EmptyState
        icon={Paintbrush}
        title="First, the departments"
        text="A floor plan is painted with the plant's departments, and it has none yet."
      >
        <ButtonLink href={`/projects/${projectId}/layouts/plant`} tone="primary">
          Enter the departments
        </ButtonLink>
      </EmptyState>
    );
  }
  const today =
    todayId && todayId !== layoutId ? await load(viewLayout, { projectId, layoutId: todayId }) : null;
  return (
    <Section title={layout ? `Edit ${layout.name}` : "Draw a floor plan"}>
      <Editor
        key={layoutId}
        projectId={projectId}
        layout={layout}
        today={today?.plan ?? null}
        plant={plant}
        departments={departments}
      />
    </Section>
  );
}
