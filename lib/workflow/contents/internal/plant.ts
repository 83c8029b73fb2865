import { unlessRefused, UserError } from "@/lib/common/errors";
import { roundOff, sum } from "@/lib/common/numbers";
import { placementOf } from "@/lib/layout/hall/placement";
import type { Transaction } from "@/lib/platform/database/client";
import type { DocumentOf } from "@/lib/record/format";
import { EMPTY_HALL, type Hall } from "@/lib/record/hall";
import { EMPTY_PLANT, type Plant, PLANT, plantSettings } from "@/lib/record/plant";
import { type Entry, readEntry } from "@/lib/record/trail/entry";
import { storedPlan, withDrawings } from "./floor-plans";

export async function plantOf(tx: Transaction, projectId: string): Promise<Plant> {
  const { generators, hall, ...plant } = await plantDocument(tx, projectId);
  const departments = await tx.department.findMany({
    where: { projectId },
    select: { code: true, name: true, area: true, fixed: true, moveCost: true },
    orderBy: { position: "asc" },
  });
  const unplaced = departments.filter(
    ({ code, fixed }) => fixed && !hall.fixed.some((place) => place.code === code),
  );
  const found = unplaced.length > 0 ? await placesInPlan(tx, projectId, hall, unplaced) : [];
  return { ...plant, hall: { ...hall, fixed: [...hall.fixed, ...found] }, departments };
}

/** A fixed department that has no place in the hall keeps the one that it has today, or else in the first plan. */
async function placesInPlan(tx: Transaction, projectId: string, hall: Hall, departments: { code: string }[]) {
  const first = await tx.layout.findMany({
    where: { projectId, planHash: { not: null } },
    orderBy: [{ isToday: "desc" }, { position: "asc" }],
    take: 1,
  });
  const drawing = (await withDrawings(tx, projectId, first))[0]?.drawing;
  const places = drawing && placementOf(drawing, hall).places;
  return departments.flatMap(({ code }) => places?.get(code)?.map((box) => ({ ...box, code })) ?? []);
}

/** As it is stored. Until the lead describes the hall, it has the size of the first floor plan. */
export async function plantDocument(tx: Transaction, projectId: string): Promise<DocumentOf<typeof PLANT>> {
  const stored = await storedPlant(tx, projectId);
  if (stored) return stored;
  const { departments, ...empty } = EMPTY_PLANT;
  const first = await tx.layout.findFirst({
    where: { projectId, planHash: { not: null } },
    orderBy: { position: "asc" },
  });
  if (!first?.planHash) return empty;
  const { rowHeights, columnWidths } = await storedPlan(tx, projectId, first.planHash);
  return {
    ...empty,
    hall: { ...EMPTY_HALL, width: roundOff(sum(columnWidths)), height: roundOff(sum(rowHeights)) },
  };
}

export async function storedPlant(tx: Transaction, projectId: string) {
  const stored = await tx.plant.findUnique({ where: { projectId } });
  return stored && PLANT.read(stored.document);
}

/** The plant's hall, to draw plans in. Null until someone has described it, since its size and scale would be a guess. */
export async function describedHall(tx: Transaction, projectId: string, hall: Hall): Promise<Hall | null> {
  if (hall.cellSize !== EMPTY_HALL.cellSize) return hall;
  const edits = await tx.auditEntry.findMany({ where: { projectId, action: "plant.edited" } });
  const isDescribed =
    edits.some(editsHall) || (await tx.auditEntry.count({ where: { projectId, action: "hall.edited" } })) > 0;
  return isDescribed ? hall : null;
}

/** The first release recorded the hall among the plant's settings. */
function editsHall(stored: Entry): boolean {
  const entry = unlessRefused(() => readEntry(stored));
  if (entry instanceof UserError || entry.action !== "plant.edited") return false;
  return Object.keys(entry.payload.changes).some((key) => !(key in plantSettings.shape));
}

/** The layout that stands today, if the lead has marked one. */
export function todayOf(tx: Transaction, projectId: string) {
  return tx.layout.findFirst({ where: { projectId, isToday: true }, include: { plan: true } });
}
