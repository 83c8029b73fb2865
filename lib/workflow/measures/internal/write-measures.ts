import { UserError } from "@/lib/common/errors";
import type { Formula } from "@/lib/layout/measures";
import { measureDocuments } from "@/lib/layout/plan/stored-plans";
import type { Transaction } from "@/lib/platform/database/client";
import type { Named } from "@/lib/record/fields";
import type { KeptFile, MeasureChange } from "@/lib/record/trail/events";
import { criteriaOf, isLight, layoutsOf, measureOf, plantOf, todayOf } from "../../contents";
import type { Change } from "../../core/change";
import { inThread } from "../../core/in-thread";
import { found } from "../../core/use-case";

interface MeasureValue {
  layoutId: string;
  criterionId: string;
  /** Null empties the cell. */
  value: number | null;
}

export async function writeMeasures(
  { tx, project, record }: Change,
  values: MeasureValue[],
  source: KeptFile | "computed" | null,
) {
  const layouts = new Map((await layoutsOf(tx, project.id)).map((layout) => [layout.id, layout]));
  const measured = (await criteriaOf(tx, project.id)).filter(({ kind }) => kind === "measured");
  const lastForEachCell = new Map(values.map((cell) => [cell.layoutId + cell.criterionId, cell]));

  const changes: MeasureChange[] = [];
  const changed: MeasureValue[] = [];
  for (const cell of lastForEachCell.values()) {
    const layout = found(layouts.get(cell.layoutId));
    const criterion = found(measured.find(({ id }) => id === cell.criterionId));
    const from = measureOf(layout, criterion.id);
    if (from === cell.value) continue;
    changes.push(measureChange(layout, criterion, from, cell.value));
    changed.push(cell);
  }
  if (changed.length === 0) return;

  for (const { id: criterionId } of measured) {
    const layoutIds = changed
      .filter((cell) => cell.criterionId === criterionId)
      .map(({ layoutId }) => layoutId);
    if (layoutIds.length > 0)
      await tx.measure.deleteMany({ where: { criterionId, layoutId: { in: layoutIds } } });
  }
  await tx.measure.createMany({
    data: changed.flatMap(({ value, ...cell }) => (value === null ? [] : { ...cell, value })),
  });
  if (source === "computed") record("measures.computed", { changes });
  else record("measures.set", { changes, file: source });
}

/** A typed value would be overwritten at the next edit of the plant, so it is refused now. */
export async function refuseComputed({ tx, project }: Change, values: MeasureValue[]): Promise<void> {
  const where = { projectId: project.id };
  const computed = await tx.criterion.findMany({ where: { ...where, formula: { not: null } } });
  const drawn = await tx.layout.findMany({ where: { ...where, planHash: { not: null } } });
  for (const { layoutId, criterionId } of values) {
    const criterion = computed.find(({ id }) => id === criterionId);
    const layout = criterion && drawn.find(({ id }) => id === layoutId);
    if (layout) {
      throw new UserError(
        "invalid",
        `${criterion.name} of ${layout.name} is computed from its floor plan, so it can't be given.`,
      );
    }
  }
}

/** The measures that go with a removed layout or criterion, for the trail to keep. */
export async function measuresLost(
  tx: Transaction,
  where: { layoutId: string } | { criterionId: string },
): Promise<MeasureChange[]> {
  const measures = await tx.measure.findMany({ where, include: { layout: true, criterion: true } });
  return measures.map(({ layout, criterion, value }) => measureChange(layout, criterion, value, null));
}

/** The computed measures of some floor plans, and what they follow from. */
export async function measurePlans(
  tx: Transaction,
  projectId: string,
  documents: string[],
  ahead?: Measured,
): Promise<Measured> {
  const criteria = (await criteriaOf(tx, projectId)).filter(({ formula }) => formula !== null);
  const formulas = criteria.map(({ formula }) => formula as Formula);
  const input = {
    documents: formulas.length > 0 ? documents : [],
    plant: await plantOf(tx, projectId),
    today: formulas.length > 0 ? ((await todayOf(tx, projectId))?.plan?.document ?? null) : null,
    formulas,
  };
  // Names don't enter into a measure, and an import may add departments and name them.
  const departments = input.plant.departments.flatMap(({ code, area, moveCost }) =>
    (area ?? moveCost) === null ? [] : { code, area, moveCost },
  );
  const basis = JSON.stringify({ ...input, plant: { ...input.plant, departments } });
  const table =
    basis === ahead?.basis
      ? ahead.table
      : isLight(input.documents)
        ? measureDocuments(input)
        : await inThread("measureDocuments", input);
  return { basis, criterionIds: criteria.map(({ id }) => id), table };
}

interface Measured {
  basis: string;
  criterionIds: string[];
  table: (number | null)[][];
}

interface Scope {
  /** By default all. */
  layoutIds?: string[];
  /** Measured before the project was locked. It is used if nothing has changed since. */
  ahead?: Measured;
}

/** Brings computed measures into line with the plans and the plant. A layout with no plan keeps what was typed for it. */
export async function computeMeasures(change: Change, { layoutIds, ahead }: Scope = {}): Promise<void> {
  const { tx, project } = change;
  // Savings and moves are counted from today's layout, so a change to it reaches all the others.
  const isToday = layoutIds?.includes((await todayOf(tx, project.id))?.id ?? "");
  const layouts = await tx.layout.findMany({
    where: { projectId: project.id, id: { in: isToday ? undefined : layoutIds }, planHash: { not: null } },
    include: { plan: true },
    orderBy: { position: "asc" },
  });
  const { criterionIds, table } = await measurePlans(
    tx,
    project.id,
    layouts.map(({ plan }) => plan?.document ?? ""),
    ahead,
  );
  const values = layouts.flatMap(({ id: layoutId }, row) =>
    criterionIds.map((criterionId, column) => ({
      layoutId,
      criterionId,
      value: table[row]?.[column] ?? null,
    })),
  );
  if (values.length > 0) await writeMeasures(change, values, "computed");
}

function measureChange(layout: Named, criterion: Named, from: number | null, to: number | null) {
  const cell = { layoutId: layout.id, criterionId: criterion.id };
  return { ...cell, layout: layout.name, criterion: criterion.name, from, to };
}
