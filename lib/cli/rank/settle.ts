import { Command } from "commander";
import { mainRankingOf } from "@/lib/decision/rank";
import { nearestTerm } from "@/lib/decision/scales";
import { SEED } from "@/lib/decision/settling/plausible-weights";
import { settle } from "@/lib/decision/settling/settle";
import { settledHeadline } from "@/lib/decision/verdict";
import { noteInWords } from "@/lib/decision/wording/notes";
import { lossInWords, percent, questionInWords } from "@/lib/decision/wording/values";
import type { DecisionInputs, Question } from "@/lib/record/decision-inputs";
import type { Settlement } from "@/lib/record/findings";
import { addDecisionOptions, wholeNumber } from "../options";
import { textTable, withNotices } from "../text";
import type { InputOptions } from "./inputs";

type SettleOptions = InputOptions & { answers?: string; seed: number; json?: boolean };

export const settleCommand = addDecisionOptions(new Command("settle"))
  .description("give each layout's chance of being the best, and the next step if the race is close")
  .option("--answers <file>", 'a JSON list of its questions, each with "preferred": "a", "b" or "equal"')
  .option("--seed <n>", "another seed gives other draws", wholeNumber(0, 2 ** 32 - 1), SEED)
  .option("--json", "print JSON only")
  .action(async (path: string, options: SettleOptions) => {
    // Loaded here so that the other commands don't wait for the spreadsheet library.
    const [{ rankInputs }, { readSource }, { readAnswers }] = await Promise.all([
      import("./inputs"),
      import("../read-source"),
      import("@/lib/formats/json/read-answers"),
    ]);
    const { inputs, notices: read } = await rankInputs(path, options);
    const answers =
      options.answers === undefined ? [] : readAnswers(await readSource(options.answers), inputs);
    const main = mainRankingOf(inputs, { model: "best-bet", answers });
    const settlement = settle(main, { seed: options.seed });
    const notices = [
      // `settle` has no --weights to point to.
      ...read.map((notice) => notice.replace(/ To use them, add --weights file\.$/, "")),
      ...main.modelInput.notices.map(noteInWords),
    ];
    process.stdout.write(`${(options.json ? asJson : asText)(settlement, inputs, notices)}\n`);
  });

/** As the answers file has it. */
function cardsOf(question: Question, { criteria, scale }: DecisionInputs) {
  const isRated = (name: string) => criteria.some((one) => one.name === name && one.kind === "rated");
  const card = (side: "a" | "b") =>
    Object.fromEntries(
      question.map(({ criterion, [side]: value }) => [
        criterion,
        isRated(criterion) ? nearestTerm(value, scale).name : value,
      ]),
    );
  return { a: card("a"), b: card("b") };
}

function asJson({ layouts, next, yardstick }: Settlement, inputs: DecisionInputs, notices: string[]): string {
  const output = {
    layouts,
    next: next.step,
    question: next.step === "answer" ? cardsOf(next.question, inputs) : null,
    invite:
      next.step === "invite"
        ? { designers: next.designers, layouts: next.layouts, criteria: next.criteria }
        : null,
    worth: yardstick && { criterion: yardstick.criterion, amount: yardstick.amount },
    notices,
  };
  return JSON.stringify(output, null, 2);
}

function asText(settlement: Settlement, inputs: DecisionInputs, notices: string[]): string {
  const { layouts, next, yardstick } = settlement;
  const table = textTable(
    [
      { heading: "Layout", align: "left" },
      { heading: "Chance", align: "right" },
      { heading: `Expected loss${yardstick ? `, as ${yardstick.criterion}` : ""}`, align: "right" },
    ],
    layouts.map(({ layout, chance, expectedLoss }) => [
      layout,
      percent(chance),
      lossInWords(expectedLoss, yardstick, { isNamed: false }),
    ]),
  );
  const parts = [table, noteInWords(settledHeadline(settlement).headline)];
  if (next.step === "answer") {
    const rows = questionInWords(next.question, inputs.criteria, inputs.scale);
    const card = (side: "a" | "b") =>
      `  ${side}: ${rows.map((row) => `${row.criterion} ${row[side]}`).join(", ")}`;
    parts.push(
      ["Which would you rather have?", card("a"), card("b")].join("\n"),
      `Add this to the list in the file for --answers, with "a", "b" or "equal", and run again:\n  ${JSON.stringify({ ...cardsOf(next.question, inputs), preferred: "?" })}`,
    );
  }
  return withNotices(parts, notices);
}
