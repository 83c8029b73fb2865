import sharp from "sharp";
import { approveLayout } from "@/lib/workflow/approvals/approve-layout";
import { commentOnRequest } from "@/lib/workflow/approvals/comment-on-request";
import { requestApproval } from "@/lib/workflow/approvals/request-approval";
import { setPicture } from "@/lib/workflow/layouts/set-picture";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { importPlantTable } from "@/lib/workflow/plant/import-plant-table";
import { importRatings } from "@/lib/workflow/rounds/import-ratings";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { reopenSheet } from "@/lib/workflow/rounds/reopen-sheet";
import { copied } from "../../support/copies";
import {
  close,
  invite,
  PASSWORD,
  preparedProject,
  rank,
  rate,
  rateAndSubmit,
  repoFile,
  textFile,
} from "../../support/world";

export const paperRatings = (comment) =>
  textFile(
    `Designer,Layout,Criterion,Rating,Comment\nOn paper,Plan B,Flexibility,High,${comment}`,
    "paper.csv",
  );

export async function withThirdDesigner(world) {
  const [third] = await invite(world, "Designer 3");
  await startSeat(third, {});
  return { ...world, designers: [...world.designers, third] };
}

export const inRound = async (world, options = {}) => ({
  ...world,
  ...(await openRound(world.lead, { projectId: world.projectId, ...options })),
});

/** Closes a round in which three designers rate, each with the comment "Remark". */
export async function afterAnonymousRound(before) {
  const world = await inRound(before, { anonymous: true });
  for (const [at, designer] of world.designers.entries()) {
    await rate(world, designer, [0], { comment: "A first thought" });
    await rate(world, designer, [at], { comment: "Remark" });
    await rateAndSubmit({ ...world, cells: world.cells.slice(1) }, designer, [4, 1]);
  }
  await close(world);
  return world;
}

/** Something of everything. Round 1 is anonymous and round 2 is named; Plan B is approved on analysis 1. */
export const approvedProject = copied(async (settings = undefined) => {
  const prepared = await withThirdDesigner(await preparedProject());
  const { lead, manager, projectId, layouts, designers } = prepared;
  const picture = sharp({ create: { width: 40, height: 30, channels: 3, background: "teal" } });
  const source = { name: "plan.png", bytes: new Uint8Array(await picture.png().toBuffer()) };
  await setPicture(lead, { projectId, layoutId: layouts[0].id, source });
  const flows = repoFile("tests/fixtures/inputs/flows-chart.csv");
  await importPlantTable(lead, { projectId, table: "flows", source: flows });

  const world = await inRound(await afterAnonymousRound(prepared));
  const { roundId } = world;
  await rateAndSubmit(world, designers[0], [0, 0, 0]);
  await reopenSheet(designers[0], { roundId });
  await rateAndSubmit(world, designers[0], [2, 4, 0]);
  await rateAndSubmit(world, designers[1], [1, 3, 1]);
  await rateAndSubmit(world, designers[2], [4, 0, 4]);
  await reopenSheet(designers[2], { roundId });
  await importRatings(lead, { projectId, roundId, source: paperRatings("Roomy") });
  await close(world);

  const { analysisId } = await rank(world, settings);
  const { requestId } = await requestApproval(lead, { projectId, analysisId, layout: "Plan B" });
  await commentOnRequest(manager, { projectId, requestId, text: "Why this one?" });
  await approveLayout(manager, { projectId, requestId, password: PASSWORD, comment: "Agreed" });
  return { ...world, analysisId, requestId };
});
