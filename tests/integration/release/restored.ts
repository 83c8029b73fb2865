import { writeFileSync } from "node:fs";
import { expect, vi } from "vitest";
import { restore } from "@/lib/cli/storage/backup-and-restore";
import { exportBundle } from "@/lib/workflow/proof/export-bundle";
import { query } from "../../support/postgres";
import { recorded, RELEASE } from "../../unit/cli/as-released";
import { run } from "../../unit/cli/in-process";
import { scratch } from "../backup/installs";

export const known = recorded("backup.json");

export async function restoreRelease() {
  vi.stubEnv("SECRET", known.secret);
  expect(await restore(`${RELEASE}/backup.gz`)).toContain("Restored 21 projects and 4 accounts");
  // Due whatever this machine's clock says.
  await query(process.env.DATABASE_URL, "UPDATE graphile_worker._private_jobs SET run_at = '2000-01-01'");
}

/** `call(useCase, input)` runs a use case in the project, by default as its lead. */
export const callIn =
  ({ projectId }) =>
  (useCase, input = {}, caller = known.lead) =>
    useCase(caller, { projectId, ...input });

function saved(contents) {
  const file = scratch();
  writeFileSync(file, contents);
  return file;
}

/** Exports the project, and gives what the `verify` command says of the bundle. */
export async function verifyExported(call, receipt = undefined) {
  const bundle = saved((await call(exportBundle)).bytes);
  const { text } = await run(["verify", bundle, "--json", ...(receipt ? ["--receipt", saved(receipt)] : [])]);
  return JSON.parse(text);
}

export function expectProved(report, analyses) {
  expect(report).toMatchObject({ ok: true, failures: [], checked: { analyses, recomputed: analyses } });
  expect(report.notices.join(" ")).not.toMatch(/analys|recomput|version/i);
}
