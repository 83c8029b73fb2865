import { expect, test, vi } from "vitest";
import { resetPasswordCommand } from "@/lib/cli/storage/commands";
import { viewResetLink } from "@/lib/workflow/accounts/view-reset-link";
import { holderOf, newAccount } from "../../support/world";

const run = (address) => resetPasswordCommand.parseAsync([address], { from: "user" });

test("with an outside Postgres and no server running, the command prints a working link and nothing else", async () => {
  const { email } = await newAccount("Locked out");
  const [printed] = ["log", "error"].map((stream) => vi.spyOn(console, stream).mockImplementation(() => {}));
  await expect(run("nobody@example.com")).rejects.toThrow("No account has the address nobody@example.com.");
  await expect(run("no address")).rejects.toThrow("Enter an email address");

  await run(email.toUpperCase());
  expect(printed.mock.calls).toEqual([[expect.stringMatching(/^http:\/\/localhost:3000\/reset\/\S+$/)]]);
  expect(await viewResetLink(holderOf(printed.mock.calls[0][0]), {})).toEqual({ email });
});
