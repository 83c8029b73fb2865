import { type Command, InvalidArgumentError, Option } from "commander";
import { SCALE_NAMES } from "@/lib/decision/scales";
import type { Source } from "@/lib/formats/source";
import { type Choices, type FileQuestion, QUESTIONS } from "@/lib/formats/tables/choices";

/** For an option that lists names. Otherwise a second --cost would quietly replace the first. */
export const append = (names: string, earlier?: string) => (earlier ? `${earlier},${names}` : names);

export const decimalOption = () =>
  new Option("--decimal <mark>", "the decimal mark, where 1,234 could mean either").choices([
    "point",
    "comma",
  ]);

function addRole(text: string, earlier: Choices["labels"] = []): Choices["labels"] {
  const [, label, role] = /^(.+)=\s*([a-z]+)\s*$/i.exec(text) ?? [];
  if (!label || !role) throw new InvalidArgumentError("Write it like Score=measure or Old=ignored.");
  return [...earlier, [label, role]];
}

/**
 * The options on how one file is read: `--sheet` for a command's argument, and `--ratings-sheet` for the
 * file of `--ratings`. A file that holds no table with roles needs only those that pick a part.
 */
export function addReadingOptions(command: Command, { of = "", roles = true } = {}): Command {
  const [flag, whose] = of ? [`--${of}-`, `for --${of}: `] : ["--", ""];
  command
    .option(`${flag}sheet <name>`, `${whose}the sheet of a workbook to read`)
    .option(`${flag}range <cells>`, `${whose}the part to read, such as B3:U14 or 5:40`)
    .option(`${flag}encoding <name>`, `${whose}the encoding of a text, such as gbk or windows-1250`);
  if (!roles) return command;
  return command
    .addOption(questionOption("orientation", flag))
    .option(`${flag}role <label=role>`, `${whose}the role of a row or column; may be repeated`, addRole);
}

/** What describes the data of a decision: its measures, ratings, costs, order and scale. */
export function addDecisionOptions(command: Command): Command {
  command
    .argument("<measures>", "a row for each layout: text, CSV, xlsx, xls or ods; - for standard input")
    .option("--ratings <file>", "the designers' ratings: a list, tables, or a survey's export")
    .option(
      "--cost <names>",
      "the criteria on which less is better, separated by commas; by default as the file says",
      append,
    )
    .option("--order <names>", "the criteria, most important first; the rest follow in column order", append)
    .addOption(new Option("--scale <name>", "the scale of terms").choices(SCALE_NAMES).default("five"))
    .addOption(decimalOption())
    .addOption(questionOption("best"))
    .addOption(questionOption("names"));
  return addReadingOptions(addReadingOptions(command), { of: "ratings" });
}

export function questionOption(question: FileQuestion, flag = "--"): Option {
  const { help, answers } = QUESTIONS[question];
  return new Option(`${flag}${question} <which>`, help).choices(Object.keys(answers));
}

/** What those options say about one file, to be spread over its `Source`. */
export function readingOf(options: object, of = ""): Omit<Source, "name" | "bytes"> {
  const given: Record<string, unknown> = { ...options };
  const own = (name: string) => given[of ? `${of}${name.charAt(0).toUpperCase()}${name.slice(1)}` : name];
  const answers = Object.keys(QUESTIONS).map((name) => [
    name,
    name === "orientation" ? own(name) : given[name],
  ]);
  // Commander has checked each against its choices.
  return {
    flag: of ? `--${of}-` : "--",
    sheet: own("sheet"),
    range: own("range"),
    encoding: own("encoding") ?? given.encoding,
    choices: { answers: Object.fromEntries(answers) as unknown, labels: own("role") },
  } as Omit<Source, "name" | "bytes">;
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\s*\d+(e\d+)?\s*$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    const range = most < Number.MAX_SAFE_INTEGER ? ` from ${least} to ${most}` : "";
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };
}
