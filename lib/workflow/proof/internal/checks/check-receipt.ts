import { fingerprintOf, signatureHolds } from "@/lib/platform/signing";
import type { Receipt } from "../formats/receipt";
import { actsOf } from "./acts";
import type { Inquiry } from "./inquiry";

/** An entry's hash covers all entries before it, so one match vouches for the trail up to there. */
export function checkReceipt(inquiry: Inquiry, receipt: Receipt, bundleKey: string, soundEntries: number) {
  const { entryNumber, statement, publicKey } = receipt;
  const flaw = flawOf(inquiry, receipt, soundEntries);
  if (flaw) inquiry.fail(flaw);

  const fingerprint = fingerprintOf(publicKey);
  const sameKey = publicKey === bundleKey;
  const moved = actsOf(inquiry.acts, "project.imported").some(
    ({ number, payload }) => number > entryNumber && payload.fingerprint === fingerprint,
  );
  if (!sameKey && !moved) {
    inquiry.fail(
      `The receipt was signed with the key ${fingerprint}, but the bundle with ${fingerprintOf(bundleKey)}. Unless the server's secret was changed in between, someone else made the bundle.`,
    );
  }
  return { holds: flaw === null, entry: entryNumber, statement, fingerprint, sameKey };
}

function flawOf({ record: { project, trail } }: Inquiry, receipt: Receipt, soundEntries: number) {
  const { entryNumber, entryHash, projectId } = receipt;
  if (!signatureHolds(receipt)) return "The receipt was changed after it was signed.";
  if (projectId !== project.id) return `The receipt is for another project, “${receipt.project}”.`;
  const entry = trail.find(({ number }) => number === entryNumber);
  if (!entry) return `The trail was cut: it lacks entry ${entryNumber}, which the receipt names.`;
  if (entry.hash !== entryHash || soundEntries < entryNumber)
    return `The trail was rewritten at or before entry ${entryNumber}, which the receipt names.`;
  return null;
}
