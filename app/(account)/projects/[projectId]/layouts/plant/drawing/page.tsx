import { notFound } from "next/navigation";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { ImportDrawing } from "@/components/plant/drawing/import-drawing";
import { Section } from "@/components/ui/section";
import { viewPlant } from "@/lib/workflow/plant/view-plant";

export const metadata = { title: "Import a drawing" };

export default async function DrawingPage({ params }: ProjectPage) {
  const { projectId } = await params;
  if (!(await loadProject(projectId)).canEdit) notFound();
  const { plant } = await load(viewPlant, { projectId });
  return (
    <Section
      title="Import a drawing"
      lead="A DXF gives the hall, its aisles and docks, and today's departments. A PDF or a picture lies behind the hall, for you to trace on."
    >
      <ImportDrawing projectId={projectId} plant={plant} />
    </Section>
  );
}
