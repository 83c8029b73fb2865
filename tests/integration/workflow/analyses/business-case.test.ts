import { beforeAll, describe, expect, test } from "vitest";
import { planFromBoxes } from "@/lib/layout/hall/placement";
import { caseChapters, caseFinding, caseInBrief } from "@/lib/report/business-case";
import { summary } from "@/lib/report/summary";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";
import { requestApproval } from "@/lib/workflow/approvals/request-approval";
import { addCriterion } from "@/lib/workflow/criteria/add-criterion";
import { removeCriterion } from "@/lib/workflow/criteria/remove-criterion";
import { viewCriteria } from "@/lib/workflow/criteria/view-criteria";
import { markToday } from "@/lib/workflow/layouts/mark-today";
import { removeLayout } from "@/lib/workflow/layouts/remove-layout";
import { saveFloorPlan } from "@/lib/workflow/layouts/save-floor-plan";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { editHall } from "@/lib/workflow/plant/edit-hall";
import { editPlant } from "@/lib/workflow/plant/edit-plant";
import { setDepartments } from "@/lib/workflow/plant/set-departments";
import { viewPlant } from "@/lib/workflow/plant/view-plant";
import { createExample } from "@/lib/workflow/projects/create-example";
import { exportBundle } from "@/lib/workflow/proof/export-bundle";
import { viewReport } from "@/lib/workflow/reports/view-report";
import { copied } from "../../../support/copies";
import { newAccount, rank } from "../../../support/world";
import { expected } from "../../../unit/layout/hall/l-hall";
import { rebuilt, verify, withAnalysis } from "../../proof/forgery";
import { approve } from "../../reports/projects";
import { readPdf } from "../../reports/read-pdf";

const asLead = ({ lead, projectId, plant }) => {
  const call = (useCase, input = {}) => useCase(lead, { projectId, ...input });
  const codeOf = (name) => plant.departments.find((department) => department.name === name).code;
  const save = (boxes, as) => {
    const coded = boxes.map(({ department, ...box }) => ({ ...box, code: codeOf(department) }));
    return call(saveFloorPlan, { plan: planFromBoxes(coded, plant.hall), ...as });
  };
  const measures = async () => (await call(viewLayouts)).layouts.map((layout) => layout.measures);
  return { lead, manager: lead, projectId, plant, call, save, measures };
};

/** The example, with the case's two reference layouts beside today's, and only its measured criteria. */
const withReferences = copied(async () => {
  const lead = await newAccount("The lead");
  const { projectId } = await createExample(lead, { example: "l-hall" });
  const { plant } = await viewPlant(lead, { projectId });
  const { call, save } = asLead({ lead, projectId, plant });
  await save(expected.reference, { name: "All new" });
  await save(expected.threeYears, { name: "Seven moves" });
  for (const { id, kind } of (await call(viewCriteria)).criteria)
    if (kind === "rated") await call(removeCriterion, { criterionId: id });
  return { lead, projectId, plant };
});

const lHall = async () => asLead(await withReferences());

const near = (...values) => values.map((value) => (value === null ? null : expect.closeTo(value, 1)));

test("savings, moves and paybacks are measures that follow today's layout and the plant", async () => {
  const { call, save, measures, plant } = await lHall();
  await call(addCriterion, { name: "Saving", kind: "measured", direction: "benefit", formula: "saving" });
  await call(addCriterion, { name: "Payback", kind: "measured", direction: "cost", formula: "payback" });
  expect(await measures()).toEqual([
    [expected.todayCost, 0, 0, 0],
    near(
      expected.referenceCost,
      expected.referenceMoveCost,
      expected.referenceSaving,
      expected.referencePaybackYears,
    ),
    near(78869.99, 42500, 27823.01, 1.53),
  ]);

  await call(editPlant, { period: "quarter" });
  await call(setDepartments, { departments: plant.departments.map((one) => ({ ...one, moveCost: null })) });
  expect((await measures())[2]).toEqual(near(78869.99, null, 4 * 27823.01, null));
  await call(editPlant, { moveRate: 10 });
  expect((await measures())[1][1]).toBe(10 * (3013 - 240));

  const [today, allNew] = (await call(viewLayouts)).layouts;
  await save(expected.reference, { layoutId: today.id });
  expect((await measures())[1].slice(1)).toEqual([0, 0, 0]);
  await call(markToday, { layoutId: allNew.id });
  expect((await measures())[2][3]).toBe(25);
  await call(removeLayout, { layoutId: allNew.id });
  expect((await measures())[0].slice(1)).toEqual([null, null, null]);
});

test("a change to the hall marks the layouts that it makes impossible", async () => {
  const { call, plant } = await lHall();
  const { obstacles, docks } = plant.hall;
  const pit = { name: "Pit", x: 2, y: 2, width: 2, height: 2 };
  await call(editHall, { hall: { obstacles: [...obstacles, pit], docks: docks.slice(1), fixed: [] } });
  const { layouts } = await call(viewLayouts);
  expect(layouts.map(({ breaches }) => breaches.map(({ words }) => words))).toEqual([
    ["Raw store covers Pit."],
    [],
    ["Raw store covers Pit."],
  ]);
  const after = (await call(viewPlant)).plant;
  // Every routing starts at that dock, and waits to be told where it lies now.
  expect([plant.flows.length, after.flows.length]).toEqual([29, 0]);
  expect(after.departments.filter(({ fixed }) => fixed)).toEqual([]);
});

test("a layout that can't be built is passed over, and is sent for approval only with a reason that the manager sees", async () => {
  const world = await lHall();
  const { call, save } = world;
  const [, ...others] = (await call(viewLayouts)).layouts;
  await call(removeLayout, { layoutId: others[1].id });
  await call(removeCriterion, { criterionId: (await call(viewCriteria)).criteria[1].id });
  const narrowed = expected.reference.map((box) =>
    box.department === "Finished store" ? { ...box, x: 36, width: 10 } : box,
  );
  await save(narrowed, { name: "Small store" });
  const { analysisId } = await rank(world);
  const { ranking, recommended } = await call(viewAnalysis);
  expect([ranking[0].layout, recommended]).toEqual(["Small store", "All new"]);

  const fault = "can't be built as it is drawn: Finished store has 110 m², and needs 300 m²";
  const send = (reason) => call(requestApproval, { analysisId, layout: "Small store", reason });
  await expect(send("")).rejects.toThrow(`Small store ${fault}. Say why you recommend it.`);
  await send("We will ship daily");
  const report = await call(viewReport);
  expect([report.request.reason, summary(report)[0].answer]).toEqual(["We will ship daily", `It ${fault}.`]);
});

test("the report says which moves are priced by their area alone", async () => {
  const world = await lHall();
  const departments = world.plant.departments.map((one) =>
    one.name === "Saw" ? { ...one, moveCost: null } : one,
  );
  await world.call(setDepartments, { departments });
  await world.call(editPlant, { moveRate: 60 });
  await rank(world);
  const analysis = await world.call(viewAnalysis);
  const recommended = analysis.ranking.find(({ layout }) => layout === "All new");
  expect(caseChapters({ analysis, recommended })[0].notes).toContain("Saw: priced by area, at €60 a m².");
});

test("a change that no criterion feels still dates an analysis that holds a payback", async () => {
  const world = await lHall();
  await rank(world);
  await world.call(editPlant, { period: "month" });
  expect((await world.call(viewAnalysis)).current).toBe(false);
});

describe("once a manager has signed", () => {
  let world;
  beforeAll(async () => {
    world = await lHall();
    const { analysisId } = await rank(world);
    const request = await world.call(requestApproval, {
      analysisId,
      layout: "Seven moves",
      reason: "It pays soonest",
    });
    await approve({ ...world, ...request });
  });

  test("the report opens with the saving, the cost of moving and the payback, and lists the moves", async () => {
    const report = await world.call(viewReport);
    const { figures, sides } = caseInBrief(report);
    expect(caseFinding(report)[0].answer).toBe(
      "Seven moves saves €27,823 a year. Moving costs €42,500, which is paid back in 1.5 years.",
    );
    expect(figures.map(({ value }) => value)).toEqual(["€27,823", "€42,500", "1.5 years"]);
    expect(sides.map(({ shown }) => shown.marked.length)).toEqual([7, 7]);

    const { pages, text } = await readPdf(world);
    for (const words of [
      "€106,693 a year",
      "€27,823",
      "1.5 years",
      "Receiving",
      "at €0.02 a metre",
      "straight across where two departments share a wall. It counts no interest, lost production or other costs.",
      "On whose word",
    ])
      expect(pages[0].text).toContain(words);
    expect(text).toContain("Handling cost €78,870 a year");
    expect(text).not.toMatch(/\d,\d{3}\.\d/);
    expect(text).toContain("Score (0 to 1)");
    expect(text).toContain("0 for the worst on every criterion, and 1 for the best");
    expect(text).toContain("less than 90% of its floor");
    expect(text).toContain("7 departments, for €42,500 in all");
    expect(text).toContain("20% less €22,258 1.9 years As now €27,823 1.5 years 20% more €33,388 1.3 years");
  });

  test("verify recomputes the business case", async () => {
    const { bytes } = await exportBundle(world.lead, world);
    const failuresOf = (change) => verify(rebuilt(bytes, withAnalysis(change))).failures;
    expect(verify(bytes).failures).toEqual([]);
    expect(failuresOf(({ businessCase }) => (businessCase.layouts[2].payback = 1))).toEqual([
      expect.stringMatching(
        /business case, layouts, “Seven moves”, payback: it says 1, but recomputing gives 1\.527/,
      ),
    ]);
    expect(failuresOf(({ plant }) => (plant.rate = 0.03)).join()).toContain("saving");
    expect(failuresOf(({ businessCase }) => (businessCase.today = "All new")).join()).toContain(
      "never marked",
    );
  });
});
