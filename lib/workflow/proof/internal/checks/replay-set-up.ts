import type { Act } from "./acts";

type Criterion = Act<"criterion.added">["payload"];
type Layout = Act<"layouts.added">["payload"]["layouts"][number] & { measures: Map<string, number> };

/** What the settings, criteria and layouts must be, if the trail is true. */
export function replaySetUp(acts: Act[]) {
  const project = { name: "", allowSelfApproval: false, approvalsNeeded: 1 as number | null };
  let criteria: Criterion[] = [];
  let layouts: Layout[] = [];

  function edit<Row extends { id: string }>(rows: Row[], id: string, fields: Partial<Row>): void {
    Object.assign(rows.find((row) => row.id === id) ?? {}, fields);
  }

  for (const { action, payload } of acts) {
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
  return { project, criteria, layouts };
}

function newValues(changes: Record<string, { to: unknown }>): object {
  return Object.fromEntries(Object.entries(changes).map(([field, { to }]) => [field, to]));
}
