import { expect } from "@playwright/test";
import { AccountPages } from "./pages/account-pages";
import { expectAccessible, test } from "./pages/fixtures";

test("a drawing's scale, layers and roles are corrected before it becomes the hall", async ({
  app,
  newPerson,
}) => {
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
  const { page } = lead;
  await lead.createProject("Hall");
  await page.goto(`${page.url()}/layouts/plant/drawing`);
  const file = page.getByLabel("Choose a file");
  const summary = page.getByText(/^A hall of/);

  await expect(file).toBeEnabled();
  await file.setInputFiles({
    name: "hall.dwg",
    mimeType: "image/vnd.dwg",
    buffer: Buffer.from("AC1032\0\0\0"),
  });
  await expect(lead.alert).toContainText("Save As");
  await file.setInputFiles("examples/l-hall/today.dxf");
  await expect(summary).toHaveText(
    "A hall of 90 × 60 m, with 14 departments, 3 aisles, 2 obstacles, 10 columns and 2 docks.",
  );

  // The view is 94.85 m wide: the lines' 91.2 m, and a margin. These clicks miss the ends of Raw store by a little.
  const picture = page.getByRole("img", { name: "The drawing" });
  const { width } = await picture.boundingBox();
  const clickAt = (x, y) =>
    picture.click({
      force: true,
      position: { x: (width * (x + 3)) / 94.85, y: (width * (y + 1.8)) / 94.85 },
    });
  await lead.button("Pick another line").click();
  await clickAt(0.3, 0.2);
  await clickAt(23.7, 0.2);
  const length = page.getByLabel("Length of the orange line");
  await expect(length).toHaveValue("24");
  await length.fill("36");
  await page.getByText("and what is taken from each").click();
  await page.getByRole("checkbox", { name: "S-COLS" }).uncheck();
  await clickAt(60, 3);
  await page.getByLabel("Role of Saw").selectOption("Obstacle");
  await expect(summary).toHaveText(
    "A hall of 135 × 90 m, with 13 departments, 3 aisles, 3 obstacles and 2 docks.",
  );
  await expectAccessible(page);

  await lead.button("Use this drawing").click();
  await expect(page.getByLabel(/^Area.* of department 1$/)).toHaveValue("756");
});
