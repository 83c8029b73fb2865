import { canonicalJson } from "@/lib/common/hash";
import type { DocumentOf } from "@/lib/record/format";
import { CLOSENESS, PLANT, type PlantSettings, plantSettings } from "@/lib/record/plant";
import { plantDocument, plantOf, todayOf } from "../../contents";
import { type Change, differences } from "../../core/change";
import { computeMeasures } from "../../measures";

/** What is left out stays as it is. The caller records the change, and brings computed measures up to date. */
export async function storePlant(change: Change, changed: Partial<DocumentOf<typeof PLANT>>): Promise<void> {
  const { tx, project } = change;
  // The hall's own entry dates the analyses.
  if (Object.keys(changed).some((key) => key !== "generators" && key !== "hall")) await outdateCase(change);
  const document = canonicalJson(PLANT.stamp({ ...(await plantDocument(tx, project.id)), ...changed }));
  await tx.plant.upsert({
    where: { projectId: project.id },
    create: { projectId: project.id, document },
    update: { document },
  });
}

const outdating = new WeakSet<Change>();

/** A manager must not sign a saving that the plant no longer gives, even if no criterion has changed. */
async function outdateCase(change: Change): Promise<void> {
  const { tx, project } = change;
  if (outdating.has(change) || !(await todayOf(tx, project.id))) return;
  const where = { projectId: project.id };
  if (
    (await tx.analysis.count({ where })) + (await tx.job.count({ where: { ...where, kind: "analysis" } })) ===
    0
  )
    return;
  outdating.add(change);
  change.record("case.outdated", {});
}

/** Whatever is left out stays as it is. */
export async function writeSettings(change: Change, given: Partial<PlantSettings>): Promise<void> {
  const before = plantSettings.parse(await plantOf(change.tx, change.project.id));
  const stated = Object.entries<unknown>(given).filter(([, value]) => value !== undefined);
  const after = { ...before, ...Object.fromEntries(stated) };
  const changes = differences(inWords(before), inWords(after));
  if (!changes) return;
  await storePlant(change, after);
  change.record("plant.edited", { changes });
  await computeMeasures(change);
}

function inWords({ closenessValues, ...settings }: PlantSettings) {
  return {
    ...settings,
    closenessValues: CLOSENESS.map((letter) => `${letter} ${closenessValues[letter]}`).join(", "),
  };
}
