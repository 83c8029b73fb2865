import { LayoutDashboard, Paintbrush } from "lucide-react";
import Link from "next/link";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { BreachBadge } from "@/components/floor-plan/breaches";
import { FigureInView } from "@/components/floor-plan/figure-in-view";
import { ImportMeasuresButton } from "@/components/layouts/import-measures";
import { ImportRunButton } from "@/components/layouts/import-run";
import { MeasuresTable } from "@/components/layouts/measures-table";
import { AddLayoutButton } from "@/components/layouts/picture-buttons";
import { fileUrl } from "@/components/projects/file-url";
import { ButtonLink } from "@/components/ui/button";
import { Badge } from "@/components/ui/notice";
import { EmptyState, Section } from "@/components/ui/section";
import { count, formatAmount } from "@/lib/common/wording";
import { atFaultIn } from "@/lib/layout/hall/rules";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";

export const metadata = { title: "Layouts" };

export default async function LayoutsPage({ params }: ProjectPage) {
  const { projectId } = await params;
  const { canEdit } = await loadProject(projectId);
  const { layouts, criteria, departments, hall, hasFlows } = await load(viewLayouts, { projectId });
  const here = `/projects/${projectId}/layouts`;

  return (
    <>
      <Section
        title="Candidates"
        lead={
          layouts.length > 0 &&
          `${count(layouts.length, "layout")} to choose among. Open one to zoom, compare, export or edit it.`
        }
      >
        {layouts.length === 0 && (
          <EmptyState
            icon={LayoutDashboard}
            title="No layouts yet"
            text="Describe the plant, and layouts are generated for it. Its CAD drawing gives the hall, the departments and today's layout at once."
          >
            {canEdit &&
              (hasFlows ? (
                <ButtonLink href={`${here}/generate`} tone="primary">
                  Generate layouts
                </ButtonLink>
              ) : (
                <>
                  <ButtonLink href={`${here}/plant/drawing`} tone="primary">
                    Start from the hall's drawing
                  </ButtonLink>
                  <ButtonLink href={`${here}/plant`}>Enter departments and flows</ButtonLink>
                </>
              ))}
          </EmptyState>
        )}
        {canEdit && (
          <div className="flex flex-wrap items-center gap-2">
            <p className="text-sm text-muted max-sm:w-full">
              {layouts.length === 0
                ? "Or bring layouts that you have, such as a CRAFT run:"
                : "Add your own:"}
            </p>
            <ImportRunButton projectId={projectId} />
            <ImportMeasuresButton projectId={projectId} />
            <ButtonLink href={`${here}/draw`} size="small">
              <Paintbrush /> Draw
            </ButtonLink>
            <AddLayoutButton projectId={projectId} />
          </div>
        )}
        <ul className="grid gap-4 empty:hidden sm:grid-cols-2 lg:grid-cols-3">
          {layouts
            .filter(({ drawing, pictureHash }) => drawing ?? pictureHash)
            .map(
              ({ id, name, origin, drawing, pictureHash, isToday, breaches, measures: [measure] }, place) => (
                <li
                  key={id}
                  className="card relative row-span-3 grid min-w-0 grid-cols-1 grid-rows-subgrid gap-3 p-4 transition hover:border-accent"
                >
                  <div>
                    <h3 className="flex flex-wrap items-center gap-x-2 font-medium">
                      <Link
                        href={`${here}/${id}`}
                        prefetch={false}
                        className="after:absolute after:inset-0 after:z-1"
                      >
                        {name}
                      </Link>
                      {isToday && name !== "Today" && <Badge status="info">Today</Badge>}
                      <BreachBadge breaches={breaches} />
                    </h3>
                    <p className="truncate text-xs text-muted">{origin}</p>
                  </div>
                  <FigureInView
                    place={place}
                    name={name}
                    drawing={drawing}
                    picture={fileUrl(projectId, pictureHash)}
                    departments={departments}
                    hall={hall}
                    atFault={atFaultIn(breaches)}
                  />
                  {criteria[0] && (
                    <p className="flex justify-between gap-3 text-sm">
                      <span className="truncate text-muted">{criteria[0].name}</span>
                      <span className="font-medium tabular-nums">
                        {measure == null ? "None yet" : formatAmount(measure, criteria[0].unit)}
                      </span>
                    </p>
                  )}
                </li>
              ),
            )}
        </ul>
      </Section>

      {layouts.length > 0 && (
        <Section
          title="Measures"
          lead={
            criteria.length === 0
              ? "There is no measured criterion yet. Import a table of measures, or add one under Criteria."
              : "What can be counted for each layout. Computed measures follow the floor plan and the plant."
          }
        >
          <MeasuresTable
            projectId={projectId}
            canEdit={canEdit}
            criteria={criteria}
            layouts={layouts.map(({ id, name, measures, drawing }) => ({
              id,
              name,
              measures,
              hasPlan: drawing !== null,
            }))}
          />
        </Section>
      )}
    </>
  );
}
