import { expect, inject, onTestFinished, test, vi } from "vitest";
import { closeDatabase, db } from "@/lib/platform/database/client";
import { serverFingerprint } from "@/lib/platform/signing";
import { viewApproval } from "@/lib/workflow/approvals/view-approval";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { verifyTrail } from "@/lib/workflow/audit/verify-trail";
import { replaceLink } from "@/lib/workflow/panel/replace-link";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { viewProject } from "@/lib/workflow/projects/view-project";
import { exportBundle } from "@/lib/workflow/proof/export-bundle";
import { importBundle } from "@/lib/workflow/proof/import-bundle";
import { issueReceipt } from "@/lib/workflow/proof/issue-receipt";
import { issueSeatReceipt } from "@/lib/workflow/proof/issue-seat-receipt";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { importRatings } from "@/lib/workflow/rounds/import-ratings";
import { createDatabase } from "../../support/postgres";
import { USE_CASES } from "../../support/use-cases";
import {
  close,
  codeOf,
  everyRow,
  holderOf,
  newAccount,
  projectAwaitingApproval,
  projectWithOpenRound,
  rank,
  rateAndSubmit,
  repoFile,
} from "../../support/world";
import { ACCESS } from "../rules/access-table";
import { edited, inJson, rebuilt, signedAgain, textsIn, verify } from "./forgery";
import { approvedProject, inRound, paperRatings } from "./projects";

/** Goes on with an empty database and another secret, and returns an account there. */
async function moveToAnotherInstall() {
  const { url, template } = inject("postgres");
  await closeDatabase();
  vi.stubEnv("DATABASE_URL", (await createDatabase(url, `TEMPLATE ${template}`)).url);
  vi.stubEnv("SECRET", "the secret of quite another install");
  onTestFinished(async () => {
    await closeDatabase();
    vi.unstubAllEnvs();
  });
  return newAccount("The importer");
}

/** Calls all that a lead can read of a project, as its pages do. */
async function expectEveryPageToOpen(lead, projectId) {
  const layouts = await db().layout.findMany({ where: { projectId } });
  const input = { projectId, layoutId: layouts[0].id };
  const pages = Object.entries(ACCESS).filter(
    ([name, [allowed]]) =>
      /^(view|list|read|find|verify)/.test(name) &&
      allowed.includes("lead") &&
      USE_CASES[name]?.schema.safeParse(input).success,
  );
  expect(pages.length).toBeGreaterThan(12);
  for (const [name] of pages) expect(await codeOf(USE_CASES[name](lead, input)), name).toBe("ok");
}

test("a project arrives whole in another install, and exports and verifies again", async () => {
  const world = await approvedProject();
  const { projectId } = world;
  const { bytes } = await exportBundle(world.manager, world);
  const receipt = await issueReceipt(world.manager, world);
  const [source, approval] = [serverFingerprint(), await viewApproval(world.lead, world)];
  const rowsBefore = await everyRow();

  const importer = await moveToAnotherInstall();
  expect(await importBundle(importer, { bytes })).toMatchObject({ projectId, fingerprint: source });

  const rows = await everyRow();
  const tables = "Criterion Layout Measure Department Plant FloorPlan Attachment Round Tally Analysis";
  for (const table of [...tables.split(" "), "ApprovalRequest", "Signature", "Comment"]) {
    expect(rows[table], table).not.toBe("");
    expect(rows[table], table).toBe(rowsBefore[table]);
  }
  expect(await viewApproval(importer, world)).toEqual({
    ...approval,
    isOwn: false,
    awaited: ["The manager"],
    notJoined: ["The manager"],
  });
  await expectEveryPageToOpen(importer, projectId);
  expect(await verifyTrail(importer, world)).toMatchObject({ intact: true });
  expect((await verifyProject(importer, world)).failures).toEqual([]);
  expect((await readTrail(importer, world)).entries[1].sentence).toContain(source);

  const again = await exportBundle(importer, world);
  expect(verify(again.bytes, receipt)).toMatchObject({
    failures: [],
    decision: verify(bytes).decision,
    fingerprint: serverFingerprint(),
    notices: expect.arrayContaining([expect.stringContaining(`signed with the key ${source}`)]),
    receipt: { holds: true, sameKey: false },
  });
  expect(serverFingerprint()).not.toBe(source);
  expect(textsIn(again.bytes)["trail.jsonl"]).toContain(textsIn(bytes)["trail.jsonl"]);
});

test("an import withdraws a pending request, and lets in nobody but the importer", async () => {
  const world = await projectAwaitingApproval();
  const { bytes } = await exportBundle(world.lead, world);
  const importer = await moveToAnotherInstall();
  const { accountId: id, sessionId, name, email } = world.lead;
  const sessions = { create: { id: sessionId, expiresAt: new Date("2100-01-01") } };
  await db().account.create({ data: { id, name, email, passwordHash: "", sessions } });

  await importBundle(importer, { bytes });
  expect((await viewApproval(importer, world)).request.status).toBe("withdrawn");
  expect(await codeOf(viewProject(world.lead, world))).toBe("not-found");
  expect(await codeOf(startSeat(world.designers[0], {}))).toBe("signed-out");
  expect((await verifyProject(importer, world)).failures).toEqual([]);
});

test("a round that was open arrives closed and empty, and the work can go on", async () => {
  const world = await projectWithOpenRound();
  const { projectId, roundId } = world;
  await rateAndSubmit(world, world.designers[0], [1, 2, 3]);
  await importRatings(world.lead, { projectId, roundId, source: paperRatings("Roomy") });
  const { bytes } = await exportBundle(world.lead, world);

  const lead = await moveToAnotherInstall();
  await importBundle(lead, { bytes });
  expect(await db().tally.findMany()).toMatchObject([{ roundId, sheets: 0 }]);
  await expectEveryPageToOpen(lead, projectId);
  expect(await verifyTrail(lead, world)).toMatchObject({ intact: true });

  const { url } = await replaceLink(lead, { projectId, memberId: world.designers[0].memberId });
  await startSeat(holderOf(url), {});
  const next = await inRound({ ...world, lead });
  await rateAndSubmit(next, holderOf(url), [3, 2, 1]);
  await close(next);
  await rank(next);
  const [again, receipt] = [await exportBundle(lead, world), await issueSeatReceipt(holderOf(url), {})];
  expect(verify(again.bytes, receipt)).toMatchObject({ failures: [], checked: { rounds: 2, recomputed: 1 } });
});

test("a refused bundle saves nothing", async () => {
  const world = await projectAwaitingApproval();
  const { bytes } = await exportBundle(world.lead, world);
  const newId = crypto.randomUUID();
  const withTakenIds = rebuilt(bytes, (record) => {
    record.project.id = newId;
    record.trail = record.trail.slice(0, 2).map((entry) => ({ ...entry, projectId: newId }));
    Object.assign(record, { layouts: [], criteria: [], rounds: [], analyses: [], requests: [] });
  });
  const approved = inJson(({ requests }) => (requests[0].status = "approved"));
  const later = inJson((manifest) => (manifest.version = 2));

  const before = await everyRow();
  for (const [refused, words] of [
    [bytes, "has that project already"],
    [withTakenIds, "an id or a name that is taken"],
    [signedAgain(edited(bytes, "project.json", approved)), /fails its checks.*Plan B.*outcome/],
    [signedAgain(edited(bytes, "manifest.json", later)), "A newer release of Layout Jury may be needed"],
    [bytes.slice(0, 500), "cut short"],
  ]) {
    await expect(importBundle(world.lead, { bytes: refused })).rejects.toThrow(words);
  }
  expect(await everyRow()).toEqual(before);
});

// Never make these files again: they stand for what people have kept.
test("a bundle and a receipt of version 1 verify and import", async () => {
  const { bytes } = repoFile("tests/fixtures/proof/bundle-v1.zip");
  const receipt = repoFile("tests/fixtures/proof/receipt-v1.json");
  expect(verify(bytes, receipt)).toMatchObject({ failures: [], receipt: { holds: true, sameKey: true } });

  const importer = await newAccount("The importer");
  const { projectId } = await importBundle(importer, { bytes });
  await expectEveryPageToOpen(importer, projectId);
  expect(verify((await exportBundle(importer, { projectId })).bytes, receipt).failures).toEqual([]);
});
