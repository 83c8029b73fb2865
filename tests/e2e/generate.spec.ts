import { expect } from "@playwright/test";
import { AccountPages } from "./pages/account-pages";
import { expectAccessible, paste, PHONE, test } from "./pages/fixtures";

// None needs more than an equal location has, or the shortlist would pass over every layout.
const DEPARTMENTS = "Receiving\t40\nPress shop\t45\nWelding\t40\nPainting\t40\nAssembly\t45\nShipping\t40\n";
const chart = (...rows) => rows.map((row) => row.replaceAll(" ", "\t").replaceAll(".", "")).join("\n");
const FLOWS = chart(
  ". 40 5 . 10 .",
  ". . 35 . . .",
  ". . . 30 5 .",
  ". . . . 30 .",
  ". . . . . 45",
  ". . . . . .",
);
const FIRE = chart(". . . . . 4", ". . . . . .", ". . . -9 . .", ". . . . . .", ". 3 . . . .", ". . . . . .");

test("from charts, through the trade-off questions and a shortlist, to an open round", async ({
  app,
  newPerson,
}) => {
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
  const { page } = lead;
  const link = (name) => page.getByRole("link", { name, exact: true });
  const offer = (page) => page.getByRole("heading", { name: /^Would you accept/ });
  await lead.createProject("Green field");
  await lead.tab("Criteria");
  await lead.button("Add Flexibility").click();
  await expect(lead.heading("Flexibility")).toBeVisible();

  await test.step("Generate sends the lead to the plant, which is pasted in", async () => {
    await lead.tab("Layouts");
    await link("Generate").click();
    await link("Go to Plant").first().click();
    await expect(lead.button("Import departments")).toBeEnabled();
    await paste(page.getByLabel("Name of department 1"), DEPARTMENTS);
    await lead.button("Save the departments").click();
    await lead.button("Make it 22 by 13 m").click();
    await expect(lead.button("Make it 22 by 13 m")).toHaveCount(0);
    await paste(page.getByRole("textbox", { name: "Paste a whole chart here" }), FLOWS);
    await lead.button("Save the flows").click();
    await expect(lead.button("Save the flows")).toHaveCount(0);
  });

  await test.step("a second objective gets a chart of its own", async () => {
    await link("Generate layouts from this").click();
    await expect(page.getByRole("button", { name: "Real areas" })).toBeEnabled();
    await page.getByText("Other ways").click();
    await expectAccessible(page);
    await page.getByRole("link", { name: /^Set up.*Trade-off questions/ }).click();
    await lead.button("Add an objective").click();
    await page
      .getByRole("group", { name: "Objective 2", exact: true })
      .getByLabel("Objective", { exact: true })
      .fill("Fire risk");
    await paste(page.getByLabel("Paste the whole chart of Fire risk here"), FIRE);
    const cell = page.getByLabel("Fire risk, Welding and Painting");
    await cell.fill("far");
    await lead.button("Save the set-up").click();
    await expect(lead.alert).toContainText("Fire risk, Welding and Painting");
    await expectAccessible(page);
    await cell.fill("-9");
    await lead.button("Save the set-up").click();
  });

  await test.step("the questions are begun here, and finished on a phone", async () => {
    await lead.button("Start the questions").click();
    await expect(offer(page)).toBeVisible();
    const first = await offer(page).textContent();
    await lead.button("Yes, it is worth it").click();
    await expect(page.getByText("so this offers less")).toBeVisible();
    await lead.button("Back a step").click();
    await expect(offer(page)).toHaveText(first);
    await lead.button("No, it is not").click();
    await expect(page.getByText("so this offers more")).toBeVisible();

    const phone = await newPerson({
      ...PHONE,
      colorScheme: "dark",
      storageState: await page.context().storageState(),
    });
    await phone.goto(page.url());
    await expect(offer(phone)).toHaveText(await offer(page).textContent());
    await expectAccessible(phone);
    await phone.getByRole("button", { name: "It is about even" }).click();
    await expect(page.getByText("Your answers agree with each other")).toBeVisible();
    await phone.close();
  });

  await test.step("the best layout stands beside the basis, with its tables a click away", async () => {
    await lead.button("Find the best layout at these weights").click();
    await expect(page.getByText("Proved optimal")).toBeVisible();
    await expect(page.getByText(/^It beats [\d.]+% of layouts/)).toHaveCount(2);
    await page.getByText("How it came about").click();
    await lead.button("Weighted chart").click();
    await expect(lead.rows("Weighted chart")).toHaveCount(6);
    await expectAccessible(page);
  });

  await test.step("the shortlist gives its reasons, and becomes the round", async () => {
    await link("Shortlist").click();
    const cards = page.getByRole("list", { name: "The shortlist" }).getByRole("checkbox");
    for (const folded of ["Choose among which", "One measure against another", "passed over, and why"])
      await page.locator("summary", { hasText: folded }).click();
    await page.getByLabel("At most").selectOption("3");
    await expect(cards).toHaveCount(3);
    await expect(lead.rows("Passed over")).toHaveCount(9);
    await expect(page.getByRole("img", { name: /^Fire risk against Handling cost/ })).toBeVisible();
    for (const card of await cards.all()) await card.check();
    await expectAccessible(page);
    await lead.inDialog("Open a round on these", {}, "Open the round");
    await expect(lead.heading("Round 1 is open")).toBeVisible();

    await lead.tab("Layouts");
    await expect(lead.rows("Measures")).toHaveCount(3);
    await expect(
      page.getByText(/^Trade-off questions, run 2 \(Material flow at weight .* seed \d+, steps/),
    ).toHaveCount(3);
  });

  await test.step("a generated plan is put on the hall's cells to be edited", async () => {
    await page.getByRole("heading", { level: 3 }).getByRole("link").first().click();
    await link("Edit the floor plan").click();
    await expect(lead.button("Save…")).toBeDisabled();
    await expect(page.getByRole("button", { name: /^Welding/ })).toContainText("47.67 of 40 m²");
    await expectAccessible(page);
    await lead.button("Brush").click();
    await lead.button("Use the hall's cells").click();
    await expect(lead.button("Save…")).toBeEnabled();
    await expect(page.getByRole("button", { name: /^Welding/ })).toContainText(/ \d+ of 40 m²/);
  });

  await test.step("the other three generators' pages are accessible, with all their set-up open", async () => {
    await page.goto("/");
    await page.getByRole("button", { name: "A line with disturbances" }).click();
    await expect(page.getByText("Proved optimal")).toBeVisible();
    for (const purpose of ["keep-apart", "goals", "real-areas"]) {
      await page.goto(new URL(purpose, page.url()).href);
      await expect(page.getByText("Set-up", { exact: true })).toBeVisible();
      await page.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
      await expectAccessible(page);
    }
  });
});
