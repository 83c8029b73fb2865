import { spawnSync } from "node:child_process";
import { expect } from "@playwright/test";
import { AccountPages, PASSWORD } from "./pages/account-pages";
import { downloaded, expectAccessible, PHONE, testWithMail as test } from "./pages/fixtures";
import { RatingPage } from "./pages/rating-page";

test("two rounds, a request sent back, and an approval by two managers, all by mail", async ({
  app,
  smtp,
  newPerson,
}) => {
  test.setTimeout(300_000);
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
  const { page } = lead;
  const mailTo = async (who, words) => {
    const find = () => smtp.to(`${who}@example.com`).findLast(({ subject }) => subject.includes(words));
    await expect.poll(find, `${who} gets “${words}”`).toBeDefined();
    return find();
  };

  await lead.createProject("Hall 5");
  await lead.button("Settings").click();
  await lead.dialog.getByLabel("All", { exact: true }).check();
  await lead.confirm("Save");
  await lead.tab("Layouts");
  await lead.button("Import floor plans").click();
  await lead.dialog
    .getByLabel("Or paste it")
    .fill("Iteration 0\nAABB\nCCBB\nTotal cost: 10\n\nIteration 1\nBBAA\nBBCC\nTotal cost: 10");
  await lead.button("Preview pasted text").click();
  await lead.confirm("Import these layouts");
  await lead.tab("Criteria");
  await lead.inDialog("Add a criterion", { Name: "Safety" }, "Add");
  await lead.tab("Panel");
  await lead.invite("designer", [1, 2, 3].map((n) => `Designer ${n} <designer${n}@example.com>`).join("\n"));
  await lead.invite("manager", [1, 2].map((n) => `Manager ${n} <manager${n}@example.com>`).join("\n"));

  const designers = [];
  await test.step("in round 1 the panel is split on one layout", async () => {
    await lead.tab("Rating");
    await lead.roundChoices();
    await lead.dialog.getByLabel("Deadline").fill("2099-06-01T12:00");
    await expectAccessible(page);
    await lead.confirm("Open the round");
    for (const [n, term] of [0, 1, 4].entries()) {
      const person = await newPerson({ ...PHONE, timezoneId: "Asia/Tokyo" });
      const designer = await new RatingPage(person).start(
        (await mailTo(`designer${n + 1}`, "Please rate")).link,
      );
      await designer.rate(2, (layout) => (layout === "Iteration 0" ? 2 : term));
      await expect(person.getByText(/Submit by .*2099.* GMT\+9/)).toBeVisible();
      if (n === 2) {
        await expect(lead.rows("Progress").getByText("Done, not submitted")).toBeVisible();
        await lead.button("Remind now").click();
        await mailTo("designer3", "One tap left");
        await expectAccessible(page);
      }
      await designer.submit();
      designers.push(designer);
    }
    await lead.inDialog("Close the round", {}, "Close for good");
    await lead.tab("Consensus");
    await lead
      .rows("Agreement in each cell")
      .getByRole("button", { name: "could change the winner" })
      .click();
    await expect(lead.dialog).toContainText(
      "If all had chosen Very high, as one or more did, Iteration 1 would come first",
    );
    await expectAccessible(page);
    await lead.confirm("Close");
  });

  await test.step("round 2 asks only about that cell", async () => {
    await lead.inDialog("Ask again", {}, "Open the round");
    await expect(designers[0].page.getByText("Last time you said Very low.")).toBeVisible();
    await expect(
      designers[0].page.getByRole("img", { name: "Very low: 1, Low: 1, Very high: 1" }),
    ).toBeVisible();
    await expectAccessible(designers[0].page);
    for (const designer of designers) {
      await designer.expectRated(0, 1);
      await designer.rate(1, () => 3);
      await designer.submit();
    }
    await expect(page.getByText("3 of 3").first()).toBeVisible();
    await lead.inDialog("Close the round", {}, "Close for good");
    await lead.tab("Consensus");
    await expect(lead.heading("The designers agree")).toBeVisible();
    await page.getByRole("link", { name: "In figures" }).click();
    await expect(
      page.getByRole("img", { name: /^Safety: 0\.\d\d in round 1, 1\.00 in round 2/ }),
    ).toBeVisible();
    await lead.tab("Ranking");
    await lead.button("Rank the layouts").click();
    await expect(lead.heading("Iteration 1 comes first of 2")).toBeVisible();
    await lead.inDialog("Send for approval", {}, "Send");
  });

  const managers = [];
  await test.step("a manager sends it back, and the lead answers", async () => {
    for (const n of [1, 2]) {
      await mailTo(`manager${n}`, "asks for approval of Iteration 1");
      const manager = await new AccountPages(await newPerson()).join(
        (await mailTo(`manager${n}`, "as a manager")).link,
      );
      await manager.page.getByRole("link", { name: "Review and decide" }).click();
      managers.push(manager);
    }
    await managers[0].page.getByLabel("Send back").check();
    await managers[0].page.getByLabel("Reason").fill("Is the crane included?");
    await managers[0].button("Send it back").click();
    expect((await mailTo("lead", "sent Iteration 1 back")).text).toContain("Is the crane included?");
    await page.getByLabel("Add to the discussion").fill("It is, in both.");
    await lead.button("Post").click();
    await expect(managers[0].page.getByText("It is, in both.")).toBeVisible();
    await mailTo("manager2", "commented");
    await expectAccessible(managers[0].page);
    await lead.tab("Ranking");
    await lead.inDialog("Send for approval", {}, "Send");
  });

  await test.step("both managers sign", async () => {
    for (const [n, manager] of managers.entries()) {
      await expect(page.getByText(`${n} of 2 signatures`).first()).toBeVisible();
      await manager.page.getByLabel("Your password").fill(PASSWORD);
      await manager.button("Sign and approve").click();
    }
    await mailTo("lead", "Iteration 1 is approved");
    await expect(page.getByText("Approved, read-only")).toBeVisible();
  });

  await test.step("the report, a table and the bundle leave the app, and the bundle verifies", async () => {
    await page.getByText("Compare it with").click();
    const csv = await downloaded(lead.button("Export Ranking as CSV"));
    expect(csv.text).toMatch(/^\uFEFFRank,Layout,Score,Chance.*\r\n1,Iteration 1,0\.87\d{8,},0\.95/);
    await page.getByRole("link", { name: "Decision report" }).click();
    expect((await downloaded(page.getByRole("link", { name: "PDF" }))).text).toMatch(/^%PDF/);
    await expectAccessible(page);

    await lead.tab("Audit trail");
    await lead.button("Check everything").click();
    await expect(page.getByText("Everything agrees with the trail")).toBeVisible();
    await expectAccessible(page);
    const bundle = await downloaded(lead.button("Export a bundle"));
    for (const holder of [managers[0], designers[0]]) {
      const receipt = await downloaded(holder.button("Download my receipt"));
      const { status, stdout } = spawnSync(
        process.execPath,
        ["bin/layout-jury.js", "verify", bundle.path, "--receipt", receipt.path],
        { encoding: "utf8" },
      );
      expect([status, stdout]).toEqual([0, expect.stringContaining("Iteration 1")]);
    }

    await page.goto("/");
    await lead.button("Import a project").click();
    await lead.dialog.getByLabel("Choose a bundle").setInputFiles("tests/fixtures/proof/bundle-v1.zip");
    await lead.button("Check and import").click();
    await page.getByRole("link", { name: "Open the project" }).click();
    await lead.tab("Audit trail");
    await expect(page.getByText("The chain is intact.")).toBeVisible();
  });
});
