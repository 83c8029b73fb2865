import { type Drawing, drawPlan } from "@/lib/layout/drawing";
import type { FloorPlan } from "@/lib/layout/floor-plan";
import type { Transaction } from "@/lib/platform/database/client";
import { canonicalJson, sha256 } from "@/lib/platform/hash";

const PLAN_VERSION = 1;

export async function storePlan(tx: Transaction, projectId: string, plan: FloorPlan): Promise<string> {
  const document = canonicalJson({ version: PLAN_VERSION, ...plan });
  const hash = sha256(document);
  await tx.floorPlan.createMany({ data: { projectId, hash, document }, skipDuplicates: true });
  return hash;
}

/** Gives each layout the drawing of its floor plan, or null where it has none. */
export async function withDrawings<Layout extends { planHash: string | null }>(
  tx: Transaction,
  projectId: string,
  layouts: Layout[],
): Promise<(Layout & { drawing: Drawing | null })[]> {
  const hashes = layouts.flatMap(({ planHash }) => planHash ?? []);
  const plans = await tx.floorPlan.findMany({ where: { projectId, hash: { in: hashes } } });
  const drawings = new Map(
    plans.map(({ hash, document }) => [hash, drawPlan(JSON.parse(document) as FloorPlan)]),
  );
  return layouts.map((layout) => ({ ...layout, drawing: drawings.get(layout.planHash ?? "") ?? null }));
}
