import { expect } from "@playwright/test";
import { AccountPages, PASSWORD } from "./pages/account-pages";
import { expectAccessible, PHONE, test, testWithMail } from "./pages/fixtures";
import { RatingPage } from "./pages/rating-page";

testWithMail(
  "a CRAFT run is imported, mended, rated on paper, and sent back",
  async ({ app, smtp, newPerson }) => {
    const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
    const { page } = lead;
    const linkMailedTo = async (address) => {
      await expect.poll(() => smtp.to(address).find(({ link }) => link)).toBeDefined();
      return smtp.to(address).find(({ link }) => link).link;
    };

    await test.step("bad input names its cause, and stays in the form", async () => {
      await lead.createProject("<b>Hall 2</b>");
      await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>Hall 2</b>");
      await lead.tab("Layouts");
      await lead.button("Import measures").click();
      const pasted = "Layout;Area\nOne;936.960\nTwo;23,112";
      await lead.dialog.getByLabel("Or paste it").fill(pasted);
      await lead.button("Preview pasted text").click();
      await expect(lead.alert).toContainText("Area");
      await expect(lead.dialog.getByLabel("Or paste it")).toHaveValue(pasted);
      await page.getByRole("button", { name: "Decimal comma" }).click();
      await expect(lead.rows("Measures read").first()).toContainText("936,960");

      const paste = async (text) => {
        await lead.button("Back").click();
        await lead.dialog.getByLabel("Or paste it").fill(text);
        await lead.button("Preview pasted text").click();
      };
      await paste("Item,North,South,Old\nLänge,410,380,500\nForm,0.6,0.8,0.1");
      await expect(lead.alert).toContainText("the layouts may be the rows");
      await lead.button("Turn it on its side").click();
      await expect(lead.rows("Measures read")).toHaveCount(3);
      await lead.dialog.getByLabel("Role of column 4").selectOption("Left out");
      await expect(lead.rows("Measures read")).toHaveCount(2);
      await expectAccessible(page);
      await paste("Item,North,South,Old\nLänge,777,380,500\nForm,0.5,0.9,0.2");
      await expect(lead.rows("Measures read")).toHaveText([/North.*777/, /South/]);
      await lead.button("Forget my choices").click();
      await expect(lead.alert).toContainText("the layouts may be the rows");
      await lead.confirm("Close");
      await expect(lead.heading("No layouts yet")).toBeVisible();
    });

    await test.step("the run is previewed, drawn and edited", async () => {
      const plans = lead.dialog.getByRole("img", { name: /^Floor plan/ });
      const row = (n) => `${"A".repeat(n).padEnd(41, "B")}\n`;
      const many = Array.from({ length: 40 }, (_, n) => `Layout ${n + 1}\n${row(n + 1).repeat(9)}`);
      const buffer = Buffer.from(many.join("\n"));
      await lead.preview("Import floor plans", { name: "many.txt", mimeType: "text/plain", buffer });
      // Past the twelfth, a plan is drawn when it comes into view, or is printed.
      await expect(plans).toHaveCount(12);
      await lead.dialog.getByLabel("Import Layout 40").scrollIntoViewIfNeeded();
      await expect(plans.last()).toHaveAccessibleName(/^Floor plan of Layout 40/);
      await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
      expect(await plans.count()).toBe(40);
      await lead.confirm("Close");

      await lead.preview("Import floor plans", "tests/fixtures/inputs/run-letters.txt");
      await page.getByText("See your file").click();
      for (const [range, found] of [
        ["1:14", 1],
        ["", 3],
      ]) {
        await lead.dialog.getByLabel("Range").fill(range);
        await lead.button("Read again").click();
        await expect(plans).toHaveCount(found);
      }
      await expectAccessible(page);
      await lead.dialog.getByLabel("Import Iteration 1").uncheck();
      await lead.dialog.getByLabel("Name", { exact: true }).first().fill("Today");
      await lead.dialog.getByLabel("Department B").fill("Bodywork");
      await lead.confirm("Import these layouts");
      await expect(page.getByRole("img", { name: /^Floor plan of Today: Bodywork, top left/ })).toBeVisible();

      const cost = page.getByLabel("Handling cost of Today");
      await expect(cost).toHaveValue("4507.14");
      await cost.fill("lots");
      await lead.button("Save 1 change").click();
      await expect(lead.alert).toContainText("Handling cost of Today");
      await expect(cost).toHaveValue("lots");
      await cost.fill("4600,5");
      await lead.button("Save 1 change").click();
      await expect(cost).toHaveValue("4600.5");

      await page.getByRole("link", { name: "Next: Say what the panel should judge" }).click();
      await lead.button("Add a criterion").click();
      await lead.dialog.getByLabel("Name").fill("handling COST");
      await lead.dialog.getByLabel("Description").fill("Is it safe?");
      await lead.button("Add").click();
      await expect(lead.alert).toContainText("There is already a criterion called “handling COST”");
      await expect(lead.dialog.getByLabel("Name")).toBeFocused();
      await lead.dialog.getByLabel("Name").fill("Safety");
      await expect(lead.alert).toHaveCount(0);
      await lead.confirm("Add");
      await expect(page.getByText("Is it safe?")).toBeVisible();
      await page.getByText("Designers rate in 5 terms").click();
      await page.getByLabel("Seven terms").check();
    });

    await test.step("links go by mail, and a waiting designer sees the round open", async () => {
      await page.getByRole("link", { name: "Next: Invite the designers" }).click();
      await expect(page.getByText("Invitation links work only on this computer")).toBeVisible();
      expect(await lead.invite("designer", "Designer 1 <one@example.com>\nDesigner 2")).toHaveLength(1);
      await lead.invite("manager", "Test Manager <manager@example.com>");
      const designer = await new RatingPage(await newPerson(PHONE)).start(
        await linkMailedTo("one@example.com"),
      );
      await expect(designer.page.getByText("Rating hasn't opened yet")).toBeVisible();
      await lead.tab("Rating");
      await lead.inDialog("Open round 1", {}, "Open the round");
      await expect(designer.button("Excellent")).toBeVisible();
      await expectAccessible(designer.page);
    });

    await test.step("ratings come from paper and from a file", async () => {
      await lead.button("Enter paper ratings for Designer 2").click();
      await lead.dialog.getByLabel("Today on Safety").selectOption("7 Excellent");
      await lead.dialog.getByLabel("Iteration 2 on Safety").selectOption("3 Low");
      await lead.confirm("Save these ratings");
      const buffer = Buffer.from("Designer,Layout,Criterion,Rating\nDesigner 3,Today,Safety,good");
      await lead.preview("Import ratings", { name: "ratings.csv", mimeType: "text/csv", buffer });
      await lead.confirm("Import these ratings");
      await expect(page.getByText("Entered by a lead")).toHaveCount(2);
      await lead.button("Enter paper ratings for Designer 1").click();
      await lead.dialog.getByLabel("Today on Safety").selectOption("3 Low");
      await lead.confirm("Save these ratings");
      await lead.inDialog("Withdraw the ratings entered for Designer 1", {}, "Withdraw them");
      await lead.inDialog("Close the round", {}, "Close for good");
      await lead.tab("Consensus");
      await expect(page.getByText("Not submitted, and so not counted: Designer 1.")).toBeVisible();
      await expect(page.getByText("Two or more answered 1 of the 2 questions")).toBeVisible();
      await page.getByRole("link", { name: "In figures" }).click();
      await expect(
        lead.row("Safety", "Today").getByRole("img", { name: "High: 1, Excellent: 1" }),
      ).toBeVisible();
    });

    await test.step("a manager sends the request back", async () => {
      await lead.tab("Ranking");
      await lead.button("Rank the layouts").click();
      await lead.inDialog("Send for approval", {}, "Send");
      const manager = await new AccountPages(await newPerson(PHONE)).join(
        await linkMailedTo("manager@example.com"),
      );
      await manager.page.getByRole("link", { name: "Review and decide" }).click();
      await manager.page.getByText("Compare it with").click();
      await expect(manager.rows("Against the runner-up")).toHaveCount(3);
      await manager.page.getByLabel("Your password").fill("not my password");
      await manager.button("Sign and approve").click();
      await expect(manager.alert).toContainText("Nothing was signed");
      await expectAccessible(manager.page);
      await manager.page.getByLabel("Send back").check();
      await manager.page.getByLabel("Reason").fill("Ask the night shift too");
      await manager.button("Send it back").click();
      await expect(page.getByText("Ask the night shift too")).toBeVisible();
    });
  },
);

test("signing out ends the session on the server, and signing in returns to the project", async ({
  app,
  newPerson,
}) => {
  const page = await newPerson();
  for (const path of [app.setupUrl, "/reset", "/nowhere"]) {
    await page.goto(path);
    await expect(page.locator("button:disabled")).toHaveCount(0);
    await expectAccessible(page);
  }
  const lead = await new AccountPages(page).createFirstAccount(app.setupUrl);
  await lead.createProject("Hall 2");
  const projectUrl = page.url();
  expect((await page.request.get("/projects/00000000-0000-4000-8000-000000000000")).status()).toBe(404);
  const copied = await newPerson({ storageState: await page.context().storageState() });

  await lead.button("Sign out").click();
  await expect(lead.heading("Sign in")).toBeVisible();
  await copied.goto(projectUrl);
  await expect(copied.getByRole("heading", { name: "Sign in" })).toBeVisible();

  await page.goto(projectUrl);
  await page.getByLabel("Email address").fill("lead@example.com");
  await page.getByLabel("Password").fill("wrong");
  await lead.button("Sign in").click();
  await expect(lead.alert).toContainText("don't match an account");
  await expectAccessible(page);
  await page.getByLabel("Password").fill(PASSWORD);
  await lead.button("Sign in").click();
  await expect(lead.heading("Hall 2")).toBeVisible();
});
