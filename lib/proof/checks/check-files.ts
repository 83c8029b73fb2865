import { sha256 } from "@/lib/common/hash";
import { count } from "@/lib/common/wording";
import { FLOOR_PLAN } from "@/lib/record/floor-plan";
import { entriesOf, fileOf } from "@/lib/record/trail/entry";
import { withholding } from "../chain";
import type { Verification } from "./verification";

/** Floor plans and uploads are named by their hashes, so each must match its name, and none may be lost. */
export function checkFiles(verification: Verification): void {
  const { record, entries, fail, read } = verification;
  const figures = [
    ...record.layouts,
    ...entriesOf(entries, "layouts.added").flatMap(({ payload }) => payload.layouts),
  ];

  for (const { hash, document } of record.floorPlans) {
    const place = `The floor plan of ${figures.find(({ planHash }) => planHash === hash)?.name ?? hash}`;
    if (sha256(document) !== hash) fail(`${place} does not match its hash.`);
    read(FLOOR_PLAN, document, place);
  }
  for (const { hash, name, bytes } of record.attachments) {
    if (sha256(bytes) !== hash) fail(`The attachment ${name} does not match its hash.`);
  }

  const plans = new Set(record.floorPlans.map(({ hash }) => hash));
  const attachments = new Map(record.attachments.map(({ hash, bytes }) => [hash, bytes]));
  for (const { name, planHash, pictureHash } of figures) {
    if (planHash && !plans.has(planHash)) fail(`The floor plan of ${name} is missing.`);
    if (pictureHash && !isWebp(attachments.get(pictureHash)))
      fail(`The picture of ${name} is missing, or is no WebP image.`);
  }
  for (const { name, pictureSourceHash } of record.layouts) {
    if (pictureSourceHash && !attachments.has(pictureSourceHash))
      fail(`The file that the picture of ${name} was made from is missing.`);
  }
  checkUploads(verification, new Set(attachments.keys()));
}

/** Pictures are stored in one format, and no other may reach a decoder by way of a bundle. */
function isWebp(bytes: Uint8Array = new Uint8Array()): boolean {
  return /^RIFF.{4}WEBP/s.test(String.fromCharCode(...bytes.subarray(0, 12)));
}

function checkUploads({ record: { trail }, entries, fail, notices }: Verification, held: Set<string>): void {
  const lacking = entries.flatMap((entry) => {
    const file = fileOf(entry);
    return file && !held.has(file.sha256) ? { ...file, number: entry.number, action: entry.action } : [];
  });
  const { ratingFileOf } = withholding(trail);
  const withheld = new Set(
    lacking.flatMap(({ action, number, sha256 }) =>
      action === "sheet.entered" && ratingFileOf(number) ? sha256 : [],
    ),
  );
  for (const { name, number, sha256 } of lacking) {
    if (!withheld.has(sha256)) fail(`The attachment ${name} of entry ${number} is missing.`);
  }
  if (withheld.size > 0)
    notices.add(`Left out because a round was open: ${count(withheld.size, "file")} of ratings.`);
}
