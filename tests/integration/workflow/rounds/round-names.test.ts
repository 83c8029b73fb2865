import { expect, test } from "vitest";
import { sendBack } from "@/lib/workflow/approvals/send-back";
import { importRun } from "@/lib/workflow/layouts/import-run";
import { removeLayout } from "@/lib/workflow/layouts/remove-layout";
import { renameLayout } from "@/lib/workflow/layouts/rename-layout";
import { viewProject } from "@/lib/workflow/projects/view-project";
import { issueSeatReceipt } from "@/lib/workflow/proof/issue-seat-receipt";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { enterPaperRatings } from "@/lib/workflow/rounds/enter-paper-ratings";
import { importRatings } from "@/lib/workflow/rounds/import-ratings";
import { openFollowUp } from "@/lib/workflow/rounds/open-follow-up";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { viewConsensus } from "@/lib/workflow/rounds/view-consensus";
import { viewProgress } from "@/lib/workflow/rounds/view-progress";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import { withdrawSheet } from "@/lib/workflow/rounds/withdraw-sheet";
import {
  answerTo,
  close,
  codeOf,
  CRAFT_RUN,
  preparedProject,
  projectAwaitingApproval,
  projectWithOpenRound,
  rank,
  rate,
  rateAndSubmit,
  textFile,
} from "../../../support/world";

const seenBy = async (designer) =>
  Object.fromEntries((await viewSheet(designer, {})).round.layouts.map(({ id, name }) => [id, name]));
const rating = (world, designer, layout) =>
  importRatings(world.lead, {
    ...world,
    source: textFile(`Designer,Layout,Criterion,Rating\n${designer},${layout},Flexibility,High`),
  });
const cellsOf = async (world) =>
  (await viewConsensus(world.lead, world)).criteria[0].cells.map(({ layout, counts }) => [layout, counts[3]]);

test("a name that is corrected during a round reaches designers and Consensus, and a file may use either", async () => {
  const world = await projectWithOpenRound();
  const layoutId = world.layouts[0].id;
  await renameLayout(world.lead, { ...world, layoutId, name: "North hall" });
  expect((await seenBy(world.designers[0]))[layoutId]).toBe("North hall");
  await rating(world, "Designer 1", "North hall");
  await rating(world, "Designer 2", "Plan A");
  await close(world);
  expect((await cellsOf(world))[0]).toEqual(["North hall", 2]);
  await renameLayout(world.lead, { ...world, layoutId, name: "The winner" });
  expect((await seenBy(world.designers[0]))[layoutId]).toBe("North hall");
  expect(await verifyProject(world.lead, world)).toMatchObject({ ok: true });
});

test("under neutral letters no name reaches a designer, and a layout keeps its letter in further rounds", async () => {
  const prepared = await preparedProject();
  const { lead, projectId, designers, layouts } = prepared;
  await renameLayout(lead, { projectId, layoutId: layouts[2].id, name: "Option B" });
  const world = { ...prepared, ...(await openRound(lead, { projectId, letters: true })) };
  const letters = await seenBy(designers[0]);
  expect(Object.values(letters).sort()).toEqual(["Option A", "Option C", "Option D"]);
  expect(await seenBy(designers[1])).toEqual(letters);
  await expect(rate(world, designers[0], [9])).rejects.toThrow(/^A rating is not on/);
  await rateAndSubmit(world, designers[0], [0, 0, 0]);
  const receipt = new TextDecoder().decode((await issueSeatReceipt(designers[0], {})).bytes);
  expect(receipt + JSON.stringify(await viewSheet(designers[0], {}))).not.toMatch(/Plan [AB]|Option B/);
  await rating(world, "On paper", letters[layouts[1].id]);
  await close(world);
  expect(await cellsOf(world)).toEqual([
    ["Plan A", 0],
    ["Plan B", 1],
    ["Option B", 0],
  ]);

  await importRun(lead, { projectId, source: CRAFT_RUN, keep: [{ name: "Plan D", index: 0 }] });
  await openRound(lead, { projectId, missing: {} });
  expect(Object.values(await seenBy(designers[0]))).toEqual(["Option E"]);
  expect(await seenBy(designers[1])).toMatchObject(letters);
  expect(await verifyProject(lead, world)).toMatchObject({ ok: true });
});

test("a layout that was sent back and then removed is neither the next step nor asked about again", async () => {
  const world = await projectAwaitingApproval();
  const { lead, projectId, cells } = world;
  await sendBack(world.manager, { ...world, reason: "Too dear" });
  expect((await viewProject(lead, world)).next.title).toBe("Plan B was sent back");
  await removeLayout(lead, { projectId, layoutId: cells[1].subjectId });
  await rank(world);
  expect((await viewProject(lead, world)).next.title).not.toContain("Plan B");
  expect((await viewConsensus(lead, world)).removed).toEqual([cells[1].subjectId]);
  expect(await codeOf(openFollowUp(lead, { projectId, cells }))).toBe("not-found");
});

test("a lead can withdraw a sheet that a lead entered, and no other", async () => {
  const world = await projectWithOpenRound();
  const [entered, own] = world.designers;
  const withdraw = ({ memberId }) => withdrawSheet(world.lead, { ...world, memberId });
  const answers = world.cells.map((cell) => answerTo(cell, 3));
  await enterPaperRatings(world.lead, { ...world, memberId: entered.memberId, answers });
  await rateAndSubmit(world, own, [0, 0, 0]);
  await expect(withdraw(own)).rejects.toThrow("through their own link");
  await withdraw(entered);
  await expect(withdraw(entered)).rejects.toThrow("No ratings are entered");
  expect((await viewProgress(world.lead, world)).designers[0]).toMatchObject({
    answered: 0,
    submitted: false,
  });
  expect(await codeOf(issueSeatReceipt(entered, {}))).toBe("not-found");

  await close(world);
  expect(await viewConsensus(world.lead, world)).toMatchObject({ absent: ["Designer 1"] });
  expect(await verifyProject(world.lead, world)).toMatchObject({ ok: true });
});
