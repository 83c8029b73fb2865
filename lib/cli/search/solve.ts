import { Command } from "commander";
import { roundOff, sum } from "@/lib/common/numbers";
import { readSource } from "../read-source";
import { textTable } from "../text";
import { deadlineOf, laneLimits, type SearchOptions, searchText, withSearchOptions } from "./options";

export const solveCommand = withSearchOptions(
  new Command("solve")
    .description("solve a quadratic assignment problem")
    .argument("<file>", "the size and two matrices, as QAPLIB writes them; - for standard input"),
).action(async (path: string, options: SearchOptions) => {
  const { seed } = options;
  const limits = laneLimits(options);
  // Loaded here so that the other commands don't wait for the solvers.
  const { readQaplib } = await import("@/lib/formats/read-qaplib");
  const { runLanes } = await import("./lanes");
  const problem = readQaplib(await readSource(path));
  const { results, laneSteps } = await runLanes("solve", problem, {
    seed,
    keep: 1,
    limits,
    deadline: deadlineOf(options),
  });

  const best = results.map(({ found }) => found[0]!).reduce((a, b) => (b.cost < a.cost ? b : a));
  const cost = Number.isInteger(best.cost) ? best.cost : roundOff(best.cost);
  const assignment = best.locations.map((location) => location + 1);
  const provedOptimal = results.some((result) => result.provedOptimal);
  if (options.json) {
    const steps = sum(laneSteps);
    process.stdout.write(`${JSON.stringify({ cost, assignment, provedOptimal, seed, steps, laneSteps })}\n`);
    return;
  }
  const table = textTable(
    [
      { heading: "Department", align: "right" },
      { heading: "Location", align: "right" },
    ],
    assignment.map((location, at) => [String(at + 1), String(location)]),
  );
  process.stdout.write(`${table}\n\nCost ${cost}\n${searchText(seed, laneSteps, provedOptimal)}\n`);
});
