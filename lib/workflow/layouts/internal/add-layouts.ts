import { LIMITS } from "@/lib/formats/limits";
import { departmentsOf, type FloorPlan } from "@/lib/layout/floor-plan";
import type { Transaction } from "@/lib/platform/database/client";
import { Problem } from "@/lib/problem";
import type { FileRecord } from "../../audit/internal/event";
import type { Change } from "../../internal/change";
import { requireUniqueNames } from "../../internal/unique-name";
import { departmentsIn, missingDepartments } from "./departments";
import { storePlan } from "./floor-plans";

interface NewLayout {
  name: string;
  origin: string;
  plan?: FloorPlan;
}

export function layoutsOf(tx: Transaction, projectId: string) {
  return tx.layout.findMany({
    where: { projectId },
    orderBy: { position: "asc" },
    include: { measures: true },
  });
}

export function measureOf(
  layout: { measures: { criterionId: string; value: number }[] },
  criterionId: string,
) {
  return layout.measures.find((measure) => measure.criterionId === criterionId)?.value ?? null;
}

export async function addLayouts<Added extends NewLayout>(
  { tx, project, record }: Change,
  added: Added[],
  file: FileRecord | null,
): Promise<(Added & { id: string })[]> {
  if (added.length === 0) return [];
  const projectId = project.id;
  const existing = await layoutsOf(tx, projectId);
  requireUniqueNames("layout", existing, added);
  if (existing.length + added.length > LIMITS.layouts) {
    throw new Problem(
      "invalid",
      `A project can have ${LIMITS.layouts} layouts at most; it has ${existing.length}.`,
    );
  }

  const codes = added.flatMap(({ plan }) => (plan ? departmentsOf(plan.grid) : []));
  const departments = missingDepartments(await departmentsIn(tx, projectId), codes);
  await tx.department.createMany({ data: departments.map((department) => ({ ...department, projectId })) });

  let position = existing.at(-1)?.position ?? 0;
  const layouts = [];
  for (const layout of added) {
    const { name, origin, plan } = layout;
    const planHash = plan ? await storePlan(tx, projectId, plan) : null;
    const { id } = await tx.layout.create({
      data: { projectId, name, origin, planHash, position: ++position },
    });
    layouts.push({ ...layout, id, planHash });
  }
  record("layouts.added", {
    layouts: layouts.map(({ id, name, planHash }) => ({ id, name, planHash })),
    file,
  });
  return layouts;
}
