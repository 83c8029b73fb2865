import { afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { sha256 } from "@/lib/common/hash";
import { db } from "@/lib/platform/database/client";
import { summary } from "@/lib/report/summary";
import { disableAccount } from "@/lib/workflow/administration/disable-account";
import { approveLayout } from "@/lib/workflow/approvals/approve-layout";
import { requestApproval } from "@/lib/workflow/approvals/request-approval";
import { sendBack } from "@/lib/workflow/approvals/send-back";
import { viewApproval } from "@/lib/workflow/approvals/view-approval";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { removeMember } from "@/lib/workflow/panel/remove-member";
import { editProject } from "@/lib/workflow/projects/edit-project";
import { reopenProject } from "@/lib/workflow/projects/reopen-project";
import { viewHome } from "@/lib/workflow/projects/view-home";
import { captureMail } from "../../support/captured-mail";
import { USE_CASES } from "../../support/use-cases";
import {
  checkpoint,
  codeOf,
  everyRow,
  finishJobs,
  grant,
  invite,
  newAccount,
  PASSWORD,
  projectAwaitingApproval,
  rank,
  rankedProject,
} from "../../support/world";
import { ACCESS, STAGES } from "./access-table";

const approve = (world, signer = world.manager, password = PASSWORD) =>
  approveLayout(signer, { ...world, password });
const requestOf = async (world) => (await viewApproval(world.lead, world)).request;
const call = (name, world) =>
  USE_CASES[name](world.lead, { projectId: world.projectId, ...ACCESS[name][3](world) });

test("a signature records name, time and meaning against the hash of the stored analysis", async () => {
  const world = await projectAwaitingApproval();
  expect((await viewHome(world.manager, {})).waiting).toMatchObject([{ layout: "Plan B" }]);
  await approve(world);

  const { document } = await db().analysis.findUnique({ where: { id: world.analysisId } });
  expect(await requestOf(world)).toMatchObject({
    status: "approved",
    signatures: [
      {
        name: "The manager",
        signedAt: expect.any(Date),
        meaning: "I approve Plan B as the layout for “Test plant”, on the basis of analysis 1.",
        analysisHash: sha256(document),
        bySubmitter: false,
        confirmedBy: "password",
      },
    ],
  });
  expect((await viewHome(world.manager, {})).waiting).toEqual([]);
});

test("a session without the password signs nothing", async () => {
  const world = await projectAwaitingApproval();
  const before = await everyRow();
  await expect(approve(world, world.manager, "not the password")).rejects.toThrow("Nothing was signed");
  await expect(approve(world, world.manager, "")).rejects.toMatchObject({ field: "password" });
  expect(await everyRow()).toEqual(before);
});

test("who submits can't approve unless the project allows it, and then the record says so", async () => {
  const world = await rankedProject();
  await grant(world.projectId, world.lead, "manager");
  Object.assign(world, await call("requestApproval", world));
  expect(await codeOf(approve(world, world.lead))).toBe("forbidden");
  expect((await viewHome(world.lead, {})).waiting).toEqual([]);

  await editProject(world.lead, { ...world, name: "Test plant", allowSelfApproval: true });
  expect(await codeOf(approve(world, world.lead))).toBe("forbidden");
  await call("withdrawRequest", world);
  Object.assign(world, await call("requestApproval", world));
  await approve(world, world.lead);
  expect((await requestOf(world)).signatures).toMatchObject([{ bySubmitter: true }]);
  expect((await readTrail(world.lead, world)).entries[0].sentence).toContain(
    "their own request, as the project allows",
  );
});

describe("with a pending request", () => {
  let world, restore;
  beforeAll(async () => {
    world = await projectAwaitingApproval();
    restore = await checkpoint();
  });
  afterEach(() => restore());

  test.each([
    "setMeasures",
    "importMeasures",
    "importRun",
    "addLayout",
    "renameLayout",
    "removeLayout",
    "setDepartments",
    "saveFloorPlan",
    "setPicture",
    "addCriterion",
    "editCriterion",
    "orderCriteria",
    "removeCriterion",
    "openRound",
  ])("%s makes it lapse, and its analysis can't be sent again", async (name) => {
    await call(name, world);
    expect((await requestOf(world)).status).toBe("lapsed");
    await expect(sendBack(world.manager, { ...world, reason: "No" })).rejects.toThrow("lapsed");
    await expect(call("requestApproval", world)).rejects.toThrow("has changed since analysis 1");
  });
});

test("a request outlives what changes no input, such as saving a measure as it is", async () => {
  const world = await projectAwaitingApproval();
  await call("invitePeople", world);
  await call("editProject", world);
  const values = [{ layoutId: world.layouts[0].id, criterionId: world.cost.id, value: 4507.14 }];
  await USE_CASES.setMeasures(world.lead, { ...world, values });
  expect((await requestOf(world)).status).toBe("pending");
});

test("an approval that races a change never stands on changed inputs", async () => {
  const world = await projectAwaitingApproval();
  const codes = await Promise.all([codeOf(approve(world)), codeOf(call("setMeasures", world))]);
  expect(codes.toSorted()).toEqual(["conflict", "ok"]);
  expect((await requestOf(world)).status).toBe(codes[0] === "ok" ? "approved" : "lapsed");
});

/** A request to three managers. */
async function requestNeeding(approvalsNeeded) {
  const world = await rankedProject();
  const managers = [world.manager, await newAccount("Second manager"), await newAccount("Third manager")];
  for (const manager of managers.slice(1)) await grant(world.projectId, manager, "manager");
  await editProject(world.lead, { ...world, name: "Test plant", allowSelfApproval: false, approvalsNeeded });
  return { ...world, managers, ...(await call("requestApproval", world)) };
}

test.each([1, 2])(
  "with %i needed, three managers who sign at once give exactly that many signatures",
  async (needed) => {
    const world = await requestNeeding(needed);
    const codes = await Promise.all(world.managers.map((manager) => codeOf(approve(world, manager))));
    expect(codes.filter((code) => code === "ok")).toHaveLength(needed);
    const { status, signatures } = await requestOf(world);
    expect([status, signatures.length]).toEqual(["approved", needed]);
  },
);

test("all must sign: nobody signs twice, and neither a new rule nor a new or removed manager lowers the bar", async () => {
  const world = await requestNeeding(null);
  const [first, second, third] = world.managers;
  await approve(world, second);
  await expect(approve(world, second)).rejects.toThrow("signed this request already");
  expect((await viewHome(second, {})).waiting).toEqual([]);

  await editProject(world.lead, {
    ...world,
    name: "Test plant",
    allowSelfApproval: false,
    approvalsNeeded: 1,
  });
  await removeMember(world.lead, { ...world, memberId: world.managerId });
  const newcomer = await newAccount("Newcomer");
  await grant(world.projectId, newcomer, "manager");
  await approve(world, third);
  expect([await codeOf(approve(world, first)), await codeOf(approve(world, newcomer))]).toEqual([
    "not-found",
    "forbidden",
  ]);
  expect(await requestOf(world)).toMatchObject({ status: "pending", needed: 3 });
});

test("an approval and a sending back at once leave one outcome", async () => {
  const world = await requestNeeding(1);
  const codes = await Promise.all([
    codeOf(approve(world)),
    codeOf(sendBack(world.managers[1], { ...world, reason: "No" })),
  ]);
  expect(codes.toSorted()).toEqual(["conflict", "ok"]);
  const verdict = codes[0] === "ok" ? "approved" : "returned";
  expect(await requestOf(world)).toMatchObject({ status: verdict, signatures: [{ verdict }] });
});

test("a rule that asks for more signatures than there are managers stops the request", async () => {
  await expect(requestNeeding(4)).rejects.toThrow("needs 4 signatures, and only 3 managers can sign");
});

test("an approved project takes no change but shutting someone out, until it is reopened with a reason", async () => {
  const world = await STAGES.approved();
  const before = await everyRow();
  const stillOpen = ["copyProject", "revokeLink", "removeMember"];
  for (const [name, [allowed, , effect]] of Object.entries(ACCESS)) {
    if (effect !== "changes" || allowed.join() !== "lead" || stillOpen.includes(name)) continue;
    // A file of ratings is read against its round first, and an approved project has no open one.
    await expect(call(name, world), name).rejects.toThrow(
      name === "importRatings" ? "is closed" : "read-only",
    );
  }
  await expect(reopenProject(world.lead, { ...world, reason: "  " })).rejects.toMatchObject({
    field: "reason",
  });
  expect(await everyRow()).toEqual(before);

  for (const name of stillOpen) await call(name, world);
  await reopenProject(world.lead, { ...world, reason: "The site changed" });
  await call("setMeasures", world);
  expect((await requestOf(world)).signatures).toHaveLength(1);
});

test("a layout that isn't first, and sending back, each need a reason", async () => {
  const world = await rankedProject();
  const recommend = (reason) => requestApproval(world.lead, { ...world, layout: "Plan A", reason });
  await expect(recommend(" ")).rejects.toThrow(/Plan A is ranked \d, not first/);
  const { requestId } = await recommend("It needs no building work");
  await expect(recommend("Twice")).rejects.toThrow("A request is waiting already");

  await expect(sendBack(world.manager, { ...world, requestId, reason: "" })).rejects.toMatchObject({
    field: "reason",
  });
  await sendBack(world.manager, { ...world, requestId, reason: "Too costly" });
  expect(await requestOf(world)).toMatchObject({
    status: "returned",
    signatures: [{ comment: "Too costly" }],
  });
  expect(await codeOf(call("requestApproval", world))).toBe("ok");
});

test("a request that nobody could decide is refused", async () => {
  const world = await rankedProject();
  await removeMember(world.lead, { ...world, memberId: world.managerId });
  await expect(call("requestApproval", world)).rejects.toThrow("The project has no manager");
  await grant(world.projectId, world.lead, "manager");
  await expect(call("requestApproval", world)).rejects.toThrow("You can't approve your own request");
});

test("a request is mailed to its deciders, also one not yet joined, but to no disabled account", async () => {
  const world = await rankedProject();
  const leaver = await newAccount("Left the company");
  await grant(world.projectId, leaver, "manager");
  await disableAccount(await newAccount("Admin", { isAdministrator: true }), leaver);
  await invite(world, "invited@example.com", "manager");
  const smtp = await captureMail(onTestFinished);
  await call("requestApproval", world);
  await finishJobs();
  const told = smtp.mails.filter(({ subject }) => subject.includes("asks for approval of Plan B"));
  expect(told.flatMap(({ recipients }) => recipients).sort()).toEqual([
    world.manager.email,
    "invited@example.com",
  ]);
});

test("a request waits for a running ranking, and a newer one with another winner is never kept from the manager", async () => {
  const world = await rankedProject();
  const points = [
    { criterion: "Handling cost", points: 100 },
    { criterion: "Flexibility", points: 1 },
  ];
  const byCost = { model: "weighted-sum", weighting: { source: "points", points } };
  const request = (reason = "") => requestApproval(world.lead, { ...world, layout: "Plan B", reason });
  const warned = async () =>
    (await viewApproval(world.manager, world)).laterVerdicts.map(({ number }) => number);

  await USE_CASES.runAnalysis(world.lead, { ...world, settings: byCost });
  await expect(request("In a hurry")).rejects.toThrow("A newer ranking is under way");
  await finishJobs();
  await expect(request()).rejects.toThrow(/analysis 2 .* puts Plan C first, not Plan B/);
  await request("Cost is not all");
  expect(await warned()).toEqual([2]);
  await rank(world, { model: "max-min" });
  await rank(world, byCost);
  expect(await warned()).toEqual([2, 4]);
  expect(summary(await USE_CASES.viewReport(world.manager, world))).toContainEqual({
    question: "Since then",
    answer: "The newer analysis 4 (Weighted sum) puts Plan C first, not Plan B.",
  });
});
