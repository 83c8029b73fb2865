import { resolve } from "node:path";
import { Command } from "commander";

export const backupCommand = new Command("backup")
  .description("copy the whole install into one file, while the app runs or not")
  .argument("<file>", "where to write it; an earlier backup there is replaced", (file) =>
    file === "-" ? file : resolve(file),
  )
  .action(async (file: string) => {
    // Loaded here, so that the other commands don't wait for the database's libraries.
    const { backUp } = await import("./backup-and-restore");
    console.log(await backUp(file));
  });

export const backupKeyCommand = new Command("backup-key")
  .description("make a key for encrypted backups, and print the setting that goes with it")
  .argument("<file>", "where to write the key; it must not exist", (file) => resolve(file))
  .action(async (file: string) => {
    const { makeBackupKey } = await import("./backup-and-restore");
    console.log(await makeBackupKey(file));
  });

export const restoreCommand = new Command("restore")
  .description("fill an empty install from a backup, while the app is stopped")
  .argument("<file>", "a file that backup wrote", (file) => resolve(file))
  .option("--check", "only check that the file is sound and that this release can restore it")
  .option("--key <file>", "the key that opens an encrypted backup", (file) => resolve(file))
  .action(async (file: string, { check, key }: { check?: boolean; key?: string }) => {
    // Loaded here, so that the other commands don't wait for the database's libraries.
    const { checkBackup, restore } = await import("./backup-and-restore");
    console.log(await (check ? checkBackup : restore)(file, key));
  });

export const resetPasswordCommand = new Command("reset-password")
  .description("print a one-time link that sets an account's password, whether or not the server is running")
  .argument("<address>", "the account's email address")
  .action(async (address: string) => {
    // Loaded here, so that the other commands don't wait for the database's client.
    const { withStorage } = await import("./with-storage");
    const { resetLinkForConsole } = await import("@/lib/workflow/administration");

    const { email, link } = await withStorage(() => resetLinkForConsole(address));
    // Only the link goes to standard output, so that a script can take it.
    console.error(
      `This link sets the password of ${email}. It works once, for ${link.lasts}, while the server runs:`,
    );
    console.log(link.url);
  });

export const removeAuthenticatorCommand = new Command("remove-authenticator")
  .description("let someone in who has lost both their authenticator app and their recovery codes")
  .argument("<address>", "the account's email address")
  .action(async (address: string) => {
    // Loaded here, so that the other commands don't wait for the database's client.
    const { withStorage } = await import("./with-storage");
    const { removeAuthenticatorForConsole } = await import("@/lib/workflow/administration");

    const isRemoved = await withStorage(() => removeAuthenticatorForConsole(address));
    console.log(
      isRemoved
        ? `Removed the authenticator of ${address}, and ended its sessions.`
        : `${address} has no authenticator.`,
    );
  });
