import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { AccountPages, PASSWORD } from "./pages/account-pages";
import { expectAccessible, PHONE, test } from "./pages/fixtures";
import { RatingPage } from "./pages/rating-page";

const study = JSON.parse(readFileSync("tests/fixtures/cases/plant-study/expected.json", "utf8"));
const ratings = readFileSync("examples/plant-study/ratings.csv", "utf8")
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(","));

const termsOf = (n) => (layout, criterion) =>
  ["VL", "L", "M", "H", "VH"].indexOf(
    ratings.find((row) => row.slice(0, 3).join() === `Designer ${n},${layout},${criterion}`)[3],
  );

test("the plant study goes from an empty database to an approved decision", async ({
  app,
  newPerson,
  line,
}) => {
  test.setTimeout(420_000);
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);

  await test.step("the lead imports the measures and sets the criteria", async () => {
    await lead.createProject("Plant study");
    await lead.tab("Layouts");
    await lead.preview("Import measures", "examples/plant-study/measures.csv");
    await expect(lead.rows("Measures read")).toHaveCount(10);
    await lead.confirm("Import these measures");
    await expect(lead.page.getByLabel("Handling cost of Layout 3", { exact: true })).toHaveValue("837.039");

    await lead.tab("Criteria");
    for (const Name of ["Ease of handling", "Flexibility", "Speed of helping"]) {
      await lead.inDialog("Add a criterion", { Name }, "Add");
    }
    const criteria = lead.page.getByRole("list", { name: "Criteria" }).getByRole("heading");
    for (const place of [2, 3]) {
      await lead.button("Move Wall cost down").click();
      await expect(criteria.nth(place)).toHaveText("Wall cost");
    }
    await expect(criteria).toHaveText(study.order);
  });

  await lead.tab("Panel");
  const people = Array.from({ length: 8 }, (_, n) => `Designer ${n + 1} <designer${n + 1}@example.com>`);
  const links = await lead.invite("designer", people.join("\n"));
  const [managerLink] = await lead.invite("manager", "Test Manager <manager@example.com>");
  await lead.tab("Rating");
  await lead.inDialog("Open round 1", {}, "Open the round");
  await lead.page.evaluate(() => (window.neverReloaded = true));

  // Two designers take turns at each, since a new browser must fetch and compile the page's scripts.
  const devices = await Promise.all(
    [{ proxy: line.proxy }, PHONE, {}, {}].map((options) => newPerson(options)),
  );
  const seat = (n) => new RatingPage(devices[(n - 1) % 4]).start(links[n - 1]);
  const progressOf = (n) => lead.row("Progress", `Designer ${n}`);

  async function steadily(n) {
    const designer = await seat(n);
    await designer.rate(30, termsOf(n), { keys: n > 2 });
    await designer.submit();
  }

  async function goingOffline(n) {
    const designer = await seat(n);
    await designer.rate(7, termsOf(n));
    await expect(progressOf(n)).toContainText("7 of 30");
    await expect(progressOf(n)).toContainText("Here now");

    // The lead may hear of an answer before its designer does.
    await expect(designer.status).toHaveText("Saved");
    await designer.waitForOfflineCopy();
    await line.cut(designer.page);
    await designer.rate(5, termsOf(n));
    await expect(designer.status).toHaveText("Offline: 5 kept on this device");
    await designer.page.reload();
    await designer.expectRated(12, 30);
    await designer.rate(3, termsOf(n));
    await expect(designer.status).toHaveText("Offline: 8 kept on this device");
    await expect(progressOf(n)).toContainText("7 of 30");

    await line.mend(designer.page);
    await expect(designer.status).toHaveText("Saved");
    await expect(progressOf(n)).toContainText("15 of 30");
    await designer.rate(15, termsOf(n), { keys: true });
    await designer.submit();
  }

  await test.step("eight designers give their 240 ratings, four at a time", async () => {
    await Promise.all([goingOffline(1), steadily(2), steadily(3), steadily(4)]);
    await Promise.all([5, 6, 7, 8].map(steadily));
    await Promise.all(devices.map((device) => device.close()));
    await expect(lead.page.getByText("240 of 240")).toBeVisible();
    await expect(lead.page.getByText("8 of 8")).toBeVisible();
    expect(await lead.page.evaluate(() => window.neverReloaded)).toBe(true);
    await expectAccessible(lead.page);
  });

  await test.step("the pooled ratings and the ranking are the study's", async () => {
    await lead.inDialog("Close the round", {}, "Close for good");
    await lead.tab("Consensus");
    await lead.page.getByRole("link", { name: "In figures" }).click();
    await expect(lead.rows("Flexibility")).toHaveCount(10);
    for (const [criterion, values] of Object.entries(study.crisp)) {
      await expect(lead.rows(criterion)).toHaveCount(values.length);
      const shown = await lead.rows(criterion).locator("td:last-child").allTextContents();
      values.forEach((value, row) => expect(Math.abs(Number(shown[row]) - value)).toBeLessThan(0.000501));
    }
    await expect(
      lead
        .rows("Flexibility")
        .first()
        .getByRole("img", { name: /^Triangle 0\.11\d, 0\.275, 0\.475/ }),
    ).toBeVisible();

    await lead.tab("Ranking");
    await expect(
      lead.page.getByText(`${study.order[0]} will count most, then ${study.order[1]},`),
    ).toBeVisible();
    await lead.button("Rank by max-min instead").click();
    await expect(lead.rows("Ranking").getByRole("rowheader")).toHaveText(
      study.maxMin.order.map((n) => `Layout ${n}`),
    );
    const scores = await lead
      .rows("Ranking")
      .locator("td span[title]")
      .evaluateAll((cells) => cells.map(({ title }) => Number(title)));
    study.maxMin.order.forEach((n, place) =>
      expect(Math.abs(scores[place] - study.maxMin.scores[n - 1])).toBeLessThan(1e-5),
    );
    await lead.inDialog("Send for approval", {}, "Send");
    await expect(lead.page.getByText("Waiting for Test Manager")).toBeVisible();
    await expect(lead.page.getByText("Not joined yet: Test Manager.")).toBeVisible();
  });

  await test.step("a manager approves, and the chain verifies", async () => {
    const manager = await new AccountPages(await newPerson()).join(managerLink);
    await manager.page.getByRole("link", { name: "Review and decide" }).click();
    await expect(manager.heading("Layout 5 comes first of 10")).toBeVisible();
    await manager.page.getByLabel("Your password").fill(PASSWORD);
    await manager.button("Sign and approve").click();
    await expect(manager.page.getByText("Signed by Test Manager")).toBeVisible();
    await expect(lead.page.getByText("Approved, read-only")).toBeVisible();

    await manager.tab("Audit trail");
    await expect(manager.page.getByText("The chain is intact.")).toBeVisible();
    const entries = manager.page.getByRole("list", { name: "Entries" }).getByRole("listitem");
    await expect(entries.first()).toContainText("Test Manager approved Layout 5.");
    await manager.page.getByLabel("Subject").selectOption("Ratings");
    await manager.page.getByLabel("Done by").selectOption("Designer 1 (designer)");
    await expect(entries).toHaveCount(30);
  });
});

const TABS = [
  "Overview",
  "Layouts",
  "Criteria",
  "Panel",
  "Rating",
  "Consensus",
  "Ranking",
  "Approval",
  "Audit trail",
];

test("one person settles the example's close race and signs, and every tab is accessible", async ({
  app,
  newPerson,
}) => {
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
  const { page } = lead;
  const link = (name) => page.getByRole("link", { name, exact: true });
  let isPhone = false;
  /** From a desk in the light to a phone in the dark, or back. */
  async function changeLook() {
    isPhone = !isPhone;
    await page.setViewportSize(isPhone ? PHONE.viewport : { width: 1280, height: 720 });
    await page.emulateMedia({ colorScheme: isPhone ? "dark" : "light" });
  }
  async function expectAccessibleInBothLooks() {
    await expectAccessible(page);
    await changeLook();
    await expectAccessible(page);
  }

  await expectAccessibleInBothLooks();
  await lead.openExample("Published plant study");
  await link("Go to Ranking").click();
  await lead.button("Rank the layouts").click();
  await expect(page.getByText("the race with Layout 10 is too close to call")).toBeVisible();
  await expect(
    page.getByText("These weights are the kindest to the weakest layout, Layout 2."),
  ).toBeVisible();
  await expectAccessible(page);
  await link("See the mathematics").click();
  await page.getByText("Min-max table", { exact: true }).click();
  await expect(lead.rows("Min-max table")).toHaveCount(10);
  await link("Result").click();

  await test.step("two questions settle it", async () => {
    await changeLook();
    await lead.button("Settle it with Best bet").click();
    await expect(lead.heading("Answer a few questions")).toBeVisible();
    await expect(page.getByText("Max-min, the published method, picks Layout 5.")).toBeVisible();
    await expect(lead.button("Make max-min the main model")).toBeEnabled();
    await expectAccessible(page);
    await link("Answer the questions").click();
    const leader = page.getByRole("figure", { name: "Chance of being the best" }).getByRole("term").first();
    await lead.button("Option B").click();
    await expect(leader).toHaveText("Layout 5");
    await expectAccessible(page);

    await lead.button("Change answer 1").click();
    await lead.dialog.getByRole("button", { name: "Option A" }).click();
    await expect(leader).toHaveText("Layout 10");
    await expect(lead.dialog).toHaveCount(0);
    await lead.button("Option A").click();
    await lead.button("See the result").click();
    await expect(lead.heading(/^Choose Layout 10/)).toBeVisible();
    await lead.inDialog("Send for approval", {}, "Send");
    await expect(lead.button("Sign and approve")).toBeVisible();
  });

  await test.step("every tab", async () => {
    for (const tab of TABS) {
      await lead.tab(tab);
      await expectAccessibleInBothLooks();
    }
  });

  await test.step("signing makes the project read-only, until it is reopened", async () => {
    await lead.tab("Approval");
    await page.getByLabel("Your password").fill(PASSWORD);
    await lead.button("Sign and approve").click();
    await expect(page.getByText("They also sent the request")).toBeVisible();
    await expect(page.getByText("Approved, read-only")).toBeVisible();
    await lead.tab("Layouts");
    await expect(page.getByRole("textbox")).toHaveCount(0);
    await lead.tab("Overview");
    await lead.inDialog("Reopen the project", { Reason: "A new line" }, "Reopen");
    await expect(page.getByText("Approved, read-only")).toHaveCount(0);
  });
});
