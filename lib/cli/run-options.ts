import { type Command, Option } from "commander";
import type { DecimalMark } from "@/lib/formats/source";
import { type Distance, DISTANCES } from "@/lib/layout/plant";

export interface RunOptions {
  flows?: string;
  distance: Distance;
  decimal?: DecimalMark;
  json?: boolean;
}

export const FLOWS_FILE = "a from-to chart, or a row for each flow";

/** The options that `read` and `craft` share. */
export function withRunOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--distance <name>", "how distance is measured").choices(DISTANCES).default("rectilinear"),
    )
    .addOption(
      new Option("--decimal <mark>", "the decimal mark, where 1,234 could mean either").choices([
        "point",
        "comma",
      ]),
    )
    .option("--json", "print JSON only");
}
