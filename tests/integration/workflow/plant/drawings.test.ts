import sharp from "sharp";
import { expect, test } from "vitest";
import { guessRoles } from "@/lib/formats/drawings/guess-roles";
import { pricedFlows, totalCost } from "@/lib/layout/hall/handling";
import { placementOf } from "@/lib/layout/hall/placement";
import { addCriterion } from "@/lib/workflow/criteria/add-criterion";
import { viewCriteria } from "@/lib/workflow/criteria/view-criteria";
import { fetchFile } from "@/lib/workflow/files/fetch-file";
import { importDrawing } from "@/lib/workflow/layouts/import-drawing";
import { previewDrawing } from "@/lib/workflow/layouts/preview-drawing";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { importPlantTable } from "@/lib/workflow/plant/import-plant-table";
import { viewPlant } from "@/lib/workflow/plant/view-plant";
import { createProject } from "@/lib/workflow/projects/create-project";
import { viewProject } from "@/lib/workflow/projects/view-project";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { everyRow, newAccount, repoFile, textFile } from "../../../support/world";
import { dxfFile, lHall } from "../../../unit/formats/drawings/dxf-files";

const example = (name) => repoFile(`examples/l-hall/${name}`);

async function newProject() {
  const lead = await newAccount("Lead");
  const { projectId } = await createProject(lead, { name: "Hall" });
  const plant = async () => (await viewPlant(lead, { projectId })).plant;
  const layouts = async () => (await viewLayouts(lead, { projectId })).layouts;
  return {
    lead,
    projectId,
    plant,
    layouts,
    importTable: (table, source) => importPlantTable(lead, { projectId, table, source }),
    /** As the page does it, with nothing corrected. */
    async draw(source, choices = {}) {
      const [drawing, known] = [await previewDrawing(lead, { projectId, source }), await plant()];
      const scale = drawing.scale?.unitsPerMetre;
      const taken = guessRoles(drawing, scale ?? 1, { ...known, docks: known.hall.docks });
      await importDrawing(lead, { projectId, source, unit: "m", scale, taken, ...choices });
    },
    async costToday() {
      const [known, { drawing }] = [await plant(), (await layouts()).find(({ isToday }) => isToday)];
      return totalCost(pricedFlows(placementOf(drawing, known.hall), { ...known, rate: 0.02 }));
    },
  };
}

test("a drawing, departments and routings make a priced plan, which a second drawing revises", async () => {
  const project = await newProject();
  await project.draw(example("today.dxf"));
  await project.importTable("departments", example("departments.csv"));
  await project.importTable("flows", example("routings.csv"));
  const before = await project.plant();
  expect(before.departments).toHaveLength(14);
  expect(before.hall.fixed).toMatchObject([{ x: 74, y: 18, width: 16, height: 15 }]);
  expect(before.hall.origin).toEqual({ x: 12_000, y: 68_000, scale: 1000, angle: 0 });
  expect(await project.costToday()).toBe(106_693);

  // The background lies true: the wall at x = 54 is dark, and the yard beside it is white.
  const { hash, box } = before.hall.background;
  const picture = sharp((await fetchFile(project.lead, { ...project, hash })).bytes);
  const { data, info } = await picture.greyscale().raw().toBuffer({ resolveWithObject: true });
  const pixel = (length) => Math.floor((length * info.width) / box.width);
  const [wall, yard] = [54, 54.2].map((x) => data[pixel(40 - box.y) * info.width + pixel(x - box.x)]);
  expect([wall < 100, yard]).toEqual([true, 255]);

  const narrower = lHall({ room: (box) => (box.department === "Saw" ? { ...box, width: 10 } : box) });
  await project.draw(dxfFile({ ...narrower, entities: narrower.entities.toReversed() }));
  const after = await project.plant();
  expect(new Set(after.hall.docks)).toEqual(new Set(before.hall.docks));
  expect([after.flows, after.departments]).toEqual([before.flows, before.departments]);
  expect(await project.layouts()).toMatchObject([{ name: "Today", isToday: true }]);
  // Saw's centre is a metre nearer for 6,650 and 2,250 trips.
  expect(await project.costToday()).toBe(106_693 - 0.02 * (6650 + 2250));
  expect((await verifyProject(project.lead, project)).failures).toEqual([]);
});

test("departments that came first keep their names and areas, and a further layout leaves the hall alone", async () => {
  const project = await newProject();
  await project.importTable(
    "departments",
    textFile("Department,Area,Fixed\nSAW,150,\nPaint,,yes\nCanteen,50,"),
  );
  await project.draw(dxfFile(lHall()));
  const { departments, hall } = await project.plant();
  expect(departments).toHaveLength(15);
  expect(departments.slice(0, 3)).toMatchObject([
    { name: "SAW", area: 150 },
    { name: "Paint", area: 240, fixed: true },
    { name: "Canteen", area: 50 },
  ]);

  await project.draw(example("today.dxf"), { keepAs: "candidate" });
  expect((await project.plant()).hall).toEqual(hall);
  expect((await project.layouts()).map(({ name, isToday }) => [name, isToday])).toEqual([
    ["Today", true],
    ["today 2", false],
  ]);
});

test("a picture becomes a background at the given scale, and a refusal changes nothing", async () => {
  const project = await newProject();
  const bytes = await sharp({ create: { width: 400, height: 300, channels: 3, background: "white" } })
    .png()
    .toBuffer();
  const source = { name: "scan.png", bytes: new Uint8Array(bytes) };
  await project.draw(source, { scale: 5, corner: { x: 50, y: 25 } });
  expect((await project.plant()).hall).toMatchObject({
    width: 70,
    height: 55,
    outline: null,
    background: { name: "scan.png", box: { x: -10, y: -5, width: 80, height: 60 } },
  });

  const rows = await everyRow();
  const twoHalls = [0, 1].map((id) => ({ id, role: "hall", name: "" }));
  await expect(project.draw(source)).rejects.toThrow("Enter the known length");
  await expect(project.draw(example("today.dxf"), { taken: twoHalls })).rejects.toThrow("Only one outline");
  await expect(project.draw(example("routings.csv"))).rejects.toThrow("Use a DXF, PNG");
  expect(await everyRow()).toEqual(rows);
});

test("a sheet's blank margin is no part of the hall", async () => {
  const project = await newProject();
  const sheet = `<svg width="400" height="300"><path d="M50.5 25.5h299v199h-299z" fill="none" stroke="black"/></svg>`;
  const bytes = new Uint8Array(await sharp(Buffer.from(sheet)).png().toBuffer());
  await project.draw({ name: "sheet.png", bytes }, { scale: 5 });
  expect((await project.plant()).hall).toMatchObject({
    width: 60,
    height: 40,
    background: { box: { x: -10, y: -5, width: 80, height: 60 } },
  });
});

test("a second drawing in feet converts the listed areas, and a mere background can't change the unit", async () => {
  const project = await newProject();
  const inFeet = { unit: "ft", scale: 304.8 };
  await project.draw(example("today.dxf"));
  await expect(project.draw(example("today.dxf"), { ...inFeet, taken: [] })).rejects.toThrow("drawn in m");
  await project.draw(example("today.dxf"), inFeet);
  // 336 m².
  expect((await project.plant()).departments).toContainEqual(
    expect.objectContaining({ name: "Raw store", area: 3616.67 }),
  );
  expect(await project.layouts()).toMatchObject([{ breaches: [] }]);
});

test("the next step leads from the drawing to generating, and the cost of moving is offered once it is known", async () => {
  const { lead, projectId, draw, importTable } = await newProject();
  const next = async () => (await viewProject(lead, { projectId })).next.path;
  const offered = async () => (await viewCriteria(lead, { projectId })).usual[0];
  expect(await next()).toBe("layouts");
  await draw(example("today.dxf"));
  expect([await next(), (await offered()).name]).toEqual(["layouts/plant#flows", "Flexibility"]);
  await importPlantTable(lead, { projectId, table: "flows", source: example("routings.csv"), currency: "€" });
  expect(await next()).toBe("layouts/generate");
  await importTable("departments", example("departments.csv"));
  await addCriterion(lead, { projectId, ...(await offered()) });
  expect(await viewLayouts(lead, { projectId })).toMatchObject({
    criteria: [{ name: "Cost of moving", unit: "€" }],
    layouts: [{ measures: [0] }],
  });
  expect((await offered()).name).toBe("Flexibility");
});
