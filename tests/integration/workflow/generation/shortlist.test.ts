import { expect, test } from "vitest";
import { addCriterion } from "@/lib/workflow/criteria/add-criterion";
import { keepRunLayouts } from "@/lib/workflow/generation/keep-run-layouts";
import { keepShortlist } from "@/lib/workflow/generation/keep-shortlist";
import { viewShortlist } from "@/lib/workflow/generation/view-shortlist";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { viewProject } from "@/lib/workflow/projects/view-project";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { example } from "../../../support/generating";

test("a shortlist from candidates and a run becomes the round, all at once or not at all", async () => {
  const { call, run } = await example("four-objectives", "trade-offs");
  const jobId = run.id;
  await call(keepRunLayouts, {
    jobId,
    keep: [
      { index: 0, name: "Kept" },
      { index: 11, name: "Last" },
    ],
  });
  const { layouts, picked, measures, candidates } = await call(viewShortlist, { jobId, size: 3 });
  expect(layouts).toHaveLength(12);
  expect(measures.map(({ name }) => name)).toEqual(["Handling cost", "Closeness", "Handling time", "Hazard"]);
  expect(picked).toHaveLength(3);

  const [kept, last] = candidates.map(({ id }) => id);
  const shortlist = {
    stay: [kept],
    remove: [last],
    add: { jobId, keep: [{ index: 4, name: "New" }] },
    openRound: true,
  };
  const names = async () => (await call(viewLayouts)).layouts.map(({ name }) => name);
  await expect(call(keepShortlist, shortlist)).rejects.toThrow("no rated criterion");
  await call(addCriterion, { name: "Safety", kind: "rated", direction: "benefit" });
  await expect(call(keepShortlist, { ...shortlist, remove: [] })).rejects.toThrow("have changed");
  expect(await names()).toEqual(["Kept", "Last"]);

  await call(keepShortlist, shortlist);
  expect(await names()).toEqual(["Kept", "New"]);
  expect((await call(viewProject)).openRound).toBe(1);
  expect(await call(verifyProject)).toMatchObject({ ok: true });
});
