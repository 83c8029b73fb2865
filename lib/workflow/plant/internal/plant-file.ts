import { z } from "zod";
import { nameKey } from "@/lib/common/names";
import { assumedRate, placesOf } from "@/lib/layout/plant/lookups";
import type { Caller } from "@/lib/platform/auth/caller";
import { plantOf } from "../../contents";
import { readProject } from "../../core/access";
import { decimalMark, inProject, source } from "../../core/use-case";
import { readFile } from "../../files";
import type { GivenDepartment } from "./write-departments";

export const plantFile = inProject.extend({
  table: z.enum(["departments", "flows", "unitCosts", "relationships"]),
  source,
  decimal: decimalMark,
});

/** Reads one of the plant's tables, against the departments that the plant has. */
export async function readPlantFile(
  caller: Caller,
  { projectId, table, source, decimal }: z.output<typeof plantFile>,
  readBy = readFile,
) {
  const plant = await readProject(caller, projectId, "lead", ({ tx }) => plantOf(tx, projectId));
  if (table === "departments") {
    const { departments, warnings } = await readBy("readDepartments", { source, decimal });
    return { table, warnings, departments: merged(plant.departments, departments) };
  }
  const known = placesOf(plant).filter(({ isDock }) => !isDock || table !== "relationships");
  const named = (codes: string[]) => [
    ...codes.flatMap((code) =>
      known.some((place) => place.code === code) ? [] : { code, name: code, isDock: false },
    ),
    ...known,
  ];
  if (table === "relationships") {
    const read = await readBy("readRelationships", { source, departments: known });
    return { table, ...read, departments: named(read.departments) };
  }
  const matching = { matches: plant.workCentres, mayWait: true };
  const read = await readBy("readChart", { source, decimal, kind: table, departments: known, ...matching });
  const departments = named(read.departments);
  const period = table === "flows" && read.period !== plant.period ? read.period : undefined;
  // Without unit costs, the preview asks for the rate instead.
  const assumed =
    plant.unitCosts.length > 0 || table === "unitCosts"
      ? assumedRate({ ...plant, [table]: read.pairs })
      : null;
  const warnings = [
    ...read.warnings,
    period &&
      `The file counts by the ${period}, so that becomes the plant's period in place of the ${plant.period}.`,
    table === "flows" &&
      !read.routed &&
      plant.routings.length > 0 &&
      "These flows take the place of the routings, which will be removed.",
    assumed,
  ].filter((warning) => typeof warning === "string");
  const lacksRate = table === "flows" && plant.rate === null && plant.unitCosts.length === 0;
  return {
    table,
    ...read,
    departments,
    period,
    warnings,
    lacksRate,
    unit: plant.hall.unit,
    currency: plant.currency,
  };
}

type ReadDepartment = Omit<GivenDepartment, "fixed"> & { fixed: boolean | null };

/** A file adds to the list and updates it, by code or else by name. It removes nothing. */
function merged(known: GivenDepartment[], read: ReadDepartment[]): GivenDepartment[] {
  const list = [...known];
  for (const { code, name, area, fixed, moveCost } of read) {
    const place = (field: "code" | "name", label: string | null) =>
      label === null
        ? -1
        : known.findIndex((department) => nameKey(department[field] ?? "") === nameKey(label));
    const index = [place("code", code), place("name", name), code === null ? place("code", name) : -1].find(
      (at) => at >= 0,
    );
    const old = known[index ?? -1];
    list[index ?? list.length] = {
      code: old?.code ?? code,
      // A file that knows a department only by its code doesn't take its name away.
      name: old?.code && nameKey(old.code) === nameKey(name) ? old.name : name,
      area: area ?? old?.area ?? null,
      fixed: fixed ?? old?.fixed ?? false,
      moveCost: moveCost ?? old?.moveCost ?? null,
    };
  }
  return list;
}
