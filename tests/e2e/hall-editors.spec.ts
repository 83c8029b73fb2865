import { expect } from "@playwright/test";
import { AccountPages } from "./pages/account-pages";
import { expectAccessible, test } from "./pages/fixtures";

test("a hall and a layout are edited by pointer, figures and keys, and unsaved work outlasts Back and a reload", async ({
  app,
  newPerson,
}) => {
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
  const { page } = lead;
  const link = (name) => page.getByRole("link", { name, exact: true }).first();
  const surface = page.getByRole("application");
  /** Between two points in metres. */
  async function drag(...points) {
    await surface.scrollIntoViewIfNeeded();
    const [from, to] = await surface
      .locator("svg")
      .evaluate(
        (svg, points) =>
          points.map(([x, y]) => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()).toJSON()),
        points,
      );
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
  }
  await page.getByRole("button", { name: "An L-shaped hall" }).click();

  await test.step("a department moves while the cost follows, but a fixed one asks first", async () => {
    await link("Candidates").click();
    await link("Today").click();
    await link("Edit the floor plan").click();
    const cost = page.getByRole("definition").first();
    await expect(cost).toHaveText("€106,693 a year");
    await drag([60, 25], [65.7, 25]);
    await expect(page.getByLabel("From the left")).toHaveValue("57");
    await expect(cost).not.toHaveText("€106,693 a year");
    await drag([57, 25.5], [60, 25.5]);
    await expect(page.getByText("Turning has 210 m², and needs 255 m².")).toBeVisible();
    await expect(page.getByLabel("Width", { exact: true })).toHaveValue("14");
    await drag([82, 25], [70, 45]);
    await expect(lead.alert).toContainText("Paint is fixed");
    await expectAccessible(page);

    await page.goBack();
    await link("Edit the floor plan").click();
    await expect(page.getByText("Turning has 210 m²")).toBeVisible();
    await lead.button("Discard it").click();
    await expect(cost).toHaveText("€106,693 a year");
  });

  await test.step("an obstacle in the hall marks the layout that covers it", async () => {
    await link("Plant").click();
    await link("Edit the hall").click();
    await lead.button("Obstacle").click();
    await drag([4.1, 3.9], [10.2, 8.1]);
    await page.getByLabel("Name").fill("Pit");
    await page.getByLabel("Depth", { exact: true }).fill("2,5");
    for (const key of ["ArrowRight", "ArrowRight", "Control+z"]) await surface.press(key);
    await expectAccessible(page);

    await page.reload();
    await page.getByLabel("Part").selectOption("Obstacle: Pit");
    for (const [label, value] of Object.entries({
      "From the left": "5",
      "From the top": "4",
      Width: "6",
      Depth: "2.5",
    }))
      await expect(page.getByLabel(label, { exact: true })).toHaveValue(value);
    await lead.button("Save the hall").click();
    await expect(lead.heading("Departments")).toBeVisible();
    await expectAccessible(page);
    await link("Candidates").click();
    await expect(page.getByText("Can't be built")).toBeVisible();
  });

  await test.step("the cost follows a product's volume", async () => {
    await link("Plant").click();
    await expect(lead.button("Import routings")).toBeEnabled();
    await page.getByLabel("Units a year of Cover").fill("0");
    await lead.button("Save the routings").click();
    await expect(lead.button("Save the routings")).toHaveCount(0);
    await link("Candidates").click();
    await expect(lead.row("Measures", "Today")).toContainText("€102,118 a year");
  });

  await test.step("routes that miss the docks get a warning, and are carried on to them", async () => {
    const buffer = Buffer.from("Product,Units a year,Units a load,Route\nPin,100,10,Raw store > Packing");
    await link("Plant").click();
    await lead.preview("Import routings", { name: "erp.csv", mimeType: "text/csv", buffer });
    await expect(lead.dialog).toContainText(
      "It takes “Product”, “Units a year”, “Units a load” and “Route”.",
    );
    await lead.confirm("Import these routings");
    await expect(page.getByText("No flow uses a dock (Receiving and Shipping).")).toBeVisible();
    await lead.inDialog("Say where goods come in and go out", {}, "Add them to the routes");
    await expect(page.getByLabel("Route of Pin")).toHaveValue("Receiving > Raw store > Packing > Shipping");
    await expect(page.getByText("No flow uses a dock")).toHaveCount(0);
  });
});
