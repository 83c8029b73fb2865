import { ArrowRight } from "lucide-react";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { Charts } from "@/components/plant/charts";
import { DepartmentsTable, FloorNeeded } from "@/components/plant/departments-table";
import { HallSection } from "@/components/plant/hall/hall-section";
import { ImportPlantTableButton } from "@/components/plant/import-plant-table";
import { Rates } from "@/components/plant/rates";
import { Routings } from "@/components/plant/routings";
import { TieDocks } from "@/components/plant/tie-docks";
import { ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/section";
import { viewLayout } from "@/lib/workflow/layouts/view-layout";
import { viewPlant } from "@/lib/workflow/plant/view-plant";

export const metadata = { title: "Plant" };

export default async function PlantPage({ params }: ProjectPage) {
  const { projectId } = await params;
  const { canEdit } = await loadProject(projectId);
  const { plant, departments, todayId } = await load(viewPlant, { projectId });
  const today = todayId ? await load(viewLayout, { projectId, layoutId: todayId }) : null;
  const props = { projectId, plant, canEdit };
  return (
    <>
      <HallSection {...props} departments={departments} today={today} />
      <Section
        title="Departments"
        lead={
          canEdit &&
          "Type them, or paste cells from a spreadsheet. Areas are optional. Write “yes” under Fixed for one that should stay where it is. To remove one, empty its row."
        }
        actions={canEdit && <ImportPlantTableButton projectId={projectId} table="departments" />}
      >
        <DepartmentsTable {...props} />
        <FloorNeeded {...props} />
      </Section>
      <div id="flows" className="scroll-mt-4 space-y-8">
        <TieDocks {...props} />
        <Routings {...props} />
        <Charts {...props} />
      </div>
      <Rates {...props} />
      {canEdit && plant.flows.length + plant.relationships.length > 0 && (
        <ButtonLink href={`/projects/${projectId}/layouts/generate`} tone="primary">
          Generate layouts from this <ArrowRight />
        </ButtonLink>
      )}
    </>
  );
}
