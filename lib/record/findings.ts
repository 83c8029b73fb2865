import { z } from "zod";
import { NEWER_RELEASE } from "@/lib/common/errors";
import { question } from "./decision-inputs";
import { flag, known, number, text } from "./fields";
import { caption, heading, modelName, note, refusal, yardstick } from "./notes";
import { triangle } from "./scale";

// Every object is strict: a field that was dropped in reading would escape the recomputation.
const strictRows = <Shape extends z.ZodRawShape>(shape: Shape) => z.array(z.strictObject(shape));

const [names, numbers] = [z.array(text), z.array(number)];

/** Which method made a part. Only lib/decision knows how many there are. */
const version = z.int();

/** In place of a note, version 1 of the analysis holds the sentence that was signed. */
const noteOrText = z.union([note, text]);

/** Text is a layout's or a criterion's name, or in version 1 of the analysis any heading. */
const label = z.union([text, heading]);

/** An intermediate table, for showing how a result came about. */
const working = z.strictObject({
  caption: z.union([caption, z.strictObject({ title: text, explanation: text })]),
  columns: z.array(label),
  rows: strictRows({ label, values: z.array(z.union([number, triangle])) }),
});
export type Working = z.output<typeof working>;

const placing = z.strictObject({ layout: text, score: number, rank: number });
export type Placing = z.output<typeof placing>;

export const rankingResult = z.strictObject({
  model: modelName,
  methodVersion: version,
  /** The criteria that took part, in the order of importance. Empty for a model that has no weights. */
  weights: strictRows({ criterion: text, weight: number }),
  /** Best first. `shares` follows `weights` and adds up to the score, in models whose score is a sum. */
  ranking: z.array(placing.extend({ shares: numbers.optional() })).min(1),
  /** The layouts that VIKOR can't tell from its first, that one included. */
  compromise: names.optional(),
  notices: z.array(noteOrText),
  workings: z.array(working),
});
export type RankingResult = z.output<typeof rankingResult>;

const modelComparison = z.strictObject({
  version,
  /** Every model that was run, the main one first. */
  models: z.array(
    z.union([
      z.strictObject({ model: modelName, result: rankingResult }),
      z.strictObject({ model: modelName, methodVersion: version, refusal: z.union([refusal, text]) }),
    ]),
  ),
  /** Spearman's, for each pair of models that gave a result; null where one ties every layout. */
  correlations: strictRows({ a: modelName, b: modelName, value: number.nullable() }),
  agreement: noteOrText,
  dominated: strictRows({ layout: text, by: text }),
});
export type ModelComparison = z.output<typeof modelComparison>;

const robustness = z.strictObject({
  version,
  /** With the analysis's seed, all that the draws follow from. The limit bounds the verifier's work. */
  drawsAsked: z.int().min(1).max(1_000_000),
  /** Those that counted: a large problem gets fewer, and a model may refuse some. */
  draws: number,
  /** What differed from draw to draw. If nothing could, there is one draw, and it proves nothing. */
  varied: z.strictObject({ ratings: flag, weights: flag }),
  /** In the order of the ranking. `shares[n]` is the share of draws in which the layout took rank n + 1. */
  acceptability: strictRows({ layout: text, shares: numbers }),
  /** `winners` is empty where nothing can be ranked without them. */
  withoutDesigner: strictRows({ designer: text, winners: names }),
  withoutLayout: strictRows({ layout: text, winners: names }),
  /** False where the problem is so large that those two lists hold only some. */
  allLeftOut: flag,
  /** With weights that sum to 1, and the others keeping their proportions. Empty for a model without weights. */
  weightRanges: strictRows({
    criterion: text,
    weight: number,
    from: number,
    to: number,
    below: text.nullable(),
    above: text.nullable(),
  }),
  /** For the first `layouts` of the ranking: `shares[i][j]` is the share of draws in which i ranked above j. */
  duels: z.strictObject({ layouts: names, shares: z.array(numbers) }),
  /** What was cut short because the problem is large, if anything. */
  notices: z.array(noteOrText),
});
export type Robustness = z.output<typeof robustness>;

const settlement = z.strictObject({
  version,
  seed: z.int(),
  /** The recommended one first. One that is passed over for its marks comes last, and has no chance. */
  layouts: strictRows({ layout: text, chance: number, expectedLoss: number }).min(1),
  /** The likeliest other, or the likeliest of those that are practically equal. */
  rival: text.nullable(),
  /** What choosing the first loses at most, in nine cases of ten. */
  stake: number,
  yardstick: yardstick.nullable(),
  next: z.discriminatedUnion("step", [
    z.strictObject({ step: z.literal("choose"), lead: z.enum(["clear", "likely", "equal"]) }),
    z.strictObject({ step: z.literal("answer"), question }),
    z.strictObject({ step: z.literal("invite"), designers: number, layouts: names, criteria: names }),
  ]),
});
export type Settlement = z.output<typeof settlement>;

/** A settlement is never too close, and only a settlement is one of the last three. */
export const level = known(["clear", "likely", "too-close", "equal", "answer", "invite"]);

const verdict = z.strictObject({ version, level, headline: noteOrText, reasons: z.array(noteOrText) });
export type Verdict = z.output<typeof verdict>;

/** The ranking by one measured cost alone. Without a criterion it is empty. */
const baseline = z.strictObject({ version, criterion: text.nullable(), ranking: z.array(placing) });
export type Baseline = z.output<typeof baseline>;

/** What an analysis works out, in parts that each have a version of their own. */
export const findings = z.strictObject({
  result: rankingResult,
  comparison: modelComparison,
  robustness,
  /** Only where the main model gives chances. */
  settlement: settlement.optional(),
  verdict,
  baseline,
});
export type Findings = z.output<typeof findings>;

// The upgrades keep whatever is stored, so that the verifier sees it.

const first = version.default(1);

const resultFromVersion1 = z.looseObject({
  workings: z.array(
    z
      .looseObject({ title: text, explanation: text })
      .transform(({ title, explanation, ...table }) => ({ caption: { title, explanation }, ...table })),
  ),
});

/** Version 1 of the analysis gave versions to the models alone, ran all nine, and always asked for 10,000 draws. */
export const findingsFromVersion1 = z.looseObject({
  result: resultFromVersion1,
  comparison: z
    .looseObject({
      version: first,
      models: z
        .array(
          z
            .looseObject({ result: resultFromVersion1.optional() })
            .transform((entry) => (entry.result ? entry : { methodVersion: 1, ...entry })),
        )
        .length(9, `Version 1 compares nine models. ${NEWER_RELEASE}`),
      sentence: text,
    })
    .transform(({ sentence, ...rest }) => ({ agreement: sentence, ...rest })),
  robustness: z.looseObject({ version: first, drawsAsked: z.literal(10_000).default(10_000) }),
  verdict: z.looseObject({ version: first }),
  baseline: z
    .looseObject({})
    .nullable()
    .transform((stored) => ({ version: 1, ...(stored ?? { criterion: null, ranking: [] }) })),
});
