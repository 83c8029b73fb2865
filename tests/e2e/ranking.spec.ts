import { expect } from "@playwright/test";
import { AccountPages } from "./pages/account-pages";
import { expectAccessible, PHONE, test } from "./pages/fixtures";
import { RatingPage } from "./pages/rating-page";

test("the panel's pairwise answers give the weights, and the lead tests the winner", async ({
  app,
  newPerson,
}) => {
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
  const { page } = lead;
  const view = (name) =>
    page.getByRole("navigation", { name: "Ranking" }).getByRole("link", { name }).click();
  await lead.createProject("Hall 3");
  await lead.tab("Layouts");
  await lead.preview("Import measures", {
    name: "m.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("Layout,Cost,Area\nCheap,10,5\nRoomy,20,9\nPoor,30,4"),
  });
  await lead.confirm("Import these measures");

  await test.step("the lead makes terms of their own", async () => {
    await lead.tab("Criteria");
    await lead.inDialog("Add a criterion", { Name: "Safety" }, "Add");
    await page.getByText("Designers rate in 5 terms").click();
    await lead.button("Make your own terms").click();
    for (const term of [4, 2]) await lead.button(`Remove term ${term}`).click();
    await lead.dialog.getByLabel("Term 3", { exact: true }).fill("Superb");
    await expect(lead.dialog.getByRole("img", { name: "The triangles of 3 terms" })).toBeVisible();
    await expectAccessible(page);
    await lead.confirm("Use these terms");
  });

  await test.step("a designer is pointed at a contradiction, and mends it", async () => {
    await lead.tab("Panel");
    const [link] = await lead.invite("designer", "Designer 1");
    await lead.tab("Rating");
    await lead.roundChoices();
    await lead.dialog.getByLabel("Also ask how important").selectOption("pairwise");
    await lead.confirm("Open the round");

    const designer = await new RatingPage(await newPerson(PHONE)).start(link);
    await expect(designer.button("Superb")).toBeVisible();
    await designer.rate(3, (layout) => ({ Poor: 0, Cheap: 1, Roomy: 2 })[layout]);
    await designer.button("One more thing").click();
    for (const answer of [
      "Cost matters clearly more",
      "Area matters clearly more",
      "Safety matters clearly more",
    ])
      await designer.button(answer).click();
    await expect(designer.page.getByText("Some of these answers contradict each other")).toBeVisible();
    await expectAccessible(designer.page);
    await designer.button("Cost matters vastly more").click();
    await designer.button("Previous pair").click();
    await designer.button("Area matters a little more").click();
    await expect(designer.page.getByText("the answers fit together")).toBeVisible();
    await designer.submit();
  });

  await test.step("the ranking uses them, beside the other models", async () => {
    await lead.inDialog("Close the round", {}, "Close for good");
    await lead.tab("Ranking");
    await lead.button("Rank the layouts").click();
    await expect(lead.heading("Cheap comes first of 3")).toBeVisible();
    await expect(page.getByText("(AHP), as the panel gave it")).toBeVisible();
    await expect(lead.row("Ranking", "Poor")).toContainText("Outdone by");

    await view("Models");
    await page.getByText("How alike their rankings are").click();
    await expect(lead.rows("Rank correlations")).toHaveCount(10);
    await page.getByRole("link", { name: "Show the tables of TOPSIS" }).click();
    await expect(page.getByText("Measures and ratings", { exact: true })).toBeVisible();
    await expectAccessible(page);

    await view("How sure");
    await expect(lead.row("Rank acceptability", "Poor").getByRole("cell").last()).toHaveText(/100%|>99%/);
    await page.getByText("Who wins without each layout").click();
    await expect(lead.row("Winner without each layout", "Cheap")).toContainText("Roomy");
    await page.getByLabel("Against").selectOption("3. Poor");
    await expect(page.getByText(/Cheap ranks above Poor in (100|>99)%/)).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("sliders re-rank with no network, and are saved as an analysis only when asked", async () => {
    await view("What if");
    await expect(lead.button("Save as an analysis")).toBeEnabled();
    await page.context().setOffline(true);
    await page.getByRole("slider", { name: "Cost" }).press("Home");
    await expect(
      page.getByRole("list", { name: "Ranking with these weights" }).getByRole("listitem").first(),
    ).toContainText("Roomy");
    await page.context().setOffline(false);
    await expectAccessible(page);
    await lead.button("Save as an analysis").click();
    await expect(lead.heading("Roomy comes first of 3")).toBeVisible();
    await expect(page.getByText("Analysis 2", { exact: true })).toBeVisible();
  });

  await test.step("the lead gives weights of their own, and compares analyses", async () => {
    await lead.button("Choose model and weights").click();
    await lead.dialog.getByLabel("Model", { exact: true }).selectOption("vikor");
    await lead.dialog.getByLabel("Weights from").selectOption("digital-logic");
    await lead.button("Rank with these").click();
    await expect(lead.alert).toContainText("Answer every pair first");
    for (const name of ["Cost", "Cost", "Safety"]) await lead.button(`${name} matters more`).click();
    await expectAccessible(page);
    await lead.confirm("Rank with these");
    await expect(page.getByText("A lower score is better: it is 0 at best")).toBeVisible();

    await view("History");
    await page.getByRole("link", { name: "Compare with 3" }).first().click();
    await expect(lead.heading("Analysis 3 against analysis 2")).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("trade-off questions can weigh the criteria too", async () => {
    await page.goto(page.url().replace(/\?.*/, "/trade-offs"));
    await lead.button("Start the questions").click();
    await expect(lead.heading(/^Would you accept/)).toBeVisible();
    await expectAccessible(page);
  });
});

test("among several costs, the lead chooses the one to compare with", async ({ app, newPerson }) => {
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
  const { page } = lead;
  await lead.createProject("Hall 4");
  await lead.tab("Layouts");
  await lead.preview("Import measures", {
    name: "m.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(
      "Layout,Manual handling risk,Transport cost\nSafe,1,120\nCheap,5,100\nPoor,6,130\nWeight,7,3",
    ),
  });
  await lead.dialog.getByLabel("Use the file's weights").check();
  await lead.confirm("Import these measures");
  await lead.tab("Ranking");
  await lead.button("Rank the layouts").click();
  const offer = page.getByText("To see which layout would win on one cost alone");
  await expect(offer).toBeVisible();
  await expect(page.getByText("On cost alone", { exact: true })).toBeHidden();
  await expectAccessible(page);

  const field = lead.dialog.getByLabel("Compare with");
  await lead.button("Choose model and weights").click();
  await field.selectOption("Transport cost");
  await expectAccessible(page);
  await lead.confirm("Rank with these");
  await expect(page.getByText("On cost alone", { exact: true })).toBeVisible();
  await expect(page.getByText("Transport cost is 120, 20.0% above the lowest")).toBeVisible();
  await expectAccessible(page);

  await lead.button("Choose model and weights").click();
  await expect(field.locator("option:checked")).toHaveText("Transport cost");
  await field.selectOption("Nothing");
  await lead.dialog.getByLabel("Model", { exact: true }).selectOption("weighted-sum");
  await lead.button("Use the weights from m.csv").click();
  await expect(lead.dialog.getByLabel("Manual handling risk", { exact: true })).toHaveValue("7");
  await lead.confirm("Rank with these");
  await expect(page.getByText("Analysis 3", { exact: true })).toBeVisible();
  await expect(offer.or(page.getByText("On cost alone", { exact: true }))).toBeHidden();
});

test("a race that the ratings leave open goes to more designers, on the close layouts alone", async ({
  app,
  newPerson,
}) => {
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
  const { page } = lead;
  const csv = (text) => ({ name: "m.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await lead.createProject("Hall 5");
  await lead.tab("Layouts");
  await lead.preview("Import measures", csv("Layout,Cost\nNorth,100200.25\nSouth,100000\nFar,190000"));
  await lead.confirm("Import these measures");
  await lead.tab("Criteria");
  await lead.button("Add Safety").click();
  await lead.button("Edit Safety").waitFor();
  await lead.inDialog("Edit Cost", { Unit: "€ a year", "Least acceptable": "150000" }, "Save");
  await expect(page.getByText("Missed by Far.")).toBeVisible();
  await expect(page.getByText("Worst: €190,000 a year (Far)")).toBeVisible();
  await expectAccessible(page);

  await lead.tab("Rating");
  await lead.inDialog("Open round 1", {}, "Open the round");
  const ratings = ["One,North,VH", "One,South,M", "One,Far,L", "Two,North,M", "Two,South,VH", "Two,Far,L"];
  await lead.preview(
    "Import ratings",
    csv(`Criterion,Designer,Layout,Rating\nSafety,${ratings.join("\nSafety,")}`),
  );
  await lead.confirm("Import these ratings");
  await lead.inDialog("Close the round", {}, "Close for good");
  await lead.tab("Ranking");
  await lead.button("Rank the layouts").click();
  await expect(lead.heading(/^Invite about \d+ more designers/)).toBeVisible();
  await expectAccessible(page);

  await lead.button("Invite more designers").click();
  await lead.button("Open the round, then invite").click();
  await lead.dialog.getByLabel("Names and email addresses").fill("Three");
  await lead.dialog.getByRole("button", { name: "Invite", exact: true }).click();
  const link = await lead.dialog.getByLabel("Link for").inputValue();
  const designer = await new RatingPage(await newPerson(PHONE)).start(link);
  await designer.expectRated(0, 2);
});
