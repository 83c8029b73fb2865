import { UserError } from "@/lib/common/errors";
import { sha256 } from "@/lib/common/hash";
import { LIMITS } from "@/lib/common/limits";
import type { Source } from "@/lib/formats/source";
import type { Transaction } from "@/lib/platform/database/client";
import type { Layout } from "@/lib/platform/database/generated/client";
import { id } from "@/lib/record/fields";
import type { PackedPlan } from "@/lib/record/floor-plan";
import type { KeptFile } from "@/lib/record/trail/events";
import { layoutsOf, roundFrom, todayOf } from "../../contents";
import type { Change } from "../../core/change";
import { inThread } from "../../core/in-thread";
import { freeName, requireUniqueNames } from "../../core/unique-name";
import { found, inProject, shortened } from "../../core/use-case";
import { keepFile } from "../../files";
import { computeMeasures, measuresLost, writeMeasures } from "../../measures";
import { addMissingDepartments } from "../../plant";

export const ofLayout = inProject.extend({ layoutId: id });

type NewRow = Pick<Layout, "name" | "origin"> &
  Partial<Pick<Layout, "planHash" | "pictureHash" | "pictureSourceHash">>;

/** Stores their floor plans too. The caller then brings computed measures up to date. */
export async function addLayouts(
  change: Change,
  added: (NewRow & { plan?: PackedPlan })[],
  file: KeptFile | null,
) {
  await addMissingDepartments(
    change,
    added.flatMap(({ plan }) => plan?.codes ?? []),
  );
  const rows = [];
  for (const { plan, ...row } of added) {
    rows.push({ ...row, planHash: plan ? await storePlan(change.tx, change.project.id, plan) : null });
  }
  return insertLayouts(change, rows, file);
}

/** Returns them in the order given. */
async function insertLayouts(
  { tx, project, record }: Change,
  rows: NewRow[],
  file: KeptFile | null,
): Promise<Layout[]> {
  if (rows.length === 0) return [];
  const projectId = project.id;
  const existing = await tx.layout.findMany({ where: { projectId }, orderBy: { position: "asc" } });
  requireUniqueNames("layout", existing, rows);
  if (existing.length + rows.length > LIMITS.layouts) {
    throw new UserError(
      "invalid",
      `A project can have ${LIMITS.layouts} layouts at most; it has ${existing.length}.`,
    );
  }

  const last = existing.at(-1)?.position ?? 0;
  const layouts = await tx.layout.createManyAndReturn({
    data: rows.map((row, index) => ({ ...row, projectId, position: last + index + 1 })),
  });
  layouts.sort((a, b) => a.position - b.position);
  record("layouts.added", {
    layouts: layouts.map(({ id, name, origin, planHash, pictureHash }) => ({
      id,
      name,
      origin,
      planHash,
      pictureHash,
    })),
    file,
  });
  return layouts;
}

export async function storePlan(
  tx: Transaction,
  projectId: string,
  { document }: PackedPlan,
): Promise<string> {
  const hash = sha256(document);
  await tx.floorPlan.createMany({ data: { projectId, hash, document }, skipDuplicates: true });
  return hash;
}

type Figure = Pick<Layout, "planHash" | "pictureHash" | "pictureSourceHash">;

export async function isInARound(tx: Transaction, { id, projectId }: Layout): Promise<boolean> {
  const rounds = await tx.round.findMany({ where: { projectId } });
  return rounds.some((row) => roundFrom(row).brief.layouts.some((layout) => layout.id === id));
}

/**
 * Changes what a layout looks like, and returns the id of the layout that now looks so. Ratings are of what
 * designers saw, so a layout that a round has used stays as it is, and a copy takes the change.
 */
export async function reviseLayout(
  change: Change,
  layout: Layout,
  revised: Partial<Figure>,
  copyAs?: string,
): Promise<string> {
  const { tx, project, record } = change;
  const { id, name, planHash, pictureHash, pictureSourceHash } = layout;
  const from = { planHash, pictureHash, pictureSourceHash };
  const to = { ...from, ...revised };

  if (copyAs === undefined && !(await isInARound(tx, layout))) {
    if (to.planHash === planHash && to.pictureHash === pictureHash) return id;
    await tx.layout.update({ where: { id }, data: to });
    record("layout.revised", { id, name, from, to });
    return id;
  }

  const layouts = await layoutsOf(tx, project.id);
  const copy = {
    name: copyAs ?? freeName(`${shortened(name, 100)} (edited)`, layouts),
    origin: `Edited from ${name}`,
    ...to,
  };
  const copyId = found((await insertLayouts(change, [copy], null))[0]).id;
  const measures = layouts.find((other) => other.id === id)?.measures ?? [];
  await writeMeasures(
    change,
    measures.map((measure) => ({ ...measure, layoutId: copyId })),
    null,
  );
  return copyId;
}

/** Makes it the one layout that stands today. Savings and moves are counted from it. */
export async function writeToday(change: Change, layoutId: string | null): Promise<void> {
  const { tx, project, record } = change;
  const projectId = project.id;
  const from = await todayOf(tx, projectId);
  const to =
    layoutId === null ? null : found(await tx.layout.findFirst({ where: { id: layoutId, projectId } }));
  if (from?.id === to?.id) return;
  if (to && !to.planHash)
    throw new UserError("invalid", `${to.name} has no floor plan to compare others with.`);
  if (from) await tx.layout.update({ where: { id: from.id }, data: { isToday: false } });
  if (to) await tx.layout.update({ where: { id: to.id }, data: { isToday: true } });
  const named = (layout: Layout | null) => layout && { id: layout.id, name: layout.name };
  record("today.marked", { from: named(from), to: named(to) });
  await computeMeasures(change);
}

/** Rounds and analyses that used it keep their own copy. */
export async function dropLayout(change: Change, layoutId: string): Promise<void> {
  const { tx, project, record } = change;
  const { id, name, isToday } = found(
    await tx.layout.findFirst({ where: { id: layoutId, projectId: project.id } }),
  );
  record("layout.removed", { id, name, measures: await measuresLost(tx, { layoutId }) });
  await tx.layout.delete({ where: { id } });
  if (isToday) await computeMeasures(change);
}

export async function preparePicture(source: Source) {
  return { source, ...(await inThread("readPicture", source)) };
}

/** Pages show only the image that we made from the upload, never the upload itself. */
export async function keepPicture(
  change: Change,
  { source, original, image }: Awaited<ReturnType<typeof preparePicture>>,
) {
  const shown = await keepFile(change, { name: `${source.name}.webp`, bytes: image.bytes }, image);
  const uploaded = await keepFile(change, source, { mediaType: original });
  return { pictureHash: shown.sha256, pictureSourceHash: uploaded.sha256 };
}
