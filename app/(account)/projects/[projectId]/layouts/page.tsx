import { LayoutDashboard } from "lucide-react";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { FloorPlan } from "@/components/floor-plan/floor-plan";
import { ImportMeasuresButton } from "@/components/layouts/import-measures";
import { ImportRunButton } from "@/components/layouts/import-run";
import { AddLayoutButton, NameDepartmentsButton } from "@/components/layouts/layout-forms";
import { MeasuresTable } from "@/components/layouts/measures-table";
import { EditingNotice } from "@/components/projects/editing-notice";
import { EmptyState } from "@/components/ui/empty-state";
import { Section } from "@/components/ui/section";
import { count } from "@/lib/wording";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";

export const metadata = { title: "Layouts" };

export default async function LayoutsPage({ params }: ProjectPage) {
  const { projectId } = await params;
  const project = await loadProject(projectId);
  const { layouts, criteria, departments } = await load(viewLayouts, { projectId });
  const drawn = layouts.flatMap(({ drawing, ...layout }) => (drawing ? { ...layout, drawing } : []));

  return (
    <>
      <EditingNotice project={project} />
      <Section
        title="Layouts"
        lead={
          layouts.length === 0
            ? "The candidates to choose among."
            : `${count(layouts.length, "candidate")} to choose among.`
        }
        actions={
          project.canEdit && (
            <>
              <ImportRunButton projectId={projectId} />
              <ImportMeasuresButton projectId={projectId} />
              <AddLayoutButton projectId={projectId} />
            </>
          )
        }
      >
        {layouts.length === 0 && (
          <EmptyState
            icon={LayoutDashboard}
            title="No layouts yet"
            text="Import a CRAFT run to get a floor plan and a handling cost for each iteration, or a table with a row for each layout and a column for each measure."
          />
        )}
        {drawn.length > 0 && (
          <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
            {drawn.map(({ id, name, origin, drawing }) => (
              <li key={id} className="card min-w-0 space-y-3 p-4">
                <div>
                  <h3 className="font-medium">{name}</h3>
                  <p className="truncate text-xs text-muted">{origin}</p>
                </div>
                <FloorPlan name={name} drawing={drawing} departments={departments} />
              </li>
            ))}
          </ul>
        )}
        {drawn.length > 0 && project.canEdit && (
          <NameDepartmentsButton projectId={projectId} departments={departments} />
        )}
      </Section>

      {layouts.length > 0 && (
        <Section
          title="Measures"
          lead={
            criteria.length === 0
              ? "There is no measured criterion yet. Import a table of measures, or add one under Criteria."
              : "What can be counted or computed for each layout."
          }
        >
          <MeasuresTable
            projectId={projectId}
            canEdit={project.canEdit}
            criteria={criteria}
            layouts={layouts.map(({ id, name, measures }) => ({ id, name, measures }))}
          />
        </Section>
      )}
    </>
  );
}
