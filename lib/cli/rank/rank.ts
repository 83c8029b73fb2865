import { Command, Option } from "commander";
import { MODEL_NAMES, MODELS } from "@/lib/decision/models";
import { rankLayouts } from "@/lib/decision/rank";
import { noteInWords } from "@/lib/decision/wording/notes";
import type { InputCriterion } from "@/lib/record/decision-inputs";
import type { RankingResult } from "@/lib/record/findings";
import type { ModelName } from "@/lib/record/notes";
import { addDecisionOptions } from "../options";
import { textTable, withNotices } from "../text";
import type { InputOptions } from "./inputs";

type Printed = Omit<RankingResult, "notices"> & { notices: string[] };

type RankOptions = InputOptions & { model: ModelName; json?: boolean };

export const rankCommand = addDecisionOptions(new Command("rank"))
  .description("rank layouts from a table of measures and, if given, designers' ratings")
  .addOption(new Option("--model <name>", "the ranking model").choices(MODEL_NAMES).default("max-min"))
  .option(
    "--weights <source>",
    "entropy, critic, file, or a number for each criterion in column order; by default from --order",
  )
  .option("--integrated", "multiply the weights by the entropy weights")
  .option("--json", "print JSON only")
  .action(async (path: string, options: RankOptions) => {
    // Loaded here so that the other commands don't wait for the spreadsheet library.
    const { rankInputs } = await import("./inputs");
    const { inputs, weighting, notices } = await rankInputs(path, options);
    const ranked = rankLayouts(inputs, { model: options.model, weighting });
    const result = { ...ranked, notices: [...notices, ...ranked.notices.map(noteInWords)] };
    process.stdout.write(
      `${options.json ? asJson(result) : asText(result, options.model, inputs.criteria)}\n`,
    );
  });

function asJson({ model, weights, ranking, notices }: Printed): string {
  const output = {
    model,
    weights: Object.fromEntries(weights.map(({ criterion, weight }) => [criterion, weight])),
    ranking: ranking.map(({ layout, score, rank }) => ({ layout, score, rank })),
    notices,
  };
  return JSON.stringify(output, null, 2);
}

function asText(
  { weights, ranking, notices }: Printed,
  model: ModelName,
  criteria: InputCriterion[],
): string {
  const isCost = (name: string) =>
    criteria.find((criterion) => criterion.name === name)?.direction === "cost";
  const placings = textTable(
    [
      { heading: "Rank", align: "right" },
      { heading: "Layout", align: "left" },
      {
        heading: `Score (${model}${MODELS[model].lowerIsBetter ? ", lower is better" : ""})`,
        align: "right",
      },
    ],
    ranking.map(({ rank, layout, score }) => [
      String(rank),
      layout,
      score.toFixed(4).replace("-0.0000", "0.0000"),
    ]),
  );
  const weighting = textTable(
    [
      { heading: "Criterion", align: "left" },
      { heading: "Better", align: "left" },
      { heading: "Weight", align: "right" },
    ],
    weights.map(({ criterion, weight }) => [
      criterion,
      isCost(criterion) ? "lower" : "higher",
      weight.toFixed(4),
    ]),
  );
  return withNotices([placings, weights.length > 0 ? weighting : ""], notices);
}
