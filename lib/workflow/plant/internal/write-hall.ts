import { UserError } from "@/lib/common/errors";
import { canonicalJson } from "@/lib/common/hash";
import { nameKey } from "@/lib/common/names";
import { formatMeasure, quote } from "@/lib/common/wording";
import { checkHall, pointInWords } from "@/lib/layout/hall/hall";
import { placeNames } from "@/lib/layout/plant/lookups";
import type { Box, Hall } from "@/lib/record/hall";
import type { Distance, Plant } from "@/lib/record/plant";
import type { KeptFile } from "@/lib/record/trail/events";
import { plantOf } from "../../contents";
import { type Change, differences } from "../../core/change";
import { computeMeasures } from "../../measures";
import { dropStrayPairs } from "./write-charts";
import { writeDepartments } from "./write-departments";
import { storePlant } from "./write-plant";

/**
 * Replaces the hall. A department that gains a place in it is then fixed, and one that loses its place is free. A
 * dock that is left out goes with its flows.
 */
export async function writeHall(change: Change, hall: Hall, file: KeptFile | null): Promise<void> {
  const before = await plantOf(change.tx, change.project.id);
  checkHall(hall);
  checkAgainstDepartments(hall, before);
  if (canonicalJson(hall) === canonicalJson(before.hall) && !file) return;

  const after = { hall, distance: distanceFor(hall, before) };
  await storePlant(change, after);
  const changes = differences(inWords(before), inWords({ ...before, ...after })) ?? {};
  change.record("hall.edited", { changes, file });

  const hasPlace = ({ fixed }: Hall, code: string) => fixed.some((place) => place.code === code);
  const departments = before.departments.map((department) => ({
    ...department,
    fixed: hasPlace(hall, department.code) || (department.fixed && !hasPlace(before.hall, department.code)),
  }));
  await writeDepartments(change, departments, null);
  await dropStrayPairs(change);
  await computeMeasures(change);
}

function checkAgainstDepartments({ docks, fixed }: Hall, { departments }: Plant): void {
  const gone = fixed.find((place) => !departments.some(({ code }) => code === place.code));
  if (gone) throw new UserError("conflict", `The plant has no department ${gone.code} any more.`);
  const twin = docks.find((dock) =>
    departments.some(({ code, name }) => code === dock.code || nameKey(name) === nameKey(dock.name)),
  );
  if (twin)
    throw new UserError(
      "invalid",
      `A dock and a department are both called ${quote(twin.name)}. Rename one.`,
    );
}

/** A hall's first aisle makes travel on the aisles its distance, and its last one takes that with it. */
function distanceFor({ aisles }: Hall, { hall, distance }: Plant): Distance {
  if (aisles.length > 0) return hall.aisles.length === 0 ? "aisles" : distance;
  return hall.aisles.length > 0 && distance === "aisles" ? "rectilinear" : distance;
}

/** For the trail, which holds single values. */
function inWords(plant: Plant) {
  const { outline, obstacles, columns, aisles, docks, fixed, background, origin, ...figures } = plant.hall;
  const nameOf = placeNames(plant);
  const sized = (box: Box) =>
    `${formatMeasure(box.width)} × ${formatMeasure(box.height)} at ${pointInWords(box)}`;
  const list = (parts: string[]) => parts.join("; ") || null;
  return {
    ...figures,
    distance: plant.distance,
    outline: list(outline?.map(([x, y]) => pointInWords({ x, y })) ?? []),
    obstacles: list(obstacles.map((box) => `${box.name} ${sized(box)}`.trim())),
    columns: list(columns.map(sized)),
    aisles: list(aisles.map(sized)),
    docks: list(docks.map((dock) => `${dock.name} at ${pointInWords(dock)}`)),
    fixed: list(fixed.map((box) => `${nameOf(box.code)} ${sized(box)}`)),
    background: background && `${background.name} ${sized(background.box)}`,
    origin: origin && pointInWords(origin),
  };
}
