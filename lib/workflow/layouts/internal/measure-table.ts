import { UserError } from "@/lib/common/errors";
import type { readMeasures } from "@/lib/formats/measures/read-measures";
import type { DecimalMark } from "@/lib/formats/parse-number";
import type { Source } from "@/lib/formats/source";
import type { Caller } from "@/lib/platform/auth/caller";
import type { Direction } from "@/lib/record/fields";
import { criteriaOf, layoutsOf, scaleOf } from "../../contents";
import { type Reading, readProject } from "../../core/access";
import type { Change } from "../../core/change";
import { byName } from "../../core/unique-name";
import { found } from "../../core/use-case";
import { addCriteria } from "../../criteria";
import { keepFile, readFile } from "../../files";
import { refuseComputed, writeMeasures } from "../../measures";
import { addLayouts } from "./write-layouts";

type MeasureTable = ReturnType<typeof readMeasures>;

/** Only what the preview proposes; the lead confirms each direction. */
const SOUNDS_LIKE_A_COST = /cost|distance|time|penalty|price|risk|noise|waste/i;

export async function readMeasureFile(
  caller: Caller,
  projectId: string,
  file: { source: Source; decimal?: DecimalMark },
  read = readFile,
) {
  const known = await readProject(caller, projectId, "lead", async ({ tx, project }) => ({
    scale: scaleOf(project),
    layouts: (await layoutsOf(tx, projectId)).map(({ name }) => name),
    criteria: (await criteriaOf(tx, projectId)).map(({ name }) => name),
  }));
  return read("readMeasures", { ...file, ...known });
}

/** Matches a table's rows and columns to what the project has. */
export async function matchMeasureTable(
  { tx, project }: Pick<Reading, "tx" | "project">,
  table: MeasureTable,
) {
  const layoutNamed = byName(await layoutsOf(tx, project.id));
  const criterionNamed = byName(await criteriaOf(tx, project.id));
  const contrary = table.criteria.flatMap(({ name, direction }) => {
    const ours = criterionNamed(name)?.direction;
    return direction && ours && ours !== direction
      ? `The file has “${name}” as a ${direction}, but it stays a ${ours}. You can change that under Criteria.`
      : [];
  });
  return {
    warnings: [...table.warnings, ...contrary],
    layouts: table.layouts.map((name) => ({ name, isNew: !layoutNamed(name) })),
    criteria: table.criteria.map(({ name, values, direction: inFile, weight }) => {
      const known = criterionNamed(name);
      if (known?.kind === "rated") {
        throw new UserError(
          "invalid",
          `The column “${name}” holds measures, but designers rate that criterion. Rename or remove the column.`,
        );
      }
      const direction: Direction =
        known?.direction ?? inFile ?? (SOUNDS_LIKE_A_COST.test(name) ? "cost" : "benefit");
      return {
        name,
        values,
        direction,
        isNew: !known,
        isFileDirection: inFile !== undefined,
        weight,
        storedName: known?.name ?? name,
      };
    }),
  };
}

export async function saveMeasureTable(
  change: Change,
  table: MeasureTable,
  source: Source,
  directions: Record<string, Direction>,
  orderByWeight = false,
) {
  const { tx, project } = change;
  const { layouts, criteria } = await matchMeasureTable(change, table);
  const file = await keepFile(change, source);
  const chosen = new Map(Object.entries(directions));
  const newCriteria = criteria
    .filter(({ isNew }) => isNew)
    .sort((a, b) => (orderByWeight ? (b.weight ?? 0) - (a.weight ?? 0) : 0))
    .map(({ name, direction }) => ({
      name,
      description: "",
      kind: "measured" as const,
      direction: chosen.get(name) ?? direction,
    }));
  await addCriteria(change, newCriteria);
  const newLayouts = layouts.filter(({ isNew }) => isNew).map(({ name }) => ({ name, origin: file.name }));
  await addLayouts(change, newLayouts, file);

  const layoutNamed = byName(await layoutsOf(tx, project.id));
  const criterionNamed = byName(await criteriaOf(tx, project.id));
  const values = criteria.flatMap((criterion) =>
    layouts.map((layout, row) => ({
      layoutId: found(layoutNamed(layout.name)).id,
      criterionId: found(criterionNamed(criterion.name)).id,
      value: criterion.values[row] ?? null,
    })),
  );
  await refuseComputed(change, values);
  await writeMeasures(change, values, file);
}
