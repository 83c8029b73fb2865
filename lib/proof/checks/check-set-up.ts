import { NEWER_RELEASE } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import { SCALES } from "@/lib/decision/scales";
import { FORMULAS } from "@/lib/layout/measures";
import { PLANT } from "@/lib/record/plant";
import { OWN_SCALE } from "@/lib/record/scale";
import type { ReadEntry } from "@/lib/record/trail/entry";
import { byId, mismatches, pairUp, type Verification } from "./verification";

/** The settings, layouts, criteria and measures, against what the trail says was done to them. */
export function checkSetUp({ record, entries, fail, read }: Verification): void {
  const { project } = record;
  const expected = replaySetUp(entries);
  function compare(place: string, pairs: Parameters<typeof mismatches>[0]): void {
    const differing = mismatches(pairs);
    if (differing) fail(`${place} differs from the trail in its ${differing}.`);
  }

  compare("The project", {
    name: [project.name, expected.project.name],
    "rule on approving one's own request": [project.allowSelfApproval, expected.project.allowSelfApproval],
    "number of signatures": [project.approvalsNeeded, expected.project.approvalsNeeded],
  });

  const criteria = pairUp(record.criteria, byId, expected.criteria, byId);
  const ordered = record.criteria.toSorted((a, b) => a.position - b.position);
  for (const [held, due] of criteria.pairs) {
    compare(`The criterion ${held.name}`, {
      name: [held.name, due.name],
      kind: [held.kind, due.kind],
      direction: [held.direction, due.direction],
      unit: [held.unit, due.unit ?? ""],
      "least acceptable level": [held.limit, due.limit ?? null],
      "place in the order": [ordered.indexOf(held), expected.criteria.indexOf(due)],
    });
  }

  const layouts = pairUp(record.layouts, byId, expected.layouts, byId);
  for (const [held, due] of layouts.pairs) {
    compare(`The layout ${held.name}`, {
      name: [held.name, due.name],
      "floor plan": [held.planHash, due.planHash],
      picture: [held.pictureHash, due.pictureHash],
      "mark as today's": [held.isToday, held.id === expected.todayId],
    });
    const values = new Map(held.measures.map(({ criterionId, value }) => [criterionId, value]));
    for (const { id, name } of record.criteria) {
      const [value = "empty", recorded = "empty"] = [values.get(id), due.measures.get(id)];
      if (value !== recorded) fail(`${name} of ${held.name} is ${value}, but the trail has ${recorded}.`);
      values.delete(id);
    }
    if (values.size > 0) fail(`The layout ${held.name} has a measure for no criterion of this project.`);
  }

  for (const [what, { extra, missing }] of Object.entries({ criterion: criteria, layout: layouts })) {
    for (const { name } of extra) fail(`The ${what} ${name} is not in the trail.`);
    for (const { name } of missing) fail(`The ${what} ${name} is in the trail, but is missing.`);
  }

  const unknown = [
    ...(project.scale === "custom" || Object.hasOwn(SCALES, project.scale) ? [] : [project.scale]),
    ...record.criteria.flatMap(({ formula }) =>
      formula === null || Object.hasOwn(FORMULAS, formula) ? [] : formula,
    ),
  ];
  for (const name of unknown)
    fail(`This release has no scale or measure called ${quote(name)}. ${NEWER_RELEASE}`);
  if (record.plant !== null) read(PLANT, record.plant, "The plant");
  if (project.customScale !== null || project.scale === "custom")
    read(OWN_SCALE, project.customScale ?? "", "The project's own scale");
}

type Criterion = ReadEntry<"criterion.added">["payload"];
type Layout = ReadEntry<"layouts.added">["payload"]["layouts"][number] & { measures: Map<string, number> };

/** What the settings, criteria and layouts must be, if the trail is true. */
function replaySetUp(entries: ReadEntry[]) {
  const project = { name: "", allowSelfApproval: false, approvalsNeeded: 1 as number | null };
  let criteria: Criterion[] = [];
  let layouts: Layout[] = [];
  let todayId: string | undefined;

  function edit<Row extends { id: string }>(rows: Row[], id: string, fields: Partial<Row>): void {
    Object.assign(rows.find((row) => row.id === id) ?? {}, fields);
  }

  for (const { action, payload } of entries) {
    switch (action) {
      case "project.created":
        project.name = payload.name;
        break;
      case "project.edited":
        Object.assign(project, newValues(payload.changes));
        break;
      case "criterion.added":
        criteria.push({ ...payload });
        break;
      case "criterion.edited":
        edit(criteria, payload.id, newValues(payload.changes));
        break;
      case "criterion.removed":
        criteria = criteria.filter(({ id }) => id !== payload.id);
        break;
      case "criteria.ordered":
        criteria.sort((a, b) => payload.criterionIds.indexOf(a.id) - payload.criterionIds.indexOf(b.id));
        break;
      case "layouts.added":
        for (const layout of payload.layouts) layouts.push({ ...layout, measures: new Map() });
        break;
      case "layout.revised":
        edit(layouts, payload.id, payload.to);
        break;
      case "layout.renamed":
        edit(layouts, payload.id, { name: payload.to });
        break;
      case "today.marked":
        todayId = payload.to?.id;
        break;
      case "layout.removed":
        layouts = layouts.filter(({ id }) => id !== payload.id);
        break;
      case "measures.set":
      case "measures.computed":
        for (const { layoutId, criterionId, to } of payload.changes) {
          const measures = layouts.find(({ id }) => id === layoutId)?.measures;
          if (to === null) measures?.delete(criterionId);
          else measures?.set(criterionId, to);
        }
    }
  }
  return { project, criteria, layouts, todayId };
}

function newValues(changes: Record<string, { to: unknown } | undefined>): object {
  return Object.fromEntries(Object.entries(changes).map(([field, change]) => [field, change?.to]));
}
