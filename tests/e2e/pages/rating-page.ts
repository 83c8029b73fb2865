import { expect } from "@playwright/test";

/** What a designer does. */
export class RatingPage {
  constructor(readonly page) {}

  button = (name) => this.page.getByRole("button", { name, exact: true });
  get status() {
    return this.page.getByRole("banner").getByRole("status");
  }
  get terms() {
    return this.page.getByRole("region", { name: "Question" }).getByRole("group", { name: / on / });
  }

  async start(link) {
    await this.page.goto(link);
    await this.button("Start").click();
    await expect(this.status).toHaveText("Saved");
    return this;
  }

  /** Answers the next questions, whichever they are, by tapping or with the number keys. */
  async rate(questions, termFor, { keys = false } = {}) {
    // Before the page's scripts run, it takes one answer and doesn't move on.
    await expect(this.status).not.toHaveText("Loading");
    const unanswered = this.terms.filter({ hasNot: this.page.locator("[aria-pressed=true]") });
    for (let n = 0; n < questions; n++) {
      if ((await unanswered.count()) === 0) {
        await (keys ? this.page.keyboard.press("ArrowRight") : this.button("Next layout").click());
      }
      const [layout, criterion] = (await unanswered.getAttribute("aria-label")).split(" on ");
      const term = termFor(layout, criterion);
      await (keys
        ? this.page.keyboard.press(String(term + 1))
        : this.terms.getByRole("button").nth(term).click());
    }
  }

  async expectRated(done, of) {
    await expect(this.page.getByText(`${done} of ${of} rated`, { exact: true })).toBeVisible();
  }

  async submit() {
    await this.button("Last look").click();
    await this.button("Submit my ratings").click();
    await expect(this.page.getByRole("heading", { name: "Your ratings are submitted" })).toBeVisible();
  }

  /** The page keeps a copy of itself a moment after it loads. */
  async waitForOfflineCopy() {
    await expect
      .poll(() =>
        this.page.evaluate(async () =>
          Boolean(navigator.serviceWorker.controller && (await caches.match(location.href))),
        ),
      )
      .toBe(true);
  }
}
