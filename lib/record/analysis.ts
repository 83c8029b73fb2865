import { z } from "zod";
import { canonicalJson } from "@/lib/common/hash";
import { businessCase } from "./business-case";
import {
  decisionInputs,
  decisionTable,
  analysisSettings,
  countRatings,
  eachRating,
  packRatings,
} from "./decision-inputs";
import { figure, flag, id, legend, named, number, rowsOf, text } from "./fields";
import { findings, findingsFromVersion1, level, rankingResult } from "./findings";
import { defineFormat, type DocumentOf } from "./format";
import { plant } from "./plant";

/** An analysis as it is stored and hashed: enough to compute it again with nothing else at hand. */
export const ANALYSIS = defineFormat(
  "The analysis",
  z.strictObject({
    /** As stored, whatever upgrades followed: only version 1 may hold sentences in place of notes. */
    version: z.int().optional(),
    projectId: id,
    number,
    /** They name each designer by seat id, since two designers may share a name. */
    inputs: decisionInputs,
    /** The inputs pooled. It is stored, so that a later method can't change what a signed analysis shows. */
    table: decisionTable,
    settings: analysisSettings,
    seed: z.int(),
    panel: z
      .object({
        round: z.int(),
        anonymous: flag,
        /** Set where the round asked again about some cells of an earlier one. */
        followUp: z.object({ round: z.int() }).nullable(),
        /** Whose ratings count, those carried over from earlier rounds included. */
        designers: z.array(named.extend({ weight: number, enteredByLead: flag })),
        leftOut: z.array(named.extend({ reason: text })),
        submitted: z.array(text),
        absent: z.array(text),
      })
      .nullable(),
    criteria: z.array(named),
    layouts: z.array(named.extend(figure.shape)),
    departments: legend,
    /** Without its routings, whose flows it has. Version 1 lacks these three. */
    plant: plant.optional(),
    isHallDescribed: flag.optional(),
    /** Null where no layout is marked as today's. */
    businessCase: businessCase.nullable().optional(),
    ...findings.shape,
  }),
  [findingsFromVersion1],
);
export type AnalysisDocument = DocumentOf<typeof ANALYSIS>;

/** Up to here the ratings stand as a list that anyone can read. At 200,000 that would take 20 MB. */
const MOST_LISTED = 5000;

export function writeAnalysis(document: AnalysisDocument): string {
  const { inputs } = document;
  const all = eachRating(inputs.ratings);
  const ratings = countRatings(inputs.ratings) <= MOST_LISTED ? [...all] : packRatings(all);
  return canonicalJson(ANALYSIS.stamp({ ...document, inputs: { ...inputs, ratings } }));
}

/** Whose ratings the lead leaves out, by seat id. */
const leftOut = rowsOf({ designer: text, reason: text });
export type LeftOut = z.output<typeof leftOut>;

/** What a list shows of an analysis, and what the next one starts from. */
export const ANALYSIS_SUMMARY = defineFormat(
  "The summary of the analysis",
  z.object({
    settings: analysisSettings,
    leftOut,
    criteria: z.array(named),
    first: z.array(text),
    level,
  }),
);
export type AnalysisSummary = DocumentOf<typeof ANALYSIS_SUMMARY>;

export const ANALYSIS_JOB = defineFormat(
  "The ranking's job",
  z.object({ settings: analysisSettings, leftOut, seed: z.int() }),
);

export const ANALYSIS_PREVIEW = defineFormat(
  "The ranking so far",
  rankingResult
    .pick({ model: true, weights: true, ranking: true })
    .extend({ marks: rowsOf({ layout: text, words: text }) })
    .strip(),
);

export const ANALYSIS_JOB_RESULT = defineFormat(
  "The result of the ranking's job",
  z.object({ analysisId: id }),
);
