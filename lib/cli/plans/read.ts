import { Command, Option } from "commander";
import { CAD_UNITS } from "@/lib/formats/drawings/drawing";
import { DISTANCES } from "@/lib/record/plant";
import { append } from "../options";
import { readSource } from "../read-source";
import { costText, runText, sayRate, textTable } from "../text";
import type { DrawingOptions } from "./drawing-inputs";
import { FLOWS_FILE, withRunOptions } from "./options";

export const readCommand = withRunOptions(
  new Command("read")
    .description("show the floor plans in a file and, given flows, their handling costs")
    .argument("<file>", "a CRAFT run or a drawing: text, CSV, xlsx, xls, ods or DXF; - for standard input")
    .option("--flows <file>", FLOWS_FILE)
    .addOption(
      new Option("--unit <name>", "what a DXF is drawn in, where it says wrong").choices(
        Object.keys(CAD_UNITS),
      ),
    )
    .option("--layers <names>", "the layers of a DXF to take outlines from, between commas", append),
  DISTANCES,
).action(async (path: string, options: DrawingOptions, command: Command) => {
  const source = await readSource(path);
  // Loaded here so that the other commands don't wait for the spreadsheet library.
  const [{ runInputs }, { drawingInputs, drawingText }, { isCadFile }] = await Promise.all([
    import("./grid-inputs"),
    import("./drawing-inputs"),
    import("@/lib/formats/drawings/dxf/records"),
  ]);
  const isDistanceGiven = command.getOptionValueSource("distance") !== "default";
  const drawn = isCadFile(source) ? await drawingInputs(source, options, isDistanceGiven) : null;
  const { layouts, notices, plant } = drawn ?? (await runInputs(source, options));
  if (options.json) {
    process.stdout.write(`${JSON.stringify({ layouts, notices, rate: plant.rate ?? 1, ...drawn?.facts })}\n`);
    return;
  }
  const costs = textTable(
    [
      { heading: "Layout", align: "left" },
      { heading: "Printed cost", align: "right" },
      { heading: "Cost", align: "right" },
    ],
    layouts.map(({ name, reportedCost, cost }) => [name, costText(reportedCost), costText(cost)]),
  );
  process.stdout.write(drawn ? runText(drawingText(drawn), [], notices) : runText(costs, layouts, notices));
  if (options.flows) sayRate(plant);
});
