import { expect } from "@playwright/test";
import { AccountPages } from "./pages/account-pages";
import { expectAccessible, PHONE, test } from "./pages/fixtures";
import { RatingPage } from "./pages/rating-page";

const HIGH = () => 3;

/** The made-up plant: an open round of six layouts by three criteria. */
async function openRound(app, newPerson) {
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
  await lead.openExample("Gearbox plant");
  await lead.tab("Panel");
  const [link] = await lead.invite("designer", "Designer 1");
  await lead.tab("Rating");
  return { lead, link, progress: lead.row("Progress", "Designer 1") };
}

test("a designer rates on a phone, goes on at a desk in two tabs, submits and reopens", async ({
  app,
  newPerson,
}) => {
  const { lead, link, progress } = await openRound(app, newPerson);

  const phone = await new RatingPage(await newPerson({ ...PHONE, colorScheme: "dark" })).start(link);
  await expect(phone.page.getByRole("img", { name: /^Floor plan of .*Machining/ })).toBeVisible();
  const [, first] = (await phone.terms.getAttribute("aria-label")).split(" on ");
  await phone.button("Can't judge").click();
  await phone.button(`Comment on ${first}`).click();
  await phone.page.keyboard.type("Aisle 2 is too narrow");
  await expect(phone.page.getByLabel(`Comment on ${first}`)).toHaveValue("Aisle 2 is too narrow");
  await phone.button("Pin it to a spot").click();
  await expectAccessible(phone.page);
  await phone.page.getByRole("img", { name: /^Floor plan of/ }).click({ position: { x: 90, y: 40 } });
  await expect(phone.page.getByTitle(`Your comment on ${first}`)).toBeVisible();
  await phone.page.getByLabel("Show flows").check();
  await expect(phone.page.getByText("Flows, as wide as their trips")).toBeVisible();
  await phone.rate(3, HIGH);
  await expect(phone.status).toHaveText("Saved");
  await phone.page.close();
  await expect(progress).toContainText("4 of 18");
  await expect(progress).not.toContainText("Here now");

  const desk = await new RatingPage(await newPerson()).start(link);
  const secondTab = new RatingPage(await desk.page.context().newPage());
  await secondTab.page.goto(desk.page.url());
  await secondTab.expectRated(4, 18);
  await desk.rate(2, HIGH, { keys: true });
  await secondTab.expectRated(6, 18);

  await secondTab.button("Compare").click();
  await secondTab.page.getByRole("listitem").last().getByRole("button", { name: "Very low" }).click();
  await expectAccessible(secondTab.page);
  await desk.button("Last look").click();
  await expect(desk.page.getByRole("table").getByRole("button", { name: "Very low" })).toBeVisible();
  await expectAccessible(desk.page);
  await desk.button("I can't judge the rest").click();
  await desk.submit();
  await expect(progress).toContainText("Submitted");

  await secondTab.button("Reopen my ratings").click();
  await expect(progress).not.toContainText("Submitted");
  await desk.submit();

  for (const tab of ["Consensus", "Audit trail"]) {
    await lead.tab(tab);
    expect(await (await lead.page.request.get(lead.page.url())).text()).not.toContain("too narrow");
  }
  await lead.tab("Rating");
  await lead.inDialog("Close the round", {}, "Close for good");
  await expect(desk.page.getByText("The ratings below are counted")).toBeVisible();
  await lead.tab("Consensus");
  await expect(lead.page.getByRole("list", { name: /^Pins on/ })).toContainText("Aisle 2 is too narrow");
  await lead.page.getByRole("button", { name: "has comments" }).click();
  await expect(lead.dialog.getByText("Aisle 2 is too narrow")).toBeVisible();
});

test("an answer given before the scripts arrive is kept, and is not asked for again", async ({
  app,
  newPerson,
}) => {
  const { link, progress } = await openRound(app, newPerson);
  const designer = new RatingPage(await newPerson(PHONE));
  const { page } = designer;
  await page.goto(link);
  await expect(designer.button("Start")).toBeEnabled();
  let letScriptsIn;
  const scriptsMayCome = new Promise((resolve) => (letScriptsIn = resolve));
  await page.route("**/_next/**/*.js", (route) => scriptsMayCome.then(() => route.continue()));
  await designer.button("Start").click();

  await designer.button("Can't judge").tap();
  await page.keyboard.press("1");
  await expect(designer.terms.getByRole("button", { pressed: true })).toHaveText(/Very low/);
  await expect(designer.status).toHaveText("Loading");
  const first = await designer.terms.getAttribute("aria-label");

  // The server still takes the question for open, and the device knows better.
  await page.reload({ waitUntil: "commit" });
  await page.waitForFunction(() => document.readyState !== "loading");
  await expect(designer.button("Can't judge")).toBeDisabled();
  letScriptsIn();
  await expect(progress).toContainText("1 of 18");
  await expect(designer.terms).not.toHaveAttribute("aria-label", first);
  await expect(designer.button(`${first.split(" on ")[1]} Very low`)).toBeVisible();
});

test("a designer rates and submits with the keyboard alone", async ({ app, newPerson }) => {
  const { link, progress } = await openRound(app, newPerson);
  const designer = new RatingPage(await newPerson());
  const { keyboard } = designer.page;
  async function tabToAndPress(name) {
    await expect(designer.button(name)).toBeEnabled();
    const hasFocus = () => designer.button(name).evaluate((button) => button === document.activeElement);
    for (let tabs = 0; tabs < 5 && !(await hasFocus()); tabs++) await keyboard.press("Tab");
    await expect(designer.button(name), "within five tabs").toBeFocused();
    await keyboard.press("Enter");
  }

  await designer.page.goto(link);
  await expect(designer.button("Start")).toBeEnabled();
  await expectAccessible(designer.page);
  await tabToAndPress("Start");
  await expect(designer.status).toHaveText("Saved");
  await designer.rate(18, HIGH, { keys: true });
  await expect(designer.page.getByText("Submit to be counted")).toBeVisible();
  await expect(progress).toContainText("Done, not submitted");
  await expectAccessible(designer.page);
  await keyboard.press("ArrowRight");
  await expect(designer.page.getByRole("group", { name: "Last look" })).toBeFocused();
  await tabToAndPress("Submit my ratings");
  await expect(progress).toContainText("Submitted");
  await expect(designer.button("Reopen my ratings")).toBeEnabled();
  await expectAccessible(designer.page);
});

test("with WebSockets blocked, rating works, and an answer that misses the close is refused in sight", async ({
  app,
  newPerson,
  line,
}) => {
  const { lead, link, progress } = await openRound(app, newPerson);
  const page = await newPerson({ proxy: line.proxy });
  await page.routeWebSocket(/socket\.io/, (socket) => socket.close());
  const designer = await new RatingPage(page).start(link);
  await designer.rate(2, HIGH);
  await expect(progress).toContainText("2 of 18");
  await expect(progress).toContainText("Here now");

  await expect(designer.status).toHaveText("Saved");
  await line.cut(page);
  await designer.rate(1, HIGH);
  await lead.inDialog("Close the round", {}, "Close for good");
  await line.mend(page);
  await expect(page.getByRole("main").getByRole("alert")).toContainText(
    "1 answer from this device could not be saved. The round closed",
  );
  await expect(page.getByRole("heading", { name: "Round 1 is closed" })).toBeVisible();
});

test("a mail scanner doesn't use a link up, a seat opens nothing else, and revoking shuts an open page", async ({
  app,
  newPerson,
}) => {
  const { lead, link } = await openRound(app, newPerson);
  const scanner = await newPerson();
  expect((await scanner.request.head(link)).status()).toBe(200);
  await scanner.goto(link);
  await expect(scanner.getByRole("button", { name: "Start" })).toBeEnabled();
  await expectAccessible(scanner);
  expect(await scanner.context().cookies()).toEqual([]);
  await lead.tab("Panel");
  await expect(lead.page.getByText("Link not opened yet")).toBeVisible();

  const designer = await new RatingPage(await newPerson()).start(link);
  await expect(lead.page.getByText("Link opened")).toBeVisible();
  const seatApi = designer.page.url().replace("/rate/", "/api/seats/");
  const view = async (page, headers = {}) =>
    (await page.request.post(`${seatApi}/view`, { data: {}, headers })).status();
  expect([await view(designer.page), await view(lead.page)]).toEqual([200, 401]);
  expect(await view(designer.page, { origin: "https://elsewhere.example" })).toBe(403);
  expect((await designer.page.request.get(lead.page.url())).url()).toContain("/sign-in");

  await scanner.getByRole("button", { name: "Start" }).click();
  await scanner.getByRole("button", { name: "Sign out" }).click();
  await expect(scanner.getByRole("heading", { name: "Sign in" })).toBeVisible();
  expect([await view(scanner), await view(designer.page)]).toEqual([401, 200]);
  expect(await scanner.evaluate(() => Object.keys(localStorage).join())).not.toContain("saved");

  await lead.button("More for Designer 1").click();
  await lead.inDialog("Revoke the link of Designer 1", {}, "Revoke");
  await expect(designer.page.getByRole("heading", { name: "Your link has stopped working" })).toBeVisible();
  await scanner.goto(link);
  await expect(scanner.getByText("This link has been withdrawn or replaced")).toBeVisible();
});
