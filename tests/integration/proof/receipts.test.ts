import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { serverFingerprint, serverKey } from "@/lib/platform/signing";
import { exportBundle } from "@/lib/workflow/proof/export-bundle";
import { issueReceipt } from "@/lib/workflow/proof/issue-receipt";
import { issueSeatReceipt } from "@/lib/workflow/proof/issue-seat-receipt";
import { reopenSheet } from "@/lib/workflow/rounds/reopen-sheet";
import { projectWithOpenRound, rateAndSubmit, repoFile, textFile } from "../../support/world";
import { edited, inJson, rebuilt, verify } from "./forgery";
import { approvedProject } from "./projects";

let world, bytes, receipt;
beforeAll(async () => {
  world = await approvedProject();
  ({ bytes } = await exportBundle(world.lead, world));
  receipt = await issueReceipt(world.manager, world);
});

const textOf = (file) => new TextDecoder().decode(file.bytes);

test("a manager's and a designer's receipt fit the bundle", async () => {
  const report = verify(bytes, receipt);
  expect(report).toMatchObject({
    ok: true,
    receipt: { holds: true, sameKey: true, entry: report.checked.entries },
  });
  expect(report.receipt.statement).toMatch(/^The manager signed: I approve Plan B/);

  const ofSeat = await issueSeatReceipt(world.designers[0], {});
  expect(verify(bytes, ofSeat)).toMatchObject({
    ok: true,
    receipt: { holds: true, statement: "Designer 1 submitted their ratings for round 2." },
  });
  expect(Object.keys(JSON.parse(textOf(ofSeat))).join(" ")).toBe(
    "format version projectId project act statement at entryNumber entryHash publicKey signature",
  );
});

test("there is no receipt before signing, or for a sheet that was reopened", async () => {
  const open = await projectWithOpenRound();
  await expect(issueReceipt(open.manager, open)).rejects.toThrow("once you have signed");
  await rateAndSubmit(open, open.designers[0], [1, 2, 3]);
  await reopenSheet(open.designers[0], open);
  await expect(issueSeatReceipt(open.designers[0], {})).rejects.toThrow("once you have submitted");
});

function undoApproval({ project, requests: [request], trail }) {
  trail.pop();
  project.approvedAt = null;
  Object.assign(request, { status: "pending", settledAt: null, signatures: [] });
}

test.each([
  ["cut", undoApproval, /^The trail was cut: it lacks entry \d+/],
  ["rewritten", ({ trail }) => (trail[1].actorName = "Nobody"), /^The trail was rewritten at or before/],
])("only a receipt shows a trail that was %s by someone with the server's key", (_, change, words) => {
  const forged = rebuilt(bytes, change, serverKey());
  expect(verify(forged).failures).toEqual([]);
  expect(verify(forged, receipt)).toMatchObject({
    failures: [expect.stringMatching(words)],
    receipt: { holds: false, sameKey: true },
  });
});

test("a bundle under another key fails against a receipt", () => {
  const forged = rebuilt(bytes, () => {});
  expect(verify(forged, receipt)).toMatchObject({
    failures: [expect.stringContaining(`The receipt was signed with the key ${serverFingerprint()}`)],
    receipt: { holds: true, sameKey: false },
  });
});

test("a receipt survives being saved again, but not being changed", () => {
  const resaved = Buffer.from(`\ufeff${textOf(receipt).replaceAll("\n", "\r\n")}`, "utf16le");
  expect(verify(bytes, { name: "receipt.json", bytes: resaved }).ok).toBe(true);
  const inCodePage = Buffer.from(textOf(receipt).replace("“", "\x93"), "latin1");
  expect(() => verify(bytes, { name: "receipt.json", bytes: inCodePage })).toThrow("is not UTF-8 text");

  const changed = (change) => textFile(inJson(change)(textOf(receipt)), "receipt.json");
  const earlier = changed((fields) => fields.entryNumber--);
  expect(verify(bytes, earlier).failures).toEqual(["The receipt was changed after it was signed."]);
  const later = changed((fields) => fields.version++);
  expect(() => verify(bytes, later)).toThrow("This receipt is of version 2");
  expect(() => verify(bytes, textFile("{}", "a.json"))).toThrow("a.json is not a Layout Jury receipt.");
  expect(verify(bytes, repoFile("tests/fixtures/proof/receipt-v1.json")).failures).toContainEqual(
    expect.stringContaining("is for another project"),
  );
});

test("the command needs no database, and its exit status gives the result", () => {
  const folder = mkdtempSync(join(tmpdir(), "layout-jury-verify-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  function run(bundle, ...options) {
    writeFileSync(join(folder, "bundle.zip"), bundle);
    const env = { ...process.env, DATABASE_URL: undefined, SECRET: undefined };
    const words = ["bin/layout-jury.js", "verify", join(folder, "bundle.zip"), ...options];
    return spawnSync(process.execPath, words, { env, encoding: "utf8" });
  }

  writeFileSync(join(folder, "receipt.json"), receipt.bytes);
  const sound = run(bytes, "--receipt", join(folder, "receipt.json"));
  expect(sound.status, sound.stderr).toBe(0);
  for (const words of ["Plan B was approved", serverFingerprint(), "not been cut or rewritten", "same key"])
    expect(sound.stdout).toContain(words);

  const changed = run(
    edited(bytes, "plant.json", (text) => `${text} `),
    "--json",
  );
  expect(changed.status).toBe(1);
  expect(JSON.parse(changed.stdout)).toMatchObject({ ok: false, fingerprint: serverFingerprint() });
  expect(changed.stderr).toContain("plant.json was changed");
});
