import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { tidy } from "@/lib/common/names";
import { type Role, ROLES, type TracedHall } from "@/lib/formats/drawings/drawing";
import { hallWith, listedIn, planOfLayout } from "@/lib/formats/drawings/into-hall";
import { type FloorPlan, packPlan } from "@/lib/record/floor-plan";
import { hall, point } from "@/lib/record/hall";
import type { KeptFile } from "@/lib/record/trail/events";
import { layoutsOf, plantOf, todayOf } from "../contents";
import { readProject } from "../core/access";
import { type Change, changeProject } from "../core/change";
import { inThread } from "../core/in-thread";
import { byName, freeName } from "../core/unique-name";
import { checked, defineUseCase, inProject, shortened, source } from "../core/use-case";
import { keepFile } from "../files";
import { computeMeasures } from "../measures";
import { writeDepartments, writeHall } from "../plant";
import { addLayouts, reviseLayout, storePlan, writeToday } from "./internal/write-layouts";

const NO_SCALE = "Enter the known length, as a number above zero.";

const input = inProject.extend({
  source,
  layers: z.array(z.string()).optional(),
  unit: hall.shape.unit,
  /** How many of the drawing's units, or pixels, make one of the hall's. */
  scale: z.number(NO_SCALE).min(1e-6, NO_SCALE).max(1e9, NO_SCALE),
  /** With none, the drawing is only a background. */
  taken: z
    .array(
      z.object({
        id: z.int().min(0),
        role: z.enum(Object.keys(ROLES) as Role[]),
        name: z.string().overwrite(tidy).max(LIMITS.nameLength, "Keep each name to 120 characters or fewer."),
      }),
    )
    .max(10_000)
    .default([]),
  /** Where the hall's top left corner lies in a drawing that is only a background. */
  corner: point.optional(),
  /** A candidate leaves the hall as it is. */
  keepAs: z.enum(["today", "candidate"]).default("today"),
  /** Whether departments that have an area already take the drawn one. */
  takesAreas: z.boolean().default(false),
});

/** A DXF, a picture or a PDF becomes the hall's background. A DXF's outlines can be the hall and a layout too. */
export const importDrawing = defineUseCase(input, async (caller, { projectId, ...given }) => {
  const { corner, keepAs, takesAreas: _, ...order } = given;
  const { departments } = await readProject(caller, projectId, "lead", ({ tx }) => plantOf(tx, projectId));
  const { image, exportedName, ...drawn } = await inThread("traceBackground", { ...order, departments });
  const { traced } = drawn;
  const isCandidate = keepAs === "candidate";
  if (isCandidate && !traced?.departments.length)
    throw new UserError("invalid", "No outline is marked as a department, so there is no layout to add.");

  await changeProject(caller, projectId, "lead", async (change) => {
    const { tx } = change;
    const file = await keepFile(change, order.source);
    if (traced) await addDepartments(change, traced, given);
    const plant = await plantOf(tx, projectId);
    const layouts = await layoutsOf(tx, projectId);
    if (!isCandidate) {
      const shown = await keepFile(change, { name: `${file.name}.webp`, bytes: image.bytes }, image);
      const background = { hash: shown.sha256, name: file.name };
      const hasPlans = layouts.some(({ planHash }) => planHash !== null);
      plant.hall = checked(hall, hallWith(plant, { ...drawn, ...order, corner, background }, hasPlans));
      await writeHall(change, plant.hall, file);
    }
    if (!traced?.departments.length) return;
    const name = isCandidate ? shortened(exportedName || file.name.replace(/\.dxf$/i, ""), 100) : "Today";
    await keepPlan(
      change,
      planOfLayout(traced, plant, order.unit),
      freeName(name, layouts),
      file,
      isCandidate,
    );
    await computeMeasures(change);
  });
});

/** Cut to two decimals, so that a full hall still holds them all. */
const toList = (area: number) => Math.floor(100 * area + 1e-6) / 100 || area;

/** Matches them by name, and removes none. */
async function addDepartments(
  change: Change,
  traced: TracedHall,
  { unit, takesAreas, keepAs }: Pick<z.output<typeof input>, "unit" | "takesAreas" | "keepAs">,
) {
  const known = listedIn(await plantOf(change.tx, change.project.id), unit);
  const [drawnAs, knownAs] = [byName(traced.departments), byName(known)];
  const updated = known.map((department) => {
    const drawn = keepAs === "candidate" ? undefined : drawnAs(department.name);
    if (!drawn) return department;
    return {
      ...department,
      area: (takesAreas ? null : department.area) ?? toList(drawn.area),
      fixed: drawn.isFixed,
    };
  });
  const added = traced.departments
    .filter(({ name }) => !knownAs(name))
    .map(({ name, area, isFixed }) => ({ code: null, name, area: toList(area), fixed: isFixed }));
  await writeDepartments(change, [...updated, ...added], null);
}

/** A second import revises today's layout, and adds none. */
async function keepPlan(
  change: Change,
  floorPlan: FloorPlan,
  name: string,
  file: KeptFile,
  isCandidate: boolean,
) {
  const { tx, project } = change;
  const plan = packPlan(floorPlan);
  const today = isCandidate ? null : await todayOf(tx, project.id);
  if (today) {
    const planHash = await storePlan(tx, project.id, plan);
    if (planHash !== today.planHash)
      await writeToday(change, await reviseLayout(change, today, { planHash }));
    return;
  }
  const [added] = await addLayouts(change, [{ name, origin: file.name, plan }], file);
  if (added && !isCandidate) await writeToday(change, added.id);
}
