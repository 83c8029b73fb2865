import { runAnalysis } from "@/lib/workflow/analyses/run-analysis";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";
import { approveLayout } from "@/lib/workflow/approvals/approve-layout";
import { requestApproval } from "@/lib/workflow/approvals/request-approval";
import { addCriterion } from "@/lib/workflow/criteria/add-criterion";
import { viewCriteria } from "@/lib/workflow/criteria/view-criteria";
import { importMeasures } from "@/lib/workflow/layouts/import-measures";
import { setPicture } from "@/lib/workflow/layouts/set-picture";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { weighDesigner } from "@/lib/workflow/panel/weigh-designer";
import { createProject } from "@/lib/workflow/projects/create-project";
import { openRound } from "@/lib/workflow/rounds/open-round";
import {
  close,
  finishJobs,
  grant,
  invite,
  newAccount,
  PASSWORD,
  rateAndSubmit,
  textFile,
} from "../../support/world";

export const LAYOUTS = [
  "Διάταξη με κεντρικό διάδρομο",
  "Планировка с общим складом",
  "Układ z większą halą, żółty wariant",
  "Geniş ışıklı İç yerleşim ğüş",
  "განლაგება",
  "Հատակագիծ",
];
export const DESIGNERS = [
  "Σχεδιαστής 1",
  "Проектировщик 2",
  "Projektant 3 (Łódź)",
  "Tasarımcı 4",
  "Ĉefdezajnisto 5",
];
export const LEFT_OUT = "Σχεδίασε δύο από τις διατάξεις";

export function approve({ manager, projectId, requestId }, comment = "") {
  return approveLayout(manager, { projectId, requestId, password: PASSWORD, comment });
}

/** Ranks, and sends the layout in that place for approval. */
export async function send(world, { place = 0, reason = "", leftOut = [] } = {}) {
  const { lead, projectId } = world;
  await runAnalysis(lead, { projectId, leftOut });
  await finishJobs();
  const { id: analysisId, ranking } = await viewAnalysis(lead, { projectId });
  const { layout } = ranking[place];
  return { ...world, layout, ...(await requestApproval(lead, { projectId, analysisId, layout, reason })) };
}

/** A closed round in many scripts, without floor plans. The first designer counts double, and the last is absent. */
export async function ratedAbroad({
  name = "Завод Ζ",
  layouts = LAYOUTS,
  rated = ["Ευελιξία"],
  anonymous = false,
  picture = null,
} = {}) {
  const [lead, manager] = [await newAccount("Kierownik projektu"), await newAccount("Müdür 1")];
  const { projectId } = await createProject(lead, { name });
  await grant(projectId, manager, "manager");
  const rows = layouts.map((layout, index) => `"${layout}"\t${120000 + ((index * 7) % 31) * 1375}`);
  const source = textFile(["Layout\tHandling cost", ...rows].join("\n"), "measures.tsv");
  await importMeasures(lead, { projectId, source, directions: { "Handling cost": "cost" } });
  for (const name of rated)
    await addCriterion(lead, { projectId, name, kind: "rated", direction: "benefit" });
  const designers = await invite({ lead, projectId }, DESIGNERS.join("\n"));
  await weighDesigner(lead, { projectId, memberId: designers[0].memberId, weight: 2 });

  const subjects = (await viewLayouts(lead, { projectId })).layouts;
  for (const { id: layoutId } of picture ? subjects : [])
    await setPicture(lead, { projectId, layoutId, source: picture });
  const cells = (await viewCriteria(lead, { projectId })).criteria
    .filter(({ kind }) => kind === "rated")
    .flatMap(({ id: criterionId }) => subjects.map(({ id }) => ({ subjectId: id, criterionId })));
  const world = {
    lead,
    manager,
    projectId,
    designers,
    cells,
    ...(await openRound(lead, { projectId, anonymous })),
  };
  for (const [seat, designer] of designers.slice(0, -1).entries()) {
    await startSeat(designer, {});
    // They agree, except on every sixth cell, which is split between the ends of the scale.
    const terms = cells.map((_, cell) => (cell % 6 === 2 ? 4 * (seat % 2) : (3 * cell + 4) % 5));
    await rateAndSubmit(world, designer, terms);
  }
  await close(world);
  return world;
}
