import { zipSync } from "fflate";
import { sha256 } from "@/lib/common/hash";
import { BUNDLE, PATHS, type ProjectRecord, requireSize } from "@/lib/record/bundle";
import type { Signed } from "@/lib/record/fields";

const readable = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

/** It holds no time of its own, so an unchanged project gives the same bytes again. */
export function writeBundle(record: ProjectRecord, sign: (manifest: object) => Signed) {
  const files: Record<string, Uint8Array> = {};
  function add(path: string, content: string | Uint8Array | null): void {
    if (content !== null)
      files[path] = typeof content === "string" ? new TextEncoder().encode(content) : content;
  }

  const { plant, trail, ...rows } = record;
  const listed = {
    ...rows,
    floorPlans: rows.floorPlans.map(({ document, ...row }) => {
      add(PATHS.plan(row.hash), document);
      return row;
    }),
    attachments: rows.attachments.map(({ bytes, ...row }) => {
      add(PATHS.attachment(row.hash), bytes);
      return row;
    }),
    rounds: rows.rounds.map(({ brief, tally, ...row }) => {
      add(PATHS.brief(row.number), brief);
      add(PATHS.tally(row.number), tally);
      return row;
    }),
    analyses: rows.analyses.map(({ document, ...row }) => {
      add(PATHS.analysis(row.number), document);
      return row;
    }),
  };
  add(PATHS.readme, BUNDLE_README);
  add(PATHS.project, readable(listed));
  add(PATHS.plant, plant);
  add(PATHS.trail, trail.map((entry) => `${JSON.stringify(entry)}\n`).join(""));

  const manifest = {
    ...BUNDLE,
    projectId: record.project.id,
    files: Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, sha256(bytes)])),
  };
  add(PATHS.manifest, readable(sign(manifest)));

  // One that nobody could open again is worse than a refusal now.
  requireSize(
    Object.values(files).reduce((sum, { length }) => sum + length, 0),
    "unpackedMegabytes",
  );
  const bytes = new Uint8Array(zipSync(files, { mtime: new Date(2000, 0, 1) }));
  requireSize(bytes.length, "megabytes");
  return bytes;
}

/** For an auditor who has been handed the bundle and nothing else. */
const BUNDLE_README = `This is a Layout Jury bundle: the whole record of how a team chose a floor plan.

To check it, get Layout Jury from whoever gave you this file, or from its source. With Node 20.19 or
later, run this on the zip file as it came. It needs no server.

    layout-jury verify BUNDLE.zip              (installed)
    npm run -s cli -- verify BUNDLE.zip        (in a copy of the source)

That checks the signature and the audit trail, works every ranking out again from the ratings, and
prints the decision and the fingerprint of the key that signed the bundle. Anyone can make a key, so
compare that fingerprint with one that you got another way, such as from the project's audit page.
Add "--receipt FILE" with a signer's receipt to show that the trail wasn't rewritten since.

Without installing anything, you can run the same checks in a browser: open /verify on any Layout
Jury server, such as https://jury.example.com/verify. It needs no account and uploads nothing. Whoever
serves that page could alter it, so the command is the independent check.

To read it as pages and a report, choose "Import a project" on the home page of any Layout Jury.

    manifest.json    The SHA-256 of every other file, and the signature
    project.json     People, criteria, layouts, measures, requests and signatures
    trail.jsonl      Every change, an entry a line, each chained to the one before
    plant.json       The hall and its charts
    rounds/          What each round asked, and the ratings submitted
    analyses/        Each ranking, with its inputs and settings
    plans/           Floor plans
    attachments/     Uploaded files

docs/guides/proof.md, in Layout Jury, says what a bundle proves and what it doesn't.
`;
