import { plantDocument, scaleDocument } from "../formats/documents";
import type { Inquiry } from "./inquiry";
import { mismatches, pairUp } from "./mismatches";
import { replaySetUp } from "./replay-set-up";

const byId = ({ id }: { id: string }) => id;

/** The settings, layouts, criteria and measures, against what the trail says was done to them. */
export function checkSetUp({ record, acts, fail, read }: Inquiry): void {
  const { project } = record;
  const expected = replaySetUp(acts);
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
      "place in the order": [ordered.indexOf(held), expected.criteria.indexOf(due)],
    });
  }

  const layouts = pairUp(record.layouts, byId, expected.layouts, byId);
  for (const [held, due] of layouts.pairs) {
    compare(`The layout ${held.name}`, {
      name: [held.name, due.name],
      "floor plan": [held.planHash, due.planHash],
      picture: [held.pictureHash, due.pictureHash],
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

  if (record.plant !== null) read(plantDocument, record.plant, "The plant");
  if (project.customScale !== null || project.scale === "custom")
    read(scaleDocument, project.customScale ?? "", "The project's own scale");
}
