import { setUpChanges, usualSetUps } from "@/lib/layout/generators/from-plant";
import type { Transaction } from "@/lib/platform/database/client";
import type { GeneratorName } from "@/lib/record/generators/names";
import { SAVED_SET_UPS, type SetUps } from "@/lib/record/generators/set-ups";
import type { Plant } from "@/lib/record/plant";
import { plantOf, storedPlant } from "../../contents";
import type { Change } from "../../core/change";
import { storePlant } from "../../plant";

export async function setUpsOf(tx: Transaction, projectId: string, plant: Plant): Promise<SetUps> {
  return { ...usualSetUps(plant), ...(await storedPlant(tx, projectId))?.generators };
}

export async function writeSetUp<Name extends GeneratorName>(
  change: Change,
  generator: Name,
  setUp: SetUps[Name],
) {
  const { tx, project } = change;
  const plant = await plantOf(tx, project.id);
  const changes = setUpChanges(generator, (await setUpsOf(tx, project.id, plant))[generator], setUp);
  if (changes.length === 0) return;
  const saved = (await storedPlant(tx, project.id))?.generators;
  await storePlant(change, { generators: SAVED_SET_UPS.stamp({ ...saved, [generator]: setUp }) });
  change.record("generator.set-up", { purpose: generator, changes });
}
