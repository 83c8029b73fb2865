import { sha256 } from "@/lib/common/hash";
import { sum } from "@/lib/common/numbers";
import type { Drawing } from "@/lib/layout/drawing/outlines";
import { drawDocuments } from "@/lib/layout/plan/stored-plans";
import type { Transaction } from "@/lib/platform/database/client";
import { FLOOR_PLAN, type FloorPlan, unpackPlan } from "@/lib/record/floor-plan";
import { inThread } from "../../core/in-thread";

/** Up to this many cells take a few milliseconds, which is less than waking a thread. */
const FEW_CELLS = 20_000;

export function isLight(documents: string[]): boolean {
  const plans = documents.map((document) => FLOOR_PLAN.read(document));
  return (
    sum(plans.map(({ columnWidths, rowHeights }) => columnWidths.length * rowHeights.length)) <= FEW_CELLS
  );
}

export async function storedPlan(tx: Transaction, projectId: string, hash: string): Promise<FloorPlan> {
  return unpackPlan(
    (await tx.floorPlan.findUniqueOrThrow({ where: { projectId_hash: { projectId, hash } } })).document,
  );
}

// Next's bundle and the server's each hold a copy of this module, so they meet on globalThis.
const shared = globalThis as { layoutJuryDrawings?: Map<string, Drawing> };

/** A plan never changes, so its drawing can be kept by its hash. The oldest go first. */
const drawn = (shared.layoutJuryDrawings ??= new Map<string, Drawing>());
const MOST_KEPT = 2000;

/** Drawings by hash. `fetch` is asked only for the plans that have not been drawn lately. */
async function drawAll(
  hashes: string[],
  fetch: (hashes: string[]) => Promise<{ hash: string; document: string }[]>,
) {
  const drawings = new Map(hashes.map((hash) => [hash, drawn.get(hash)]));
  const missing = hashes.filter((hash) => !drawings.get(hash));
  if (missing.length === 0) return drawings;

  const plans = await fetch(missing);
  const documents = plans.map(({ document }) => document);
  const fresh = isLight(documents) ? drawDocuments(documents) : await inThread("drawDocuments", documents);
  plans.forEach(({ hash }, index) => {
    drawings.set(hash, fresh[index]);
    if (fresh[index]) drawn.set(hash, fresh[index]);
  });
  for (const hash of drawn.keys()) if (drawn.size > MOST_KEPT) drawn.delete(hash);
  return drawings;
}

/** The drawings of plans that need not be in the database, such as a run's, in their order. */
export async function drawUnstored(documents: string[]): Promise<Drawing[]> {
  const plans = documents.map((document) => ({ document, hash: sha256(document) }));
  const drawings = await drawAll(
    plans.map(({ hash }) => hash),
    (hashes) => Promise.resolve(plans.filter(({ hash }) => hashes.includes(hash))),
  );
  return plans.map(({ hash }) => drawings.get(hash)!);
}

/** Gives each layout the drawing of its floor plan, or null where it has none. */
export async function withDrawings<Layout extends { planHash: string | null }>(
  tx: Transaction,
  projectId: string,
  layouts: Layout[],
): Promise<(Layout & { drawing: Drawing | null })[]> {
  const drawings = await drawAll(
    layouts.flatMap(({ planHash }) => planHash ?? []),
    (hashes) => tx.floorPlan.findMany({ where: { projectId, hash: { in: hashes } } }),
  );
  return layouts.map((layout) => ({ ...layout, drawing: drawings.get(layout.planHash ?? "") ?? null }));
}
