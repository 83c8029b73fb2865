import type { Formula } from "@/lib/layout/measures";
import { criteriaOf } from "../../criteria/internal/add-criteria";
import type { Change } from "../../internal/change";
import { inThread } from "../../internal/in-thread";
import { plantOf } from "../../plant/internal/plant";
import { isLight } from "./floor-plans";
import { measureDocuments } from "./plan-document";
import { writeMeasures } from "./write-measures";

/** Brings computed measures into line with the plans and the plant. A layout with no plan keeps what was typed for it. */
export async function computeMeasures(change: Change): Promise<void> {
  const { tx, project } = change;
  const criteria = (await criteriaOf(tx, project.id)).filter(({ formula }) => formula !== null);
  if (criteria.length === 0) return;
  const layouts = await tx.layout.findMany({
    where: { projectId: project.id, planHash: { not: null } },
    include: { plan: true },
  });

  const input = {
    documents: layouts.map(({ plan }) => plan?.document ?? ""),
    plant: await plantOf(tx, project.id),
    formulas: criteria.map(({ formula }) => formula as Formula),
  };
  const table = isLight(input.documents)
    ? measureDocuments(input)
    : await inThread("measureDocuments", input);
  const values = layouts.flatMap(({ id: layoutId }, row) =>
    criteria.map(({ id: criterionId }, column) => ({
      layoutId,
      criterionId,
      value: table[row]?.[column] ?? null,
    })),
  );
  await writeMeasures(change, values, "computed");
}
