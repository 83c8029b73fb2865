import type { Direction } from "@/lib/decision/types";
import { readMeasures } from "@/lib/formats/read-measures";
import type { DecimalMark, Source } from "@/lib/formats/source";
import { Problem } from "@/lib/problem";
import { addCriteria, criteriaOf } from "../../criteria/internal/add-criteria";
import { scaleOf } from "../../criteria/internal/scale-of";
import type { Reading } from "../../internal/access";
import type { Change } from "../../internal/change";
import { found } from "../../internal/define-use-case";
import { fileRecord } from "../../internal/file-record";
import { byName } from "../../internal/unique-name";
import { addLayouts, layoutsOf } from "./add-layouts";
import { writeMeasures } from "./write-measures";

/** Only what the preview proposes; the lead confirms each direction. */
const SOUNDS_LIKE_A_COST = /cost|distance|time|penalty|price|risk|noise|waste/i;

/** Reads a table of measures, and matches its rows and columns to what the project has. */
export async function readMeasureTable(
  { tx, project }: Pick<Reading, "tx" | "project">,
  source: Source,
  decimal: DecimalMark | undefined,
) {
  const table = readMeasures(source, { decimal, scale: scaleOf(project) });
  const layoutNamed = byName(await layoutsOf(tx, project.id));
  const criterionNamed = byName(await criteriaOf(tx, project.id));
  return {
    file: fileRecord(source),
    warnings: table.warnings,
    layouts: table.layouts.map((name) => ({ name, isNew: !layoutNamed(name) })),
    criteria: table.criteria.map(({ name, values }) => {
      const known = criterionNamed(name);
      if (known?.kind === "rated") {
        throw new Problem(
          "invalid",
          `The column “${name}” holds measures, but designers rate that criterion. Rename or remove the column.`,
        );
      }
      const direction: Direction = known?.direction ?? (SOUNDS_LIKE_A_COST.test(name) ? "cost" : "benefit");
      return { name, values, direction, isNew: !known };
    }),
  };
}

export async function saveMeasureTable(
  change: Change,
  { file, layouts, criteria }: Awaited<ReturnType<typeof readMeasureTable>>,
  directions: Record<string, Direction>,
): Promise<void> {
  const { tx, project } = change;
  const chosen = new Map(Object.entries(directions));
  const newCriteria = criteria
    .filter(({ isNew }) => isNew)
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
  await writeMeasures(change, values, file);
}
