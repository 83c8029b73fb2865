import { type Command, InvalidArgumentError, Option } from "commander";
import { LAYOUT_FORM_NAMES, type LayoutFormName } from "@/lib/formats/layouts/form-names";
import type { DecimalMark } from "@/lib/formats/parse-number";
import { DIRECT_DISTANCES, type Distance, type WorkCentre } from "@/lib/record/plant";
import { addReadingOptions, decimalOption, questionOption } from "../options";

export interface RunOptions {
  flows?: string;
  match?: WorkCentre[];
  rate?: number;
  distance: Distance;
  decimal?: DecimalMark;
  form?: LayoutFormName;
  json?: boolean;
}

export const FLOWS_FILE = "a from-to chart, a row for each flow, or routings";

function addMatch(text: string, earlier: WorkCentre[] = []): WorkCentre[] {
  const [, name, place] = /^(.+)=(.*)$/.exec(text) ?? [];
  if (!name)
    throw new InvalidArgumentError('Write it like "Lathe 2=Turning", or "Outside=" to leave its steps out.');
  return [...earlier, { name: name.trim(), code: place?.trim() || null }];
}

function readRate(text: string): number {
  const rate = Number(text.replace(/^(0|\d+(?=,(\d{1,2}|\d{4,})$)),/, "$1."));
  if (rate > 0 && Number.isFinite(rate)) return rate;
  throw new InvalidArgumentError("Write a number above 0, such as 0.04.");
}

/** The options that `read` and `craft` share. */
export function withRunOptions(command: Command, distances: readonly Distance[] = DIRECT_DISTANCES): Command {
  addReadingOptions(command, { roles: false });
  addReadingOptions(command, { of: "flows" });
  return command
    .addOption(
      new Option(
        "--form <name>",
        "how the plans are written; every block in that form is then a plan",
      ).choices(LAYOUT_FORM_NAMES),
    )
    .addOption(
      new Option("--distance <name>", "how distance is measured").choices(distances).default("rectilinear"),
    )
    .option("--match <centre=place>", "where a work centre of the routings lies; may be repeated", addMatch)
    .option("--rate <cost>", "what a trip costs for a unit of length (default: 1)", readRate)
    .addOption(questionOption("repeats"))
    .addOption(decimalOption())
    .option("--json", "print JSON only");
}
