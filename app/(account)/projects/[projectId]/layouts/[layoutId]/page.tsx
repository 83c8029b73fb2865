import { Download, Paintbrush } from "lucide-react";
import { load, loadProject } from "@/app/_server/load";
import { BreachNotice } from "@/components/floor-plan/breaches";
import { Picture } from "@/components/floor-plan/floor-plan";
import { Viewer } from "@/components/floor-plan/viewer";
import { Zoom } from "@/components/floor-plan/zoom";
import { PictureButtons } from "@/components/layouts/picture-buttons";
import { TodayButton } from "@/components/layouts/today-button";
import { fileUrl } from "@/components/projects/file-url";
import { buttonClass, ButtonLink } from "@/components/ui/button";
import { Notice, Notices } from "@/components/ui/notice";
import { Section } from "@/components/ui/section";
import { viewLayout } from "@/lib/workflow/layouts/view-layout";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { viewPlant } from "@/lib/workflow/plant/view-plant";

export const metadata = { title: "Layout" };

export default async function LayoutPage({
  params,
}: {
  params: Promise<{ projectId: string; layoutId: string }>;
}) {
  const { projectId, layoutId } = await params;
  const { canEdit } = await loadProject(projectId);
  const { name, warnings, pictureSourceHash, isInARound } = await load(viewLayout, { projectId, layoutId });
  const { layouts, criteria, departments } = await load(viewLayouts, { projectId });
  const { plant } = await load(viewPlant, { projectId });
  const {
    origin,
    drawing,
    pictureHash = null,
    isToday = false,
    breaches = [],
  } = layouts.find(({ id }) => id === layoutId) ?? {};
  const [picture, original] = [fileUrl(projectId, pictureHash), fileUrl(projectId, pictureSourceHash)];

  return (
    <Section
      title={name}
      lead={isToday ? `Today's layout · ${origin}` : origin}
      actions={
        <>
          {canEdit && (
            <ButtonLink href={`/projects/${projectId}/layouts/draw?layout=${layoutId}`}>
              <Paintbrush /> {drawing ? "Edit the floor plan" : "Draw its floor plan"}
            </ButtonLink>
          )}
          {canEdit && drawing && <TodayButton projectId={projectId} layoutId={layoutId} isToday={isToday} />}
          {canEdit && (
            <PictureButtons
              projectId={projectId}
              layoutId={layoutId}
              hasPicture={picture !== null}
              isInARound={isInARound}
            />
          )}
          {original && (
            <a href={original} className={buttonClass({})}>
              <Download /> Original file
            </a>
          )}
        </>
      }
    >
      <BreachNotice breaches={breaches} />
      <Notices status="warn" lines={warnings} />
      {drawing && (
        <Viewer
          layoutId={layoutId}
          layouts={layouts.flatMap(({ drawing, ...layout }) => (drawing ? { ...layout, drawing } : []))}
          criteria={criteria}
          departments={departments}
          plant={plant}
        />
      )}
      {picture && (
        <div className="card p-4">
          <Zoom label={`Picture of ${name}`}>
            <Picture name={name} url={picture} maxHeight="calc(68svh * var(--zoom))" />
          </Zoom>
        </div>
      )}
      {!drawing && !picture && (
        <Notice status="neutral">This layout has neither a floor plan nor a picture.</Notice>
      )}
    </Section>
  );
}
