import { expect } from "@playwright/test";
import sharp from "sharp";
import { AccountPages } from "./pages/account-pages";
import { downloaded, expectAccessible, paste, PHONE, test } from "./pages/fixtures";
import { RatingPage } from "./pages/rating-page";

const DEPARTMENTS = "Receiving\t60\nMachining\t60\nAssembly\t60\nShipping\t60\n";
const FLOWS = "\t0\t0\t40\n0\t\t5\t0\n0\t0\t\t0\n0\t10\t0\t";

test("from departments and flows, through CRAFT and the editor, to an open round with computed costs", async ({
  app,
  newPerson,
}) => {
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
  const { page } = lead;
  const link = (name) => page.getByRole("link", { name, exact: true });
  await lead.createProject("Green field");
  await lead.tab("Layouts");

  await test.step("the plant is pasted in", async () => {
    await link("Enter departments and flows").click();
    await expect(lead.button("Import departments")).toBeEnabled();
    await paste(page.getByLabel("Name of department 1"), DEPARTMENTS);
    await lead.button("Save the departments").click();
    await paste(page.getByRole("textbox", { name: "Paste a whole chart here" }), FLOWS);
    const flow = page.getByRole("textbox", { name: "Machining to Assembly" });
    await flow.fill("many");
    await lead.button("Save the flows").click();
    await expect(lead.alert).toContainText("Machining to Assembly");
    await expectAccessible(page);
    await flow.fill("5");
    await lead.button("Save the flows").click();
    await expect(lead.button("Save the flows")).toHaveCount(0);
  });

  await test.step("CRAFT runs, and its first and last iterations are kept", async () => {
    await link("Generate").click();
    await page.getByText("Other ways").click();
    await link("Go to CRAFT").click();
    await lead.button("Run CRAFT").click();
    await page.getByText("The bays and the order").click();
    await lead.dialog.getByLabel("Bay width").fill("5");
    await lead.confirm("Start");
    // Four bays in a row, 5 m apart: the best order makes all three flows neighbours.
    await expect(page.getByText("Handling cost 275,")).toBeVisible();
    await expectAccessible(page);
    for (const name of ["Best", "Start"]) {
      await page.getByLabel("Or keep this one, as").fill(name);
      await lead.button("Keep as a candidate").click();
      await expect(page.getByText(`This is the candidate ${name}.`)).toBeVisible();
      await page.getByRole("slider", { name: "Step" }).press("Home");
    }
  });

  await test.step("the viewer compares and exports", async () => {
    await link("Candidates").click();
    await link("Start").first().click();
    await expect(lead.button("Add a picture")).toBeEnabled();
    await page.getByLabel("Compare with").selectOption("Best");
    await page.getByLabel("Show flows").check();
    await expect(page.getByText(/^Moved, and outlined/)).toBeVisible();
    await expectAccessible(page);
    expect((await downloaded(lead.button("SVG"))).text).toContain("Machining");
    expect((await downloaded(lead.button("DXF"))).text).toContain("POLYLINE");
    expect((await sharp((await downloaded(lead.button("PNG"))).path).stats()).entropy).toBeGreaterThan(1);
  });

  await test.step("the editor works by keyboard and by pointer, with undo", async () => {
    await link("Edit the floor plan").click();
    const cost = page.getByRole("definition").first();
    const surface = page.getByRole("application");
    await expect(cost).toHaveText("725 a year");
    await expectAccessible(page);
    await page.getByRole("button", { name: /^Shipping/ }).click();
    for (const key of ["Shift+ArrowRight", "Control+z", "Space"]) await surface.press(key);
    await expect(page.getByRole("button", { name: /^Shipping/ })).toContainText(
      "1 cell too many, in 2 pieces",
    );
    await expect(cost).not.toHaveText("725 a year");
    await lead.button("Undo").click();

    await lead.button("Swap two").click();
    const { width, height } = await surface.locator("svg").boundingBox();
    for (const share of [0.375, 0.875])
      await surface.locator("svg").click({ position: { x: share * width, y: height / 4 } });
    await expect(cost).toHaveText("325 a year");
    await lead.button("Save…").click();
    await lead.dialog.getByLabel("Save as a new layout").check();
    await lead.confirm("Save");
    await expect(lead.heading("Start (edited)")).toBeVisible();
  });

  await test.step("a picture is added, and the costs follow the cell size", async () => {
    const buffer = await sharp({ create: { width: 900, height: 600, channels: 3, background: "teal" } })
      .png()
      .toBuffer();
    await lead.button("Add a picture").click();
    await lead.dialog
      .getByLabel("Choose a picture")
      .setInputFiles({ name: "plan.png", mimeType: "image/png", buffer });
    await lead.confirm("Save");
    await expect(page.getByRole("img", { name: "Drawing of Start (edited)" })).toHaveJSProperty(
      "naturalWidth",
      900,
    );

    await link("Plant").click();
    await page.getByText("Size, cells, distance and walls").click();
    await page.getByLabel("Cell size").fill("2");
    await lead.button("Save the hall").click();
    await expect(page.getByText("40 m by 24 m")).toBeVisible();
    await link("Candidates").click();
    await expect(lead.rows("Measures").locator("td:nth-child(2)")).toHaveText([
      "550 a year",
      "1,450 a year",
      "650 a year",
    ]);
  });

  await test.step("a designer sees the costs, and zooms in on the picture", async () => {
    await lead.tab("Criteria");
    await lead.inDialog("Add a criterion", { Name: "Safety" }, "Add");
    await lead.tab("Panel");
    const [invitation] = await lead.invite("designer", "Designer 1");
    await lead.tab("Rating");
    await lead.roundChoices();
    await lead.dialog.getByLabel("Let designers see the measures").check();
    await lead.confirm("Open the round");

    const designer = await new RatingPage(await newPerson(PHONE)).start(invitation);
    await expect(designer.page.getByText(/^\d+ m$/), "the scale bar").toBeVisible();
    await expectAccessible(designer.page);
    await designer.button("Compare").click();
    await expect(designer.page.getByRole("listitem").filter({ hasText: "Best" })).toContainText(
      "Handling cost550",
    );
    await designer.button("Zoom in on Start (edited)").click();
    const picture = designer.page.getByRole("img", { name: "Drawing of Start (edited)" });
    await expect(picture).toHaveJSProperty("naturalWidth", 900);
    const before = (await picture.boundingBox()).width;
    await designer.button("Zoom in").first().click();
    expect((await picture.boundingBox()).width).toBeGreaterThan(1.4 * before);
    await expectAccessible(designer.page);
    expect((await page.request.get(await picture.getAttribute("src"))).status()).toBe(401);
  });
});
