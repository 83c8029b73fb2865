import { expect, test } from "vitest";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import { approvedProject } from "./projects";

test("a project that the tests copy is one of its own, and passes every check", async () => {
  const [first, copy] = [await approvedProject(), await approvedProject()];
  expect(copy.projectId).not.toBe(first.projectId);
  expect(await verifyProject(copy.lead, copy)).toMatchObject({
    failures: [],
    checked: { rounds: 2, recomputed: 1, signatures: 1 },
  });
  expect((await viewSheet(copy.designers[0], {})).round.id).toBe(copy.roundId);
});
