import { UserError } from "@/lib/common/errors";
import { unpack, zipDirectory, type ZipEntry } from "@/lib/formats/zip";
import {
  type Manifest,
  PATHS,
  projectFile,
  type ProjectRecord,
  readManifest,
  requireSize,
} from "@/lib/record/bundle";
import { readJson } from "@/lib/record/format";
import { entry } from "@/lib/record/trail/entry";

export interface Bundle {
  manifest: Manifest;
  files: Files;
  record: ProjectRecord;
}

// Strict, so that the text is stored again as the very bytes that were read.
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Refuses only what can't be read. Whether it is true is for the checks to say. */
export function readBundle(bytes: Uint8Array): Bundle {
  const files = unzip(bytes);
  if (!files.has(PATHS.manifest))
    throw new UserError("invalid", `This is not a bundle: the archive has no ${PATHS.manifest}.`);

  function bytesAt(path: string) {
    const content = files.get(path);
    if (!content) throw new UserError("invalid", `The bundle is damaged: ${path} is missing.`);
    return content;
  }
  function textAt(path: string): string {
    const content = bytesAt(path);
    try {
      return utf8.decode(content);
    } catch {
      throw new UserError("invalid", `The bundle is damaged: ${path} is not UTF-8 text.`);
    }
  }
  const ifAny = (path: string) => (files.has(path) ? textAt(path) : null);

  const manifest = readManifest(textAt(PATHS.manifest));
  const rows = readJson(projectFile, textAt(PATHS.project), PATHS.project);
  const lines = textAt(PATHS.trail).split("\n");
  const record: ProjectRecord = {
    ...rows,
    plant: ifAny(PATHS.plant),
    floorPlans: rows.floorPlans.map(({ hash }) => ({ hash, document: textAt(PATHS.plan(hash)) })),
    attachments: rows.attachments.map((row) => ({ ...row, bytes: bytesAt(PATHS.attachment(row.hash)) })),
    rounds: rows.rounds.map((row) => ({
      ...row,
      brief: textAt(PATHS.brief(row.number)),
      tally: ifAny(PATHS.tally(row.number)),
    })),
    analyses: rows.analyses.map((row) => ({ ...row, document: textAt(PATHS.analysis(row.number)) })),
    trail: lines.flatMap((line, at) =>
      line === "" ? [] : readJson(entry, line, `Line ${at + 1} of ${PATHS.trail}`),
    ),
  };
  return { manifest, files, record };
}

type Files = Map<string, Uint8Array<ArrayBuffer>>;

/** In memory only, so no path in the archive is ever a path on disk. */
function unzip(bytes: Uint8Array): Files {
  requireSize(bytes.length, "megabytes");
  const entries = directoryOf(bytes).filter(([path]) => !path.endsWith("/"));
  requireSize(
    entries.reduce((sum, [, { size, data }]) => sum + Math.max(size, data.length), 0),
    "unpackedMegabytes",
  );
  return new Map(entries.map(([path, entry]) => [path, unpacked(path, entry)]));
}

function directoryOf(bytes: Uint8Array): [string, ZipEntry][] {
  try {
    return [...zipDirectory(bytes)];
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError("invalid", "This is not a bundle: it is no zip archive, or it was cut short.");
  }
}

function unpacked(path: string, part: ZipEntry): Uint8Array<ArrayBuffer> {
  try {
    return unpack(part);
  } catch {
    throw new UserError("invalid", `The bundle is damaged: ${path} can't be unpacked.`);
  }
}
