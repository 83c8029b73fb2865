import { expect, test } from "vitest";
import { db } from "@/lib/platform/database/client";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { criteriaOf, describedHall, layoutsOf, plantOf } from "@/lib/workflow/contents";
import { chooseScale } from "@/lib/workflow/criteria/choose-scale";
import { revokeLink } from "@/lib/workflow/panel/revoke-link";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { viewPanel } from "@/lib/workflow/panel/view-panel";
import { weighDesigner } from "@/lib/workflow/panel/weigh-designer";
import { copyProject } from "@/lib/workflow/projects/copy-project";
import { createExample } from "@/lib/workflow/projects/create-example";
import { viewProject } from "@/lib/workflow/projects/view-project";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { viewConsensus } from "@/lib/workflow/rounds/view-consensus";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import { codeOf, holderOf, invite, newAccount, preparedProject } from "../../support/world";
import { approvedProject } from "../proof/projects";

/** All that a copy must share with its original, without the ids. */
async function contentsOf({ projectId }) {
  const criteria = await criteriaOf(db(), projectId);
  const layouts = await layoutsOf(db(), projectId);
  return {
    plant: await plantOf(db(), projectId),
    hall: await describedHall(db(), projectId, (await plantOf(db(), projectId)).hall),
    criteria: criteria.map(({ id, projectId, position, ...fields }) => fields),
    layouts: layouts.map(({ id, projectId, position, measures, ...fields }) => ({
      ...fields,
      values: criteria.map(({ id }) => measures.find(({ criterionId }) => criterionId === id)?.value),
    })),
  };
}

test("the copy of an approved project verifies by itself, and holds none of its ratings", async () => {
  const source = await approvedProject();
  const { lead } = source;
  const copy = await copyProject(lead, { projectId: source.projectId, name: "Next study", layouts: true });
  expect(await contentsOf(copy)).toEqual(await contentsOf(source));
  expect(await verifyProject(lead, copy)).toMatchObject({ ok: true, checked: { rounds: 0, analyses: 0 } });
  expect(await viewConsensus(lead, copy)).toBeNull();
  expect(await db().attachment.count({ where: { projectId: copy.projectId, holdsRatings: true } })).toBe(0);
  expect((await readTrail(lead, copy)).entries.map(({ sentence }) => sentence)).toContain(
    "copied the plant and the criteria from “Test plant”",
  );
  expect(await viewProject(lead, copy)).toMatchObject({ approved: false, next: { step: "rating" } });
});

test("a copy without layouts keeps the hall, the flows and the criteria", async () => {
  const lead = await newAccount("The lead");
  const source = await createExample(lead, { example: "gearbox-plant" });
  const copy = await copyProject(lead, { ...source, name: "Next study" });
  const original = await contentsOf(source);
  expect(original.hall).not.toBeNull();
  expect(await contentsOf(copy)).toEqual({ ...original, layouts: [] });
  expect(await verifyProject(lead, copy)).toMatchObject({ ok: true });
  expect(await viewProject(lead, copy)).toMatchObject({ allowSelfApproval: true });
});

test("a copied panel keeps its weights, and gets in only by new links", async () => {
  const source = await preparedProject();
  const { lead, designers } = source;
  const [revoked] = await invite(source, "Revoked");
  await revokeLink(lead, { ...source, memberId: revoked.memberId });
  await weighDesigner(lead, { ...source, memberId: designers[1].memberId, weight: 2 });
  await chooseScale(lead, { ...source, scale: "seven" });
  const copy = await copyProject(lead, { projectId: source.projectId, name: "Next study" });

  const { members } = await viewPanel(lead, copy);
  expect(members.map(({ name, weight, status }) => `${name} ${weight} ${status}`).sort()).toEqual([
    "Designer 1 1 shown",
    "Designer 2 2 shown",
    "Revoked 1 no-link",
    "The lead 1 joined",
    "The manager 1 shown",
  ]);
  expect((await db().project.findUnique({ where: { id: copy.projectId } })).scale).toBe("seven");
  expect(await codeOf(viewProject(source.manager, copy))).toBe("not-found");
  const seat = holderOf(copy.links.find(({ name }) => name === "Designer 1").url);
  await startSeat(seat, {});
  const projectOf = async (holder) => (await viewSheet(holder, {})).project;
  expect([await projectOf(seat), await projectOf(designers[0])]).toEqual(["Next study", "Test plant"]);
});
