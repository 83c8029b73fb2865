import { z } from "zod";
import { invalidAt } from "@/lib/common/errors";
import { count, listOf, quote } from "@/lib/common/wording";
import { defineFormat } from "../format";
import { layoutProblem, type LayoutProblem } from "./problem";

const PROBLEM_FILE = defineFormat(
  "The problem",
  z.looseObject({}).transform(({ version, ...problem }) => fittedInPlainWords(layoutProblem, problem)),
);

const versioned = z.looseObject({ version: z.int().min(1).default(1) });

/** A problem file's JSON, which may leave its version out. `checkProblem` also sees that its parts fit together. */
export function parseProblem(value: unknown): LayoutProblem {
  return PROBLEM_FILE.parse(fittedInPlainWords(versioned, value));
}

const withMethod = z.object({ method: z.unknown().optional() });

type Issue = z.core.$ZodIssue;

const KINDS: Record<string, string> = {
  number: "a number",
  int: "a whole number",
  string: "text in quotes",
  boolean: "true or false",
  array: "a list in [ ]",
  object: "an object in { }",
  record: "an object in { }",
};

const CHARTS = new Set<PropertyKey>(["links", "chart", "flow", "closeness", "pairwise", "basis"]);

const PAIRS = new Set<PropertyKey>(["outline", "apart"]);

/** People type these files, so the first fault is told in plain words. */
function fittedInPlainWords<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const { data, error } = schema.safeParse(value, { reportInput: true });
  if (!error) return data;
  const issue = firstOf(error.issues);
  if (issue.code !== "invalid_union" || issue.path.join() !== "flow" || !Array.isArray(issue.input))
    throw invalidAt(placeOf(issue.path, !isList(value)), causeOf(issue));
  // The first item shows which of its two forms was meant.
  const meant = firstOf(issue.errors[isList(value) ? 1 : 0]!);
  throw invalidAt(placeOf(["flow", ...meant.path], !isList(value)), causeOf(meant));
}

/** A misspelt key also shows as a missing one. */
const firstOf = (issues: Issue[]) => issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]!;

const isList = (problem: unknown) =>
  z.object({ flow: z.tuple([z.object({})], z.unknown()) }).safeParse(problem).success;

function placeOf(path: PropertyKey[], flowIsChart: boolean): string {
  const parts = path.map((step, at) => {
    if (typeof step !== "number")
      return /^[a-z]\w{0,30}$/.test(String(step)) ? String(step) : quote(String(step));
    if (CHARTS.has(path[at - 1]!) && (flowIsChart || path[0] !== "flow")) return `row ${step + 1}`;
    return `${typeof path[at - 1] === "number" && !PAIRS.has(path[0]!) ? "column" : "item"} ${step + 1}`;
  });
  return parts.join(", ") || "the problem";
}

function causeOf(issue: Issue): string {
  switch (issue.code) {
    case "unrecognized_keys":
      return `${listOf(issue.keys.map(quote))} ${issue.keys.length === 1 ? "is not a key" : "are not keys"} that this method knows. Check the spelling.`;
    case "invalid_type":
      return mustBe(KINDS[issue.expected] ?? issue.expected, issue.input);
    case "invalid_value":
      return mustBe(oneOf(issue.values), issue.input);
    case "invalid_union":
      if ("options" in issue && issue.options)
        return mustBe(oneOf(issue.options), withMethod.parse(issue.input).method);
      return mustBe(issue.message, issue.input);
    case "too_small":
      if (issue.exact) return `it needs exactly ${count(Number(issue.minimum), "item")}.`;
      if (issue.origin === "string") return "it is empty.";
      if (issue.origin === "array") return `it needs at least ${count(Number(issue.minimum), "item")}.`;
      return mustBe(issue.inclusive ? `${issue.minimum} or more` : `above ${issue.minimum}`, issue.input);
    case "too_big":
      if (issue.exact) return `it needs exactly ${count(Number(issue.maximum), "item")}.`;
      if (issue.origin === "string") return `it is longer than ${issue.maximum} characters.`;
      if (issue.origin === "array") return `it has more than ${issue.maximum} items, which is the limit.`;
      return mustBe(`${issue.maximum.toLocaleString("en")} or less`, issue.input);
    default:
      return issue.message;
  }
}

const oneOf = (values: readonly unknown[]) => `one of ${values.map(String).join(", ")}`;

function mustBe(wanted: string, given: unknown): string {
  return given === undefined
    ? `it is missing. It must be ${wanted}.`
    : `it must be ${wanted}, not ${shown(given)}.`;
}

function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
