import { resolve } from "node:path";
import { Command } from "commander";

export const backupCommand = new Command("backup")
  .description("copy the whole install into one file, while the app runs or not")
  .argument("<file>", "where to write it; an earlier backup there is replaced", (file) =>
    file === "-" ? file : resolve(file),
  )
  .action(async (file: string) => {
    // Loaded here, so that the other commands don't wait for the database's libraries.
    const { backUp } = await import("./backup/back-up");
    console.log(await backUp(file));
  });
