import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey } from "@/lib/common/names";
import type { LegendEntry } from "@/lib/record/fields";
import type { Hall } from "@/lib/record/hall";
import type { Plant, PlantDepartment } from "@/lib/record/plant";
import type { KeptFile } from "@/lib/record/trail/events";
import { departmentsIn, layoutsOf, plantDocument, plantOf, storedPlant, withDrawings } from "../../contents";
import { type Change, differences } from "../../core/change";
import { byName, requireUniqueNames } from "../../core/unique-name";
import { found } from "../../core/use-case";
import { computeMeasures } from "../../measures";
import { dropStrayPairs, followRoutings } from "./write-charts";
import { storePlant } from "./write-plant";

/** The departments that the project lacks for these codes. Each is named by its code until the lead names it. */
export function missingDepartments(known: LegendEntry[], codes: string[]): LegendEntry[] {
  const missing = new Set(codes);
  known.forEach(({ code }) => missing.delete(code));
  return [...missing]
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((code, index) => ({ code, name: code, position: (known.at(-1)?.position ?? -1) + 1 + index }));
}

async function insertDepartments({ tx, project }: Change, codes: string[]): Promise<LegendEntry[]> {
  const known = await departmentsIn(tx, project.id);
  const missing = missingDepartments(known, codes);
  if (known.length + missing.length > LIMITS.departments) {
    throw new UserError(
      "invalid",
      `A plant can have ${LIMITS.departments} departments at most; it has ${known.length}.`,
    );
  }
  await tx.department.createMany({
    data: missing.map((department) => ({ ...department, projectId: project.id })),
  });
  return missing;
}

export async function addMissingDepartments(change: Change, codes: string[]): Promise<void> {
  const added = await insertDepartments(change, codes);
  const changes = added.map(({ code, name }) => ({
    code,
    from: null,
    to: { code, name, area: null, fixed: false, moveCost: null },
  }));
  if (changes.length === 0) return;
  change.record("departments.set", { changes, file: null });
  await followRoutings(change);
}

export async function renameDepartments(change: Change, names: { code: string; name: string }[]) {
  const { tx, project, record } = change;
  const departments = await departmentsIn(tx, project.id);
  const changes = names
    .map(({ code, name }) => ({
      code,
      from: found(departments.find((known) => known.code === code)).name,
      to: name,
    }))
    .filter(({ from, to }) => from !== to);
  if (changes.length === 0) return;
  const untouched = departments.filter((known) => !names.some(({ code }) => code === known.code));
  requireUniqueNames("department", untouched, names);
  refuseDocks((await plantDocument(tx, project.id)).hall, names);
  for (const { code, to } of changes) {
    await tx.department.update({
      where: { projectId_code: { projectId: project.id, code } },
      data: { name: to },
    });
  }
  record("departments.named", { changes });
  await followRoutings(change);
}

export interface GivenDepartment extends Omit<PlantDepartment, "code" | "moveCost"> {
  /** With none, it is a new department and gets one. */
  code: string | null;
  /** Left out, it stays as it is. */
  moveCost?: number | null;
}

/** Replaces the list of departments. One that is left out goes, with its cells in the charts. */
export async function writeDepartments(
  change: Change,
  given: GivenDepartment[],
  file: KeptFile | null,
): Promise<void> {
  const { tx, project } = change;
  if (given.length > LIMITS.departments) {
    throw new UserError("invalid", `A plant can have ${LIMITS.departments} departments at most.`);
  }
  requireUniqueNames("department", [], given);
  const plant = await plantOf(tx, project.id);
  refuseDocks(plant.hall, given);
  const before = new Map(plant.departments.map((department) => [department.code, department]));
  const after = new Map(withCodes(given, plant).map((department) => [department.code, department]));
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .map((code) => ({ code, from: before.get(code) ?? null, to: after.get(code) ?? null }))
    .filter(({ from, to }) => !from || !to || differences(from, to));
  if (changes.length === 0 && !file) return;

  const removed = plant.departments.filter(({ code }) => !after.has(code));
  await refuseDrawn(change, removed);
  await tx.department.deleteMany({
    where: { projectId: project.id, code: { in: removed.map(({ code }) => code) } },
  });
  for (const { code, to } of changes) {
    if (!to) continue;
    await insertDepartments(change, [code]);
    await tx.department.update({ where: { projectId_code: { projectId: project.id, code } }, data: to });
  }
  change.record("departments.set", { changes, file });

  const hall = (await storedPlant(tx, project.id))?.hall;
  const fixed = hall?.fixed.filter(({ code }) => after.get(code)?.fixed) ?? [];
  if (hall && fixed.length < hall.fixed.length) await storePlant(change, { hall: { ...hall, fixed } });
  await (removed.length > 0 ? dropStrayPairs(change) : followRoutings(change));
  await computeMeasures(change);
}

/** Marks these departments as fixed, and frees none. */
export async function fixDepartments(change: Change, codes: string[]): Promise<void> {
  if (codes.length === 0) return;
  const { departments } = await plantOf(change.tx, change.project.id);
  const marked = departments.map((known) => ({ ...known, fixed: known.fixed || codes.includes(known.code) }));
  await writeDepartments(change, marked, null);
}

/** A new code is the name's initial where that is free, so that a small department's label still means something. */
function withCodes(given: GivenDepartment[], { departments, hall }: Plant): PlantDepartment[] {
  const stated = given.flatMap(({ code }) => code ?? []);
  const twice = stated.find(
    (code, index) => stated.findIndex((other) => nameKey(other) === nameKey(code)) < index,
  );
  if (twice) throw new UserError("invalid", `Two departments have the code ${twice}.`);
  const known = [...departments, ...hall.docks].map(({ code }) => code);
  const taken = new Set([...known, ...stated].map(nameKey));
  return given.map(({ code, name, area, fixed, moveCost }) => {
    const initial = [...name][0]?.toUpperCase() ?? "";
    let free = code ?? initial;
    for (let n = 2; code === null && taken.has(nameKey(free)); n++) free = `${initial}${n}`;
    taken.add(nameKey(free));
    const kept = departments.find((department) => department.code === code)?.moveCost ?? null;
    return { code: free, name, area, fixed, moveCost: moveCost === undefined ? kept : moveCost };
  });
}

function refuseDocks({ docks }: Hall, departments: { name: string }[]): void {
  const isDepartment = byName(departments);
  const dock = docks.find(({ name }) => isDepartment(name));
  if (dock)
    throw new UserError("invalid", `${dock.name} is a dock of the hall, so it can't be a department too.`);
}

async function refuseDrawn({ tx, project }: Change, removed: PlantDepartment[]): Promise<void> {
  if (removed.length === 0) return;
  for (const layout of await withDrawings(tx, project.id, await layoutsOf(tx, project.id))) {
    const drawn = removed.find(({ code }) => layout.drawing?.shapes.some((shape) => shape.code === code));
    if (drawn)
      throw new UserError(
        "conflict",
        `${drawn.name} can't be removed while ${layout.name} has it in its floor plan.`,
      );
  }
}
