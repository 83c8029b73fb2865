import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { measuredCosts } from "@/lib/decision/baseline";
import type { ScaleName } from "@/lib/decision/scales";
import { FORMULA_NAMES, FORMULAS } from "@/lib/layout/measures";
import type { Transaction } from "@/lib/platform/database/client";
import type { Criterion } from "@/lib/platform/database/generated/client";
import { direction } from "@/lib/record/fields";
import { entriesOf, readEntry } from "@/lib/record/trail/entry";
import { criteriaOf } from "../../contents";
import type { Change } from "../../core/change";
import { byName, requireUniqueNames } from "../../core/unique-name";
import { found, optionalProse } from "../../core/use-case";

export type NewCriterion = Pick<Criterion, "name" | "description" | "kind" | "direction"> & {
  formula?: string | null;
  unit?: string;
  limit?: number | null;
};

/** What adding and editing a criterion both take, beside its name. */
export const criterionFields = {
  description: optionalProse,
  direction,
  formula: z.enum(FORMULA_NAMES).nullable().default(null),
  unit: optionalProse.pipe(z.string().max(24, "Keep the unit to 24 characters.")),
  limit: z.number("The least acceptable level must be a number.").nullable().default(null),
};

/** New criteria start as the least important. */
export async function addCriteria(
  { tx, project, record }: Change,
  added: NewCriterion[],
): Promise<Criterion[]> {
  const existing = await criteriaOf(tx, project.id);
  requireUniqueNames("criterion", existing, added);
  if (existing.length + added.length > LIMITS.criteria) {
    throw new UserError("invalid", `A project can have ${LIMITS.criteria} criteria at most.`);
  }
  let position = existing.at(-1)?.position ?? 0;
  const criteria: Criterion[] = [];
  for (const fields of added) {
    const criterion = await tx.criterion.create({
      data: { ...fields, projectId: project.id, position: ++position },
    });
    record("criterion.added", { id: criterion.id, ...fields });
    criteria.push(criterion);
  }
  return criteria;
}

/** The one that is computed so, or that an imported run filled, whatever it is called by now; else the one that a run would fill. */
export async function findHandlingCost(tx: Transaction, projectId: string, criteria: Criterion[]) {
  return (
    criteria.find(({ formula }) => formula === "handling-cost") ??
    (await filledByRun(tx, projectId, measuredCosts(criteria))) ??
    byName(criteria)(FORMULAS["handling-cost"].title)
  );
}

/** Only the import of a run adds floor plans and sets their measures from a file in one change. */
async function filledByRun(tx: Transaction, projectId: string, criteria: Criterion[]) {
  const added = await tx.auditEntry.findMany({ where: { projectId, action: "layouts.added" } });
  const times = entriesOf(added.map(readEntry), "layouts.added")
    .filter(({ payload }) => payload.file && payload.layouts.some(({ planHash }) => planHash))
    .map(({ at }) => at);
  const set = await tx.auditEntry.findMany({
    where: { projectId, action: "measures.set", at: { in: times } },
    orderBy: { number: "desc" },
  });
  return entriesOf(set.map(readEntry), "measures.set")
    .map(({ payload }) => criteria.find(({ id }) => id === payload.changes[0]?.criterionId))
    .find(Boolean);
}

/** The project's criterion for handling cost. If it has none, one is added, with its values from the given source. */
export async function handlingCostCriterion(
  change: Change,
  source: "printed" | "computed",
): Promise<Criterion> {
  const { title: name, description } = FORMULAS["handling-cost"];
  const criteria = await criteriaOf(change.tx, change.project.id);
  const known = await findHandlingCost(change.tx, change.project.id, criteria);
  if (known) return known;
  const values =
    source === "computed"
      ? { description, formula: "handling-cost" }
      : { description: "The cost of moving material, as the CRAFT run printed it." };
  return found((await addCriteria(change, [{ name, kind: "measured", direction: "cost", ...values }]))[0]);
}

export async function switchScale(
  { tx, project, record }: Change,
  scale: ScaleName | "custom",
): Promise<void> {
  if (scale === project.scale) return;
  if (scale === "custom" && project.customScale === null) {
    throw new UserError("conflict", "This project has no terms of its own yet.");
  }
  await tx.project.update({ where: { id: project.id }, data: { scale } });
  record("scale.chosen", { from: project.scale, to: scale });
  // The rest of this change must see it too.
  project.scale = scale;
}

export const MOVING = {
  name: FORMULAS["move-cost"].title,
  description: FORMULAS["move-cost"].description,
  direction: "cost",
  kind: "measured",
  formula: "move-cost",
} as const;

export const lacksMoving = (criteria: Criterion[]) =>
  !criteria.some(({ formula }) => formula === MOVING.formula) && !byName(criteria)(MOVING.name);
