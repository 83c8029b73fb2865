import { expect } from "@playwright/test";

export const PASSWORD = "correct horse battery";

/** What leads and managers do, in the words on the screen. */
export class AccountPages {
  constructor(readonly page) {}

  button = (name) => this.page.getByRole("button", { name, exact: true });
  heading = (name) => this.page.getByRole("heading", { name });
  get dialog() {
    return this.page.getByRole("dialog");
  }
  get alert() {
    return this.page.getByRole("main").getByRole("alert");
  }

  async createFirstAccount(setupUrl) {
    await this.page.goto(setupUrl);
    await expect(this.button("Create account")).toBeEnabled();
    await this.page.getByLabel("Your name").fill("Test Lead");
    await this.page.getByLabel("Email address").fill("lead@example.com");
    await this.page.getByLabel("Password").fill(PASSWORD);
    await this.button("Create account").click();
    await expect(this.heading("No projects yet")).toBeVisible();
    return this;
  }

  async join(link) {
    await this.page.goto(link);
    await expect(this.button("Create account and join")).toBeEnabled();
    await this.page.getByLabel("Password").fill(PASSWORD);
    await this.button("Create account and join").click();
    await expect(this.heading("Projects")).toBeVisible();
    return this;
  }

  async signIn(email, password = PASSWORD) {
    await this.page.goto("/sign-in");
    await expect(this.button("Sign in")).toBeEnabled();
    await this.page.getByLabel("Email address").fill(email);
    await this.page.getByLabel("Password").fill(password);
    await this.button("Sign in").click();
    await expect(this.button("Sign out")).toBeVisible();
    return this;
  }

  /** Presses a button that leads to the tests' OpenID Connect provider, and signs in there. */
  async atProvider(opener, user) {
    await this.button(opener).click();
    await this.page.getByLabel("User", { exact: true }).fill(user);
    await this.button("Continue").click();
  }

  async createProject(name) {
    await this.inDialog("New project", { Name: name }, "Create project");
    await expect(this.heading("Add the candidate layouts")).toBeVisible();
  }

  async openExample(title) {
    await this.page.getByRole("button", { name: title }).click();
    await expect(this.page.getByText("Next step")).toBeVisible();
  }

  async tab(name) {
    const link = this.page.getByRole("navigation", { name: "Project" }).getByRole("link", { name });
    await link.click();
    await expect(link).toHaveAttribute("aria-current", "page");
    await expect(this.page.getByText("Loading", { exact: true })).toHaveCount(0);
  }

  async confirm(name) {
    await this.dialog.getByRole("button", { name, exact: true }).click();
    await expect(this.dialog).toHaveCount(0);
  }

  async inDialog(opener, fields, submit) {
    await this.button(opener).click();
    for (const [label, text] of Object.entries(fields))
      await this.dialog.getByLabel(label, { exact: true }).fill(text);
    await this.confirm(submit);
  }

  /** Opens the dialog of a first round, and unfolds its choices. */
  async roundChoices() {
    await this.button("Open round 1").click();
    await this.dialog.getByText("Deadline, anonymity and other choices").click();
  }

  async preview(opener, file) {
    await this.button(opener).click();
    await this.dialog.getByLabel("Choose a file").setInputFiles(file);
    await expect(this.dialog).toContainText("Nothing is saved yet");
  }

  /** Returns the links shown, which are none where they are mailed. */
  async invite(role, people) {
    await this.button(`Invite ${role}s`).click();
    await this.dialog.getByLabel("Names and email addresses").fill(people);
    await this.button("Invite").click();
    await expect(this.button("Done")).toBeVisible();
    const links = await this.dialog
      .getByLabel("Link for")
      .evaluateAll((inputs) => inputs.map(({ value }) => value));
    await this.confirm("Done");
    return links;
  }

  rows = (table) => this.page.getByRole("table", { name: table, exact: true }).locator("tbody tr");
  row = (table, name) =>
    this.rows(table).filter({ has: this.page.getByRole("rowheader", { name: new RegExp(`^${name}\\b`) }) });
}
