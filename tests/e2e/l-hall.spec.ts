// This does just what docs/tutorial.md says, so change the two together. `npm run pictures` runs it for the pictures.
import { expect } from "@playwright/test";
import { AccountPages, PASSWORD } from "./pages/account-pages";
import { expectAccessible, PHONE, test } from "./pages/fixtures";
import { exportedPicture, picture, PICTURED } from "./pages/pictures";
import { RatingPage } from "./pages/rating-page";

test("the tutorial leads from a drawing and routings to a signed payback", async ({ app, newPerson }) => {
  const lead = await new AccountPages(await newPerson(PICTURED)).createFirstAccount(app.setupUrl);
  const { page } = lead;
  const link = (name) => page.getByRole("link", { name, exact: true }).first();
  const card = (inside) => inside.page().locator(".card", { has: inside }).last();
  // The legend lists only what is drawn.
  const flowsOn = (where) => where.getByRole("listitem").filter({ hasText: "Flows, as wide as their trips" });
  await lead.createProject("L-shaped hall");

  await test.step("today's plan has its flows and its cost within 15 actions", async () => {
    const choose = async (name) => {
      const input = page.getByLabel("Choose a file");
      await expect(input).toBeEnabled();
      await input.setInputFiles(`examples/l-hall/${name}`);
    };
    const drawing = card(page.getByRole("img", { name: "The drawing" }));
    // Each is one click, one chosen file or one typed value.
    const actions = [
      () => link("Go to Layouts").click(),
      () => link("Start from the hall's drawing").click(),
      () => choose("today.dxf").then(() => picture("drawing", drawing, page.locator("main form"))),
      () => lead.button("Use this drawing").click(),
      () => lead.button("Import departments").click(),
      () => choose("departments.csv"),
      () => lead.confirm("Import these departments"),
      () => lead.button("Import routings").click(),
      () => choose("routings.csv"),
      () => lead.dialog.getByLabel("Cost of a trip for each metre").fill("0.02"),
      () =>
        lead.dialog
          .getByLabel("Currency")
          .fill("€")
          .then(() => picture("routings", lead.dialog)),
      () => lead.confirm("Import these routings"),
      () => link("Today's layout").click(),
    ];
    expect(actions.length).toBeLessThanOrEqual(15);
    for (const action of actions) await action();
    const cost = page.getByText(/^Handling costs/);
    await expect(cost).toHaveText("Handling costs €106,693 a year.");
    await expect(flowsOn(page)).not.toHaveCount(0);
    await picture("today", card(cost));
    await exportedPicture("hall.svg", lead.button("SVG"));
    await page.getByLabel("Product", { exact: true }).selectOption("Cover");
    await expect(cost).toContainText("Cover costs €4,575.");
    await expectAccessible(page);
  });

  const shortlisted = await test.step("the ladder gives a shortlist", async () => {
    await link("Next: Generate layouts").click();
    await lead.button("Find what is worth moving").click();
    await expect(lead.heading("Move little run 1")).toBeVisible({ timeout: 90_000 });
    await expectAccessible(page);
    await picture("ladder", card(page.getByRole("table")), card(page.getByText(/^Outlined, to move/)));
    await page.getByRole("button", { name: "Change nothing" }).click();
    await expect(page.getByText("This is today's layout.")).toBeVisible();

    await link("Suggest a shortlist").click();
    const shortlist = page.getByRole("list", { name: "The shortlist" });
    await expect(shortlist.getByLabel("Today", { exact: true })).toBeChecked();
    await expect(shortlist).toContainText(/It saves €[\d,]+ a year, and pays back in \d/);
    await expect(shortlist).not.toContainText("shape ratio");
    const ticked = await shortlist.getByRole("checkbox", { checked: true }).count();
    await picture("shortlist", lead.heading("suggested"), shortlist.locator("> li").nth(2));
    await lead.inDialog("Keep only these", {}, "Keep these");
    return ticked;
  });

  const [designersLink, managersLink] = await test.step("criteria, a panel and a round", async () => {
    await link("Next: Say what the panel should judge").click();
    await lead.button("Add Safety").click();
    await expect(page.getByRole("heading", { level: 3 })).toHaveText([
      "Handling cost",
      "Cost of moving",
      "Safety",
    ]);
    await picture("criteria", page.getByRole("list", { name: "Criteria" }), lead.button("Add Room to grow"));
    await lead.tab("Panel");
    const links = [
      ...(await lead.invite("designer", "Designer 1")),
      ...(await lead.invite("manager", "manager@example.com")),
    ];
    await lead.tab("Rating");
    await lead.inDialog("Open round 1", {}, "Open the round");
    return links;
  });

  await test.step("a designer sees the hall, with its flows and what moves, and rates", async () => {
    const designer = await new RatingPage(await newPerson({ ...PHONE, ...PICTURED })).start(designersLink);
    const shown = designer.page.getByRole("main");
    for (const part of ["Receiving", "Shipping", "Paint", "Aisle"]) await expect(shown).toContainText(part);
    await expect(flowsOn(shown)).toHaveCount(0);
    await designer.page.getByLabel("Show flows").check();
    await designer.page.getByLabel("Show what moves").check();
    await expect(flowsOn(shown)).not.toHaveCount(0);
    await expectAccessible(designer.page);
    await picture(
      "rating",
      card(designer.page.getByLabel("Show flows")),
      designer.page.getByRole("region", { name: "Question" }),
    );
    await designer.rate(shortlisted, (layout) => (layout === "Today" ? 1 : 3));
    await designer.submit();
    await lead.inDialog("Close the round", {}, "Close for good");
  });

  await test.step("the ranking's first layout is sent, and signed with its payback", async () => {
    await lead.tab("Ranking");
    await lead.button("Rank the layouts").click();
    await picture("ranking", card(lead.button("Send for approval")));
    await lead.inDialog("Send for approval", {}, "Send");

    const manager = await new AccountPages(await newPerson(PICTURED)).join(managersLink);
    await manager.page.getByRole("link", { name: "Review and decide" }).click();
    const businessCase = manager.page.getByRole("region", { name: "The business case" });
    await expect(businessCase).toContainText(
      /Saving a year€[\d,]+.*Cost of moving€[\d,]+.*Payback[\d.]+ (months?|years).*Handling costs €106,693 a year/s,
    );
    await expectAccessible(manager.page);
    await picture("payback", businessCase);
    await manager.page.getByLabel("Your password").fill(PASSWORD);
    await picture("signing", manager.page.getByRole("blockquote"), manager.button("Sign and approve"));
    await expect(manager.page.getByRole("blockquote")).toContainText(/I approve Move \d+ department/);
    await manager.button("Sign and approve").click();
    await expect(page.getByText("Approved, read-only")).toBeVisible();
  });
});
