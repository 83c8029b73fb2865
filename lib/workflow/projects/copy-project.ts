import { z } from "zod";
import { db } from "@/lib/platform/database/client";
import type { Project } from "@/lib/platform/database/generated/client";
import { limit } from "@/lib/platform/rate-limit";
import { criteriaOf, describedHall, layoutsOf, plantOf, storedPlant } from "../contents";
import { requireRole } from "../core/access";
import { differences } from "../core/change";
import { defineUseCase, found, inProject, name, optionalProse } from "../core/use-case";
import { addCriteria, switchScale } from "../criteria";
import { addLayouts, writeToday } from "../layouts";
import { computeMeasures, writeMeasures } from "../measures";
import { addMember, addOwnMembership, type HandedLink, handOutLink, personOf } from "../panel";
import { storePlant } from "../plant";
import { type NewProject, newProject } from "./internal/new-project";

const input = inProject.extend({
  name: name("a name for the copy"),
  description: optionalProse,
  layouts: z.boolean().default(false),
  panel: z.boolean().default(true),
});

/**
 * Starts the next study from this one's plant and criteria. The copy has a trail of its own, and no round, rating,
 * analysis or signature. No link or account carries over either: its people are invited anew.
 */
export const copyProject = defineUseCase(input, async (caller, { projectId, layouts, panel, ...details }) => {
  const { account } = await requireRole(db(), caller, projectId, "lead");
  if (panel)
    await limit("invitation", account.id, await db().member.count({ where: { projectId, removedAt: null } }));

  let links: HandedLink[] = [];
  const made = await newProject(caller, details, async (change) => {
    const { tx } = change;
    // Changes wait for this lock, so the copy is of one moment, at which the caller is still a lead.
    await tx.$executeRaw`SELECT FROM "Project" WHERE id = ${projectId}::uuid FOR SHARE`;
    await requireRole(tx, caller, projectId, "lead");
    const source = await tx.project.findUniqueOrThrow({ where: { id: projectId } });
    const { id, name, auditCount, auditHead } = source;
    change.record("project.copied", { from: { id, name }, auditCount, auditHead });

    await copySettings(change, source);
    await copyPlant(change, source);
    const criterionIds = await copyCriteria(change, source);
    if (layouts) await copyLayouts(change, source, criterionIds);
    if (panel) links = await copyPanel(change, source);
  });
  return { ...made, links };
});

async function copySettings(change: NewProject, source: Project): Promise<void> {
  const { tx, project, record } = change;
  const { allowSelfApproval, approvalsNeeded, customScale } = source;
  const changes = differences(project, { allowSelfApproval, approvalsNeeded });
  if (changes) record("project.edited", { changes });
  await tx.project.update({
    where: { id: project.id },
    data: { allowSelfApproval, approvalsNeeded, customScale },
  });
  project.customScale = customScale;
  await switchScale(change, source.scale as Parameters<typeof switchScale>[1]);
}

async function copyPlant(change: NewProject, source: Project): Promise<void> {
  const { tx, project, record } = change;
  const { departments, hall } = await plantOf(tx, source.id);
  const rows = await tx.department.findMany({ where: { projectId: source.id } });
  await tx.department.createMany({ data: rows.map((row) => ({ ...row, projectId: project.id })) });
  const changes = departments.map((to) => ({ code: to.code, from: null, to }));
  if (changes.length > 0) record("departments.set", { changes, file: null });

  const stored = await storedPlant(tx, source.id);
  if (!stored) return;
  // With the fixed departments' places, which may have come from a layout that isn't copied.
  await storePlant(change, { ...stored, hall });
  await copyAttachments(change, source, [hall.background?.hash]);
  if (await describedHall(tx, source.id, hall)) record("hall.edited", { changes: {}, file: null });
}

/** Returns the copies' ids by the originals'. */
async function copyCriteria(change: NewProject, source: Project): Promise<Map<string, string>> {
  const criteria = await criteriaOf(change.tx, source.id);
  const copies = await addCriteria(
    change,
    criteria.map(({ id, projectId, position, ...fields }) => fields),
  );
  return new Map(criteria.map(({ id }, at) => [id, found(copies[at]).id]));
}

async function copyLayouts(change: NewProject, source: Project, criterionIds: Map<string, string>) {
  const { tx } = change;
  const layouts = await layoutsOf(tx, source.id);
  const plans = await tx.floorPlan.findMany({
    where: { projectId: source.id, hash: { in: layouts.flatMap(({ planHash }) => planHash ?? []) } },
  });
  await copyAttachments(
    change,
    source,
    layouts.flatMap(({ pictureHash, pictureSourceHash }) => [pictureHash, pictureSourceHash]),
  );
  const copies = await addLayouts(
    change,
    layouts.map(({ name, origin, planHash, pictureHash, pictureSourceHash }) => {
      const document = plans.find(({ hash }) => hash === planHash)?.document;
      return {
        name,
        origin,
        pictureHash,
        pictureSourceHash,
        plan: document ? { document, codes: [] } : undefined,
      };
    }),
    null,
  );
  const values = layouts.flatMap(({ measures }, at) =>
    measures.map(({ criterionId, value }) => ({
      layoutId: found(copies[at]).id,
      criterionId: found(criterionIds.get(criterionId)),
      value,
    })),
  );
  await writeMeasures(change, values, null);
  await writeToday(change, copies[layouts.findIndex(({ isToday }) => isToday)]?.id ?? null);
  await computeMeasures(change);
}

async function copyAttachments(
  { tx, project }: NewProject,
  source: Project,
  hashes: (string | null | undefined)[],
) {
  for (const hash of new Set(hashes)) {
    const file = hash && (await tx.attachment.findFirst({ where: { projectId: source.id, hash } }));
    if (file)
      await tx.attachment.createMany({ data: { ...file, projectId: project.id }, skipDuplicates: true });
  }
}

/** Someone who rates on paper, or whose link was revoked, gets a seat and no link. */
async function copyPanel(change: NewProject, source: Project): Promise<HandedLink[]> {
  const { tx, account, record } = change;
  const members = await tx.member.findMany({
    where: { projectId: source.id, removedAt: null },
    include: { links: { where: { revokedAt: null }, take: 1 } },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
  });
  const handed: HandedLink[] = [];
  for (const { name, email, role, weight, accountId, links } of members) {
    const isOwn = accountId === account.id || email === account.email;
    if (isOwn && role === "lead") continue;
    const member = await (isOwn ? addOwnMembership(change, role) : addMember(change, { name, email, role }));
    if (weight !== member.weight) {
      await tx.member.update({ where: { id: member.id }, data: { weight } });
      record("member.weighted", { ...personOf(member), from: member.weight, to: weight });
    }
    if (!isOwn && (accountId || links.length > 0))
      handed.push(await handOutLink(change, member, { show: false }));
  }
  return handed;
}
