import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { changesBetween } from "@/lib/common/maps";
import { nameKey } from "@/lib/common/names";
import { centresOf } from "@/lib/layout/plant/routings";
import type { Routing, WorkCentre } from "@/lib/record/plant";
import type { KeptFile } from "@/lib/record/trail/events";
import { plantOf } from "../../contents";
import type { Change } from "../../core/change";
import { requireUniqueNames } from "../../core/unique-name";
import { name } from "../../core/use-case";
import { followRoutings } from "./write-charts";
import { writeDepartments } from "./write-departments";
import { storePlant } from "./write-plant";

const amount = (what: string) =>
  z.number().min(0, `${what} can't be negative.`).max(1e12, `${what} are too many.`);

export const routingsInput = z
  .array(
    z.object({
      product: name("a name for each product"),
      units: amount("Units"),
      load: amount("Units a load").min(1e-6, "Units a load must be above zero."),
      steps: z.array(name("a work centre for each step")).min(2, "A route needs two steps or more."),
      shares: z.array(amount("Trips")).optional(),
    }),
  )
  .max(LIMITS.products, `A plant can have ${LIMITS.products.toLocaleString("en")} routings at most.`);

/** Where a work centre lies: at a place, by its code; nowhere; in a department to be made for it; or not yet known. */
export const matches = z
  .array(
    z.object({
      name: name("a name for each work centre"),
      place: z.union([z.object({ code: z.string() }), z.enum(["left out", "new", "later"])]),
    }),
  )
  .max(LIMITS.workCentres);
export type Match = z.output<typeof matches>[number];

/** Replaces the routings, and the flows with them. With none, the flows stay, as a chart to edit. */
export async function writeRoutings(
  change: Change,
  routings: Routing[],
  given: Match[],
  file: KeptFile | null,
): Promise<void> {
  requireUniqueNames(
    "product",
    [],
    routings.map(({ product }) => ({ name: product })),
  );
  const centres = new Set(centresOf(routings));
  if (centres.size > LIMITS.workCentres)
    throw new UserError("invalid", `The routings can have ${LIMITS.workCentres} work centres at most.`);
  const said = given.filter(({ name }) => centres.has(name));
  await addDepartments(
    change,
    said.flatMap(({ name, place }) => (place === "new" ? name : [])),
  );

  const before = await plantOf(change.tx, change.project.id);
  const kept = before.workCentres.filter(
    ({ name }) => centres.has(name) && !said.some((match) => match.name === name),
  );
  // A new department has its centre's name, by which it is then matched.
  const chosen = said.flatMap(({ name, place }): WorkCentre[] =>
    place === "new" || place === "later" ? [] : [{ name, code: place === "left out" ? null : place.code }],
  );
  const workCentres = [...kept, ...chosen];

  const changes = changesBetween(routingsInWords(before.routings), routingsInWords(routings));
  const matched = changesBetween(centresInWords(before.workCentres), centresInWords(workCentres)).filter(
    ({ name }) => centres.has(name),
  );
  if (changes.length + matched.length === 0 && !file) return;
  await storePlant(change, { routings, workCentres });
  change.record("routings.set", { changes, matches: matched, file });
  await followRoutings(change);
}

async function addDepartments(change: Change, names: string[]): Promise<void> {
  if (names.length === 0) return;
  const { departments } = await plantOf(change.tx, change.project.id);
  const added = names
    .filter((name) => !departments.some((known) => nameKey(known.name) === nameKey(name)))
    // A floor plan's letters or numbers are codes, which must meet these.
    .map((name) => ({
      code: name.length <= 3 && departments.length === 0 ? name : null,
      name,
      area: null,
      fixed: false,
    }));
  await writeDepartments(change, [...departments, ...added], null);
}

const routingWords = ({ units, load, steps, shares }: Routing) =>
  `${units} units, ${load} a load, ${steps.join(" > ")}${shares ? `, in shares of ${shares.join(", ")}` : ""}`;

const routingsInWords = (routings: Routing[]) =>
  new Map(routings.map((routing) => [routing.product, routingWords(routing)]));

const centresInWords = (centres: WorkCentre[]) =>
  new Map(centres.map(({ name, code }) => [name, code ?? "left out"]));
