import { Command, Option } from "commander";
import { UserError } from "@/lib/common/errors";
import { nameKey } from "@/lib/common/names";
import { listOf, quote } from "@/lib/common/wording";
import { runCraft } from "@/lib/layout/craft/run-craft";
import { departmentsOf } from "@/lib/layout/plan/grid";
import { CRAFT_MODES, type CraftMode } from "@/lib/record/generators/craft-run";
import { append } from "../options";
import { costText, runText, sayRate, textTable } from "../text";
import { FLOWS_FILE, type RunOptions, withRunOptions } from "./options";

type CraftOptions = RunOptions & { fixed?: string; mode: CraftMode };

export const craftCommand = withRunOptions(
  new Command("craft")
    .description("lower a layout's handling cost by exchanging departments")
    .argument("<layout>", "the start, in any form that read takes; - for standard input")
    .requiredOption("--flows <file>", FLOWS_FILE)
    .option(
      "--fixed <names>",
      "the departments that must stay, separated by commas; else those that the file marks",
      append,
    )
    .addOption(
      new Option("--mode <name>", "how many move at a time").choices(CRAFT_MODES).default("two-way"),
    ),
).action(async (path: string, options: CraftOptions) => {
  // Loaded here so that the other commands don't wait for the spreadsheet library.
  const { runInputs } = await import("./grid-inputs");
  const { layouts: found, plant, notices, renamed, marked } = await runInputs(path, options);
  const [start] = found;
  if (!start) throw new UserError("invalid", `${path}: no floor plan was found.`);
  if (found.length > 1)
    notices.push(`The file has ${found.length} layouts. The run starts from the first, ${start.name}.`);

  const codes = departmentsOf(start.grid);
  const fixed = options.fixed === undefined ? marked : pickFixed(options.fixed, codes, renamed);
  const loose = marked.filter((code) => !fixed.includes(code));
  if (loose.length > 0)
    notices.push(
      `The file marks ${listOf(loose, 50)} as fixed, but only what --fixed names is kept in place.`,
    );
  if (options.fixed === undefined && marked.length > 0)
    notices.push(
      `The file marks ${listOf(marked, 50)} as fixed, which was obeyed. --fixed names others instead.`,
    );
  const departments = codes.map((code) => ({
    code,
    name: code,
    area: null,
    moveCost: null,
    fixed: fixed.includes(code),
  }));
  const layouts = runCraft(start.grid, { ...plant, departments }, { mode: options.mode }).map((step, at) => ({
    name: `Iteration ${at}`,
    ...step,
  }));
  if (layouts.length === 1) notices.push("No exchange lowers the cost of the start.");

  if (options.json) {
    process.stdout.write(`${JSON.stringify({ layouts, notices, rate: plant.rate ?? 1 })}\n`);
    return;
  }
  const costs = textTable(
    [
      { heading: "Layout", align: "left" },
      { heading: "Exchanged", align: "left" },
      { heading: "Cost", align: "right" },
    ],
    layouts.map(({ name, exchanged, cost }) => [name, exchanged.join(", "), costText(cost)]),
  );
  process.stdout.write(runText(costs, layouts.slice(-1), notices));
  sayRate(plant);
});

/** A department may go by its name in either file. */
function pickFixed(list: string, codes: string[], renamed: Map<string, string>): string[] {
  const names = list.split(",").map((name) => name.trim());
  return names.filter(Boolean).map((name) => {
    // The exact spelling first: a large plant may have both A and a.
    const code = codes.includes(name)
      ? name
      : (renamed.get(name) ?? codes.find((code) => nameKey(code) === nameKey(name)));
    if (code !== undefined) return code;
    throw new UserError(
      "invalid",
      `--fixed: there is no department ${quote(name)}. The departments are: ${listOf(codes.toSorted(), 50)}.`,
    );
  });
}
