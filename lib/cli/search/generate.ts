import { Command } from "commander";
import { sum } from "@/lib/common/numbers";
import { formatMeasure } from "@/lib/common/wording";
import type { Generated } from "@/lib/layout/generators/generated";
import { mergeLanes } from "@/lib/layout/generators/lanes";
import { DEFAULT_KEEP } from "@/lib/layout/search";
import type { WorkingTable } from "@/lib/record/generators/run";
import { wholeNumber } from "../options";
import { readSource } from "../read-source";
import { runText, textTable } from "../text";
import { deadlineOf, laneLimits, type SearchOptions, searchText, withSearchOptions } from "./options";

type GenerateOptions = SearchOptions & { keep: number; working?: boolean };

export const generateCommand = withSearchOptions(
  new Command("generate")
    .description("generate layouts for the problem in a JSON file")
    .argument("<problem>", "the method, the departments and their charts; - for standard input")
    .option("--keep <n>", "how many layouts to print, at most", wholeNumber(1, 100), DEFAULT_KEEP)
    .option("--working", "print the intermediate tables too"),
).action(async (path: string, options: GenerateOptions) => {
  const { seed, keep } = options;
  const limits = laneLimits(options);
  // Loaded here so that the other commands don't wait for the solvers.
  const { readProblem } = await import("@/lib/formats/json/read-problem");
  const { runLanes } = await import("./lanes");
  const { problem, warnings } = readProblem(await readSource(path));
  const { results, laneSteps } = await runLanes("generate", problem, {
    seed,
    keep,
    limits,
    deadline: deadlineOf(options),
  });

  const merged = mergeLanes(problem, results, keep);
  const steps = sum(laneSteps);
  const generated = {
    ...merged,
    method: problem.method,
    seed,
    steps,
    laneSteps,
    notices: [...warnings, ...merged.notices],
  };
  if (options.json) {
    process.stdout.write(`${JSON.stringify(generated)}\n`);
    return;
  }
  const outcome =
    searchText(seed, laneSteps, merged.provedOptimal) + (keep === DEFAULT_KEEP ? "" : ` --keep ${keep}`);
  process.stdout.write(generatedText(generated, outcome, options.working ?? false));
});

/** The layouts' scores and plans, then how the search ended. With `withWorking`, every table comes first. */
export function generatedText(generated: Generated, outcome: string, withWorking: boolean): string {
  const { layouts, objectiveName, working, notices } = generated;
  const named = layouts.map((layout, at) => ({ ...layout, name: `Layout ${at + 1}` }));
  const scores = tableText({
    columns: [objectiveName, ...layouts[0]!.figures.map(({ name }) => name)],
    rows: named.map(({ name, objective, figures }) => ({
      label: name,
      values: [objective, ...figures.map(({ value }) => value)],
    })),
  });
  // A grid of uneven cells would mislead in letters of one size.
  const rectangles = working.filter(({ key }) => key === "rectangles");
  const tables = (withWorking ? working : rectangles).map(
    (table) => `${table.title}\n${table.explanation}\n${tableText(table)}`,
  );
  return `${runText([...tables, scores].join("\n\n"), rectangles.length > 0 ? [] : named, notices)}\n${outcome}\n`;
}

function tableText({ columns, rows }: Pick<WorkingTable, "columns" | "rows">): string {
  return textTable(
    [{ heading: "", align: "left" }, ...columns.map((heading) => ({ heading, align: "right" as const }))],
    rows.map(({ label, values }) => [
      label,
      ...values.map((value) => (typeof value === "number" ? formatMeasure(value || 0) : (value ?? "."))),
    ]),
  );
}
