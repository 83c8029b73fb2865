import { unlessRefused, UserError } from "@/lib/common/errors";
import { sha256 } from "@/lib/common/hash";
import type { Source } from "@/lib/formats/source";
import { PATHS, type ProjectRecord } from "@/lib/record/bundle";
import { readReceipt, type Receipt } from "@/lib/record/receipt";
import { entriesOf } from "@/lib/record/trail/entry";
import { checkProject, findingsOf } from "./checks/check-project";
import { type ComparedSheet, compareSheets } from "./checks/check-rounds";
import { startVerification, type Verification } from "./checks/verification";
import { type Bundle, readBundle } from "./read-bundle";
import { fingerprintOf, signatureHolds } from "./signature";

/** What the `verify` command and the page /verify both run. */
export function verifyFiles(bundle: Source, receipt?: Source, onProgress?: Verification["onProgress"]) {
  const isZip = ({ bytes }: Source) => bytes[0] === 0x50 && bytes[1] === 0x4b;
  if (receipt && isZip(receipt))
    throw new UserError(
      "invalid",
      `${receipt.name} is a zip file, not a receipt. Are the two files swapped?`,
    );
  if (!isZip(bundle) && !(unlessRefused(() => readReceipt(bundle)) instanceof UserError))
    throw new UserError("invalid", `${bundle.name} is a receipt, not a bundle. A bundle is a zip file.`);
  const ofReceipt = receipt && readReceipt(receipt);
  return verifyBundle(readBundle(bundle.bytes), ofReceipt, onProgress);
}

/** A failed signature says only that something changed, so the other checks still run, to say what. */
export function verifyBundle(bundle: Bundle, receipt?: Receipt, onProgress?: Verification["onProgress"]) {
  const { publicKey } = bundle.manifest;
  onProgress?.({ share: 0, note: "Checking the signature and the audit trail" });
  const verification = { ...startVerification(bundle.record), onProgress };
  checkManifest(verification, bundle);
  const { summary, soundEntries } = checkProject(verification);
  const ofReceipt = receipt ? checkReceipt(verification, receipt, publicKey, soundEntries) : null;
  return {
    ...findingsOf(verification),
    fingerprint: fingerprintOf(publicKey),
    ...summary,
    receipt: ofReceipt,
  };
}

export type BundleReport = ReturnType<typeof verifyBundle>;

/** The project in a bundle that passes every check. */
export function admitBundle(bytes: Uint8Array) {
  const bundle = readBundle(bytes);
  const { ok, failures, fingerprint } = verifyBundle(bundle);
  if (!ok) {
    const more = failures.length > 3 ? " The verify command lists the rest." : "";
    throw new UserError(
      "invalid",
      `The bundle fails its checks, so nothing was imported. ${failures.slice(0, 3).join(" ")}${more}`,
    );
  }
  return { record: bundle.record, fingerprint, bundleHash: sha256(bytes) };
}

function checkManifest({ fail }: Verification, { manifest, files, record }: Bundle): void {
  if (!signatureHolds(manifest)) fail("The manifest was changed after it was signed.");
  if (manifest.projectId !== record.project.id) fail("The manifest is that of another project.");
  for (const [path, hash] of Object.entries(manifest.files)) {
    const bytes = files.get(path);
    if (!bytes) fail(`The file ${path} is missing.`);
    else if (sha256(bytes) !== hash) fail(`The file ${path} was changed after the bundle was signed.`);
  }
  for (const path of files.keys()) {
    if (path !== PATHS.manifest && !Object.hasOwn(manifest.files, path))
      fail(`The file ${path} was added after the bundle was signed.`);
  }
}

interface Stored {
  record: ProjectRecord;
  /** The submitted sheets of the named, closed rounds. */
  sheets: (ComparedSheet & { roundId: string })[];
  /** Found in the database, where the sealed text that the record lacks can be hashed. */
  chainFlaw: string | null;
}

export function verifyStored({ record, sheets, chainFlaw }: Stored) {
  const verification = startVerification(record);
  if (chainFlaw) verification.fail(chainFlaw);
  const { summary, rounds } = checkProject(verification);
  for (const round of rounds.filter(({ anonymous }) => !anonymous)) {
    const rows = sheets.filter(({ roundId }) => roundId === round.id);
    compareSheets(round, round.tally.sheets, rows, "the table of ratings").forEach(verification.fail);
  }
  return { ...findingsOf(verification), ...summary };
}

/** An entry's hash covers all entries before it, so one match vouches for the trail up to there. */
function checkReceipt(verification: Verification, receipt: Receipt, bundleKey: string, soundEntries: number) {
  const { entryNumber, statement, publicKey } = receipt;
  const flaw = flawOf(verification, receipt, soundEntries);
  if (flaw) verification.fail(flaw);

  const fingerprint = fingerprintOf(publicKey);
  const sameKey = publicKey === bundleKey;
  const moved = entriesOf(verification.entries, "project.imported").some(
    ({ number, payload }) => number > entryNumber && payload.fingerprint === fingerprint,
  );
  if (!sameKey && !moved) {
    verification.fail(
      `The receipt was signed with the key ${fingerprint}, but the bundle with ${fingerprintOf(bundleKey)}. Unless the server's secret was changed in between, someone else made the bundle.`,
    );
  }
  return { holds: flaw === null, entry: entryNumber, statement, fingerprint, sameKey };
}

function flawOf({ record: { project, trail } }: Verification, receipt: Receipt, soundEntries: number) {
  const { entryNumber, entryHash, projectId } = receipt;
  if (!signatureHolds(receipt)) return "The receipt was changed after it was signed.";
  if (projectId !== project.id) return `The receipt is for another project, “${receipt.project}”.`;
  const entry = trail.find(({ number }) => number === entryNumber);
  if (!entry) return `The trail was cut: it lacks entry ${entryNumber}, which the receipt names.`;
  if (entry.hash !== entryHash || soundEntries < entryNumber)
    return `The trail was rewritten at or before entry ${entryNumber}, which the receipt names.`;
  return null;
}
