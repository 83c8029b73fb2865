import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey } from "@/lib/common/names";
import { listOf, quote } from "@/lib/common/wording";
import { type ScaleName, SCALES } from "@/lib/decision/scales";
import { readMeasures } from "@/lib/formats/measures/read-measures";
import type { DecimalMark } from "@/lib/formats/parse-number";
import { type RatingsRead, readRatings } from "@/lib/formats/ratings/read-ratings";
import type { Source } from "@/lib/formats/source";
import type { DecisionInputs, InputCriterion, Weighting } from "@/lib/record/decision-inputs";
import { readingOf } from "../options";
import { readSource } from "../read-source";
import { rankWeighting, type WeightOptions } from "./weighting";

export interface InputOptions extends WeightOptions {
  ratings?: string;
  cost?: string;
  order?: string;
  scale: ScaleName;
  decimal?: DecimalMark;
}

/** What `rank` ranks: its files and options, as the decision that they describe. */
export async function rankInputs(
  path: string,
  options: InputOptions,
): Promise<{ inputs: DecisionInputs; weighting: Weighting; notices: string[] }> {
  const scale = SCALES[options.scale];
  const { layouts, ...measures } = measuresIn(
    { ...(await readSource(path)), ...readingOf(options) },
    options,
  );
  const rated =
    options.ratings === undefined
      ? null
      : readRatings(
          { ...(await readSource(options.ratings)), ...readingOf(options, "ratings") },
          { scale, layouts },
        );

  const measured = new Map(measures.criteria.map(({ name, values }) => [name, values]));
  const names = [...measured.keys(), ...(rated?.criteria ?? [])];
  checkCriteria(names);
  const directed = measures.criteria.filter(({ direction }) => direction !== undefined);
  const fileCosts = directed.filter(({ direction }) => direction === "cost").map(({ name }) => name);
  const costs = options.cost === undefined ? fileCosts : pickCriteria("--cost", options.cost, names);
  const weights = new Map(measures.criteria.map(({ name, weight }) => [name, weight]));
  const order = new Set([...pickCriteria("--order", options.order ?? "", names), ...names]);

  const criteria = [...order].map((name): InputCriterion => {
    const direction = costs.includes(name) ? "cost" : "benefit";
    const values = measured.get(name);
    return values ? { name, direction, kind: "measured", values } : { name, direction, kind: "rated" };
  });
  const doubts = names
    .filter((name) => /cost/i.test(name) && !costs.includes(name))
    .filter((name) => options.cost !== undefined || !directed.some((criterion) => criterion.name === name))
    .map(
      (name) =>
        `${quote(name)} is treated as a benefit: more is better. If less is better, list it in --cost.`,
    );
  const lessIsBetter = `less is better on ${fileCosts.length > 0 ? listOf(fileCosts.map(quote), 50) : "no criterion"}`;
  if (directed.length > 0 && options.cost === undefined)
    doubts.unshift(`As the file says, ${lessIsBetter}. To choose the costs yourself, list them in --cost.`);
  else if (directed.some(({ name }) => costs.includes(name) !== fileCosts.includes(name)))
    doubts.unshift(`The file says that ${lessIsBetter}, but --cost was followed.`);
  const offered = measures.criteria.flatMap(({ name, weight }) =>
    weight === undefined ? [] : `${name} ${weight}`,
  );
  if (offered.length > 0 && options.weights?.trim().toLowerCase() !== "file")
    doubts.push(`The file's weights were not used: ${listOf(offered, 12)}. To use them, add --weights file.`);
  return {
    inputs: { layouts, criteria, scale, ratings: rated?.ratings ?? [] },
    weighting: rankWeighting(options, names, weights),
    notices: [
      ...measures.warnings,
      ...(rated ? [...rated.warnings, ...gapsIn(rated, layouts)] : []),
      ...doubts,
    ],
  };
}

function measuresIn(source: Source, { scale, decimal, cost = "", order = "" }: InputOptions) {
  // Whatever its heading suggests, a column that an option names is meant as a criterion.
  const criteria = `${cost},${order}`.split(",").filter((name) => name.trim() !== "");
  try {
    return readMeasures(source, { scale: SCALES[scale], decimal, criteria });
  } catch (error) {
    if (!(error instanceof UserError) || error.field !== "decimal") throw error;
    throw new UserError(
      "invalid",
      `${error.message} Say which with --decimal point or --decimal comma.`,
      "decimal",
    );
  }
}

function checkCriteria(names: string[]): void {
  if (names.length > LIMITS.criteria) {
    throw new UserError(
      "invalid",
      `The two files have ${names.length} criteria; the limit is ${LIMITS.criteria}.`,
    );
  }
  const keys = names.map(nameKey);
  const both = names.find((name, at) => keys.indexOf(nameKey(name)) < at);
  if (both !== undefined) {
    throw new UserError(
      "invalid",
      `${quote(both)} is both measured and rated. Rename it, or remove it from one file.`,
    );
  }
}

function gapsIn({ ratings, designers, criteria }: RatingsRead, layouts: string[]): string[] {
  const cells = layouts.length * criteria.length;
  const given = new Map(designers.map((designer) => [designer, 0]));
  for (const { designer, term } of ratings)
    if (term !== null) given.set(designer, (given.get(designer) ?? 0) + 1);
  const gaps = [...given]
    .filter(([, count]) => count < cells)
    .map(([designer, count]) => `${designer} gave ${count} of ${cells}`);
  return gaps.length > 0
    ? [`Some ratings are missing: ${listOf(gaps, 12)}. Each cell is the mean of those who rated it.`]
    : [];
}

/** The criteria that an option lists, in its order and in the files' spelling. */
function pickCriteria(option: string, list: string, criteria: string[]): string[] {
  const keyOf = (parts: string[]) => parts.map(nameKey).join(",");
  const byKey = new Map(criteria.map((name) => [keyOf(name.split(",")), name]));
  const parts = list.split(",").filter((part) => part.trim() !== "");
  const picked: string[] = [];

  while (parts.length > 0) {
    // A name may have commas of its own ("Cost, EUR"), so the longest run of parts that is one wins.
    const length = parts.findLastIndex((_, at) => byKey.has(keyOf(parts.slice(0, at + 1)))) + 1;
    const name = byKey.get(keyOf(parts.slice(0, length)));
    if (name === undefined) {
      const unknown = quote(parts[0]?.trim() ?? "");
      throw new UserError(
        "invalid",
        `${option}: there is no criterion ${unknown}. The criteria are: ${listOf(criteria, 50)}.`,
      );
    }
    if (picked.includes(name)) throw new UserError("invalid", `${option}: ${quote(name)} is listed twice.`);
    picked.push(name);
    parts.splice(0, length);
  }
  return picked;
}
