import { randomInt } from "node:crypto";
import { UserError } from "@/lib/common/errors";
import { nameKey } from "@/lib/common/names";
import { MOST_CRITERIA_IN_PAIRS } from "@/lib/decision/priority-questions";
import { movedFrom, placementOf } from "@/lib/layout/hall/placement";
import { unitOf } from "@/lib/layout/measures";
import type { Transaction } from "@/lib/platform/database/client";
import type { Criterion, Layout } from "@/lib/platform/database/generated/client";
import type { Named } from "@/lib/record/fields";
import type { Hall } from "@/lib/record/hall";
import type { Brief, PriorityBrief } from "@/lib/record/round";
import { entriesOf, readEntry } from "@/lib/record/trail/entry";
import {
  criteriaOf,
  departmentsIn,
  describedHall,
  layoutsOf,
  measureOf,
  plantOf,
  scaleOf,
  withDrawings,
} from "../../contents";
import type { Reading } from "../../core/access";

export interface BriefOptions {
  showMeasures: boolean;
  /** Designers see neutral letters in place of the layouts' names. */
  letters?: boolean;
  showFlows?: boolean;
  /** What differs from today. It gives today's layout away, so with letters it is off unless asked for. */
  showChanges?: boolean;
  /** How the panel is asked about the importance of the criteria, if at all. */
  ask?: PriorityBrief["method"];
}

type InProject = Pick<Reading, "tx" | "project">;

/** The project as it stands, for a round to freeze. Layouts that `earlier` had keep their letters. */
export async function briefOf(
  { tx, project }: InProject,
  { showMeasures, letters, showFlows = true, showChanges = !letters, ask }: BriefOptions,
  earlier?: Brief,
): Promise<Brief> {
  const criteria = await criteriaOf(tx, project.id);
  const layouts = await layoutsOf(tx, project.id);
  const aliases = letters ? dealLetters(layouts, earlier?.layouts ?? []) : null;
  const plant = await plantOf(tx, project.id);
  const { hall, distance, flows } = plant;
  const moved = showChanges ? await movedIn(tx, project.id, layouts, hall) : null;
  return {
    scale: scaleOf(project),
    criteria: criteria
      .filter(({ kind }) => kind === "rated")
      .map(({ id, name, description, direction }) => ({ id, name, description, direction })),
    layouts: layouts.map((layout) => ({
      id: layout.id,
      name: layout.name,
      alias: aliases?.get(layout.id) ?? null,
      moved: moved?.get(layout.id) ?? null,
      planHash: layout.planHash,
      pictureHash: layout.pictureHash,
      measures: (showMeasures ? criteria : []).flatMap((criterion) => {
        const [value, unit] = [measureOf(layout, criterion.id), unitOf(criterion, plant)];
        return value === null ? [] : { name: criterion.name, value, ...(unit && { unit }) };
      }),
    })),
    departments: await departmentsIn(tx, project.id),
    hall: await describedHall(tx, project.id, hall),
    traffic: showFlows && flows.some(({ value }) => value > 0) ? { distance, flows } : null,
    priorities: ask ? priorityBrief(ask, criteria) : null,
    followUp: null,
  };
}

/** By layout, for those with a floor plan. Null where none is marked as today's. */
async function movedIn(tx: Transaction, projectId: string, layouts: Layout[], hall: Hall) {
  if (!layouts.some(({ isToday }) => isToday)) return null;
  const placed = (await withDrawings(tx, projectId, layouts)).flatMap(({ id, isToday, drawing }) =>
    drawing ? { id, isToday, ...placementOf(drawing, hall) } : [],
  );
  const today = placed.find(({ isToday }) => isToday);
  return today ? new Map(placed.map(({ id, places }) => [id, movedFrom(today.places, places)])) : null;
}

/** What a brief lets designers see. */
export function shownIn({ layouts, traffic }: Brief) {
  return {
    showMeasures: layouts.some(({ measures }) => measures.length > 0),
    letters: layouts.some(({ alias }) => alias !== null),
    showFlows: traffic !== null,
    showChanges: layouts.some(({ moved }) => moved !== null),
  };
}

/** Today's layouts and criteria, asked about in the way of an earlier round, so that the answers can be pooled. */
export async function briefAfter(within: InProject, earlier: Brief): Promise<Brief> {
  const { scale, priorities } = earlier;
  return { ...(await briefOf(within, shownIn(earlier), earlier)), scale, priorities };
}

/** A, B, … Z, AA, AB. */
function letterAt(index: number): string {
  return (index < 26 ? "" : letterAt(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** By lot, since the first in the lead's list is usually today's. None is a layout's real name. */
function dealLetters(layouts: Named[], earlier: Brief["layouts"]): Map<string, string | null> {
  const aliases = new Map(earlier.map(({ id, alias }) => [id, alias]));
  const taken = new Set(layouts.map(({ name }) => nameKey(name)));
  for (const { alias } of earlier) taken.add(nameKey(alias ?? ""));
  const waiting = layouts.filter(({ id }) => !aliases.get(id));
  for (let index = 0; waiting.length > 0; index++) {
    const alias = `Option ${letterAt(index)}`;
    if (taken.has(nameKey(alias))) continue;
    for (const { id } of waiting.splice(randomInt(waiting.length), 1)) aliases.set(id, alias);
  }
  return aliases;
}

function priorityBrief(method: PriorityBrief["method"], criteria: Criterion[]): PriorityBrief {
  const refusal = importanceRefusal(method, criteria.length);
  if (refusal) throw new UserError("invalid", refusal, "ask");
  const asked = criteria.map(({ id, name, description }) => ({ id, name, description }));
  return { method, criteria: asked.sort((a, b) => a.name.localeCompare(b.name, "en")) };
}

function importanceRefusal(method: PriorityBrief["method"], criteria: number): string | null {
  if (criteria < 2) return "With one criterion, there is no importance to ask about.";
  return method === "pairwise" && criteria > MOST_CRITERIA_IN_PAIRS
    ? `Over ${MOST_CRITERIA_IN_PAIRS} criteria make too many pairs to ask about. Ask for an order instead.`
    : null;
}

/** Earlier questions on importance, for today's criteria. Null where those can't be asked about in that way. */
export async function prioritiesNow({ tx, project }: InProject, earlier: PriorityBrief) {
  const criteria = await criteriaOf(tx, project.id);
  if (importanceRefusal(earlier.method, criteria.length)) return null;
  const now = priorityBrief(earlier.method, criteria);
  // A pair's answer is stored one way round, so a renamed criterion must keep its place.
  const placeOf = ({ id }: Named) => earlier.criteria.findIndex((criterion) => criterion.id === id);
  return { ...now, criteria: now.criteria.sort((a, b) => placeOf(a) - placeOf(b)) };
}

/**
 * A brief never changes, but a name that was corrected since should read the same on every page. `until` leaves
 * out what was renamed later.
 */
export async function presentNames(tx: Transaction, projectId: string, until?: Date | null) {
  // One query, as every designer's page asks.
  const rows = await tx.$queryRaw<Named[]>`
    SELECT id::text, name FROM "Layout" WHERE "projectId" = ${projectId}::uuid
    UNION ALL SELECT id::text, name FROM "Criterion" WHERE "projectId" = ${projectId}::uuid
    UNION ALL SELECT code, name FROM "Department" WHERE "projectId" = ${projectId}::uuid`;
  const names = new Map(rows.map(({ id, name }) => [id, name]));
  for (const { id, name } of until ? await namesGivenUp(tx, projectId, until) : []) names.set(id, name);
  const renamed = <Item extends Named>(item: Item) => ({ ...item, name: names.get(item.id) ?? item.name });
  return {
    isRemoved: (id: string) => !names.has(id),
    rename: ({ layouts, criteria, departments, priorities, ...rest }: Brief): Brief => ({
      ...rest,
      layouts: layouts.map(renamed),
      criteria: criteria.map(renamed),
      departments: departments.map((one) => ({ ...one, name: names.get(one.code) ?? one.name })),
      priorities: priorities && { ...priorities, criteria: priorities.criteria.map(renamed) },
    }),
  };
}

/** The latest first. */
async function namesGivenUp(tx: Transaction, projectId: string, since: Date): Promise<Named[]> {
  const entries = await tx.auditEntry.findMany({
    where: { projectId, action: { in: ["layout.renamed", "criterion.edited"] }, at: { gt: since } },
    orderBy: { number: "desc" },
  });
  return entriesOf(entries.map(readEntry), "layout.renamed", "criterion.edited").flatMap(({ payload }) => {
    const name = "from" in payload ? payload.from : payload.changes.name?.from;
    return name === undefined ? [] : { id: payload.id, name };
  });
}
