import { z } from "zod";
import { preferred } from "../decision-inputs";
import {
  confirmedBy,
  direction,
  figure,
  flag,
  hash,
  id,
  named,
  number,
  role,
  rowsOf,
  text,
  whole,
} from "../fields";
import { department } from "../plant";
import { answer, cell } from "../round";
import { term } from "../scale";

const fromTo = <Value extends z.ZodType>(value: Value) => ({ from: value, to: value });
const edit = <Value extends z.ZodType>(value: Value) => z.object(fromTo(value)).optional();
const texts = z.array(text);
const anyValue = z.union([text, number, flag]).nullable();

const keptFile = z.object({ name: text, sha256: text });
export type KeptFile = z.output<typeof keptFile>;
const file = keptFile.nullable();

const measureChanges = rowsOf({
  layoutId: id,
  criterionId: id,
  layout: text,
  criterion: text,
  ...fromTo(number.nullable()),
});
export type MeasureChange = z.output<typeof measureChanges>[number];

/** `word` is the term's name, so that the entry reads by itself. */
const recordedAnswer = answer.omit({ subjectId: true, criterionId: true }).extend({ word: text.nullable() });
/** `question` is "Layout 3 on Flexibility". */
const ratingChange = cell.extend({ question: text, ...fromTo(recordedAnswer.nullable()) });
export type RatingChange = z.output<typeof ratingChange>;

const person = { memberId: id, name: text, role };
const link = { ...person, linkId: id };
const delivery = z.enum(["mailed", "shown", "own"]);
const round = z.int();
const pairOfCriteria = { about: text, worse: text, better: text };
const choice = z.enum(["basis", "offer", "equal"]);
const ofAnalysis = { analysis: z.int(), analysisHash: text };
const ofRequest = { requestId: id, layout: text, ...ofAnalysis };
const signature = {
  ...ofRequest,
  email: text,
  meaning: text,
  comment: text,
  bySubmitter: flag,
  confirmedBy: confirmedBy.optional(),
};

function event<Shape extends z.ZodRawShape>(shape: Shape) {
  return { payload: z.object(shape), changesInputs: false };
}

/** It changes what a ranking follows from, so analyses go out of date and a pending request lapses. */
function inputEvent<Shape extends z.ZodRawShape>(shape: Shape) {
  return { ...event(shape), changesInputs: true };
}

/** Entries are never rewritten, so a released payload may gain optional fields, but keeps those it has. */
export const EVENTS = {
  "project.created": event({
    name: text,
    description: text,
    scale: text,
    /** That of its first analysis. Without it, max-min. */
    model: text.optional(),
  }),
  "project.edited": event({
    changes: z.object({
      name: edit(text),
      description: edit(text),
      allowSelfApproval: edit(flag),
      approvalsNeeded: edit(z.int().nullable()),
    }),
  }),
  "project.reopened": event({ reason: text }),
  /** With the end of the original's chain, which says what it held. */
  "project.copied": event({ from: named, auditCount: whole, auditHead: text }),
  "project.imported": event({ fingerprint: text, bundleHash: text, entries: whole }),

  "layouts.added": inputEvent({ layouts: rowsOf({ ...named.shape, ...figure.shape, origin: text }), file }),
  "layout.revised": inputEvent({
    ...named.shape,
    ...fromTo(figure.extend({ pictureSourceHash: text.nullable() })),
  }),
  "layout.renamed": inputEvent({ id, ...fromTo(text) }),
  "layout.removed": inputEvent({ ...named.shape, measures: measureChanges }),
  "measures.set": inputEvent({ changes: measureChanges, file }),
  "measures.computed": inputEvent({ changes: measureChanges }),
  // Names are how people read a floor plan, so a manager must not sign under changed ones.
  "departments.named": inputEvent({ changes: rowsOf({ code: text, ...fromTo(text) }) }),
  "departments.set": inputEvent({ changes: rowsOf({ code: text, ...fromTo(department.nullable()) }), file }),

  "today.marked": inputEvent(fromTo(named.nullable())),
  /** Goes with a change to the plant's settings or charts, once a layout is marked as today's. */
  "case.outdated": inputEvent({}),
  // The hall decides which layouts can be built. A list's changes are in words.
  "hall.edited": inputEvent({ changes: z.record(text, edit(anyValue)), file }),

  // The settings and the charts reach a ranking only through computed measures, which have entries of their own.
  "plant.edited": event({ changes: z.record(text, edit(anyValue)) }),
  "routings.set": event({
    changes: rowsOf({ name: text, ...fromTo(text.nullable()) }),
    matches: rowsOf({ name: text, ...fromTo(text.nullable()) }),
    file,
  }),
  "chart.set": event({
    chart: z.enum(["flows", "unitCosts", "relationships"]),
    changes: rowsOf({ pair: texts, ...fromTo(anyValue) }),
    file,
  }),

  // A ranking stores the trade-offs that it used, so none of these dates one.
  "generator.set-up": event({ purpose: text, changes: rowsOf({ what: text, ...fromTo(anyValue) }) }),
  "trade-offs.begun": event({
    about: text,
    stakes: rowsOf({ name: text, basis: number, loss: number, firstGain: number }),
  }),
  "trade-off.answered": event({ ...pairOfCriteria, loss: number, gain: number, answer: choice }),
  "trade-off.reopened": event({ ...pairOfCriteria, answers: z.array(choice) }),

  "job.started": event({ jobId: id, kind: text, title: text }),
  "job.stopped": event({ jobId: id, title: text }),
  "job.cancelled": event({ jobId: id, title: text }),

  "criterion.added": inputEvent({
    ...named.shape,
    kind: text,
    direction,
    description: text,
    formula: text.nullish(),
    unit: text.optional(),
    limit: number.nullish(),
  }),
  "criterion.edited": inputEvent({
    ...named.shape,
    changes: z.object({
      name: edit(text),
      description: edit(text),
      direction: edit(direction),
      formula: edit(text.nullable()),
      unit: edit(text),
      limit: edit(number.nullable()),
    }),
  }),
  "criterion.removed": inputEvent({ ...named.shape, measures: measureChanges }),
  "criteria.ordered": inputEvent({ ...fromTo(texts), criterionIds: z.array(id) }),
  // A round keeps the scale it opened with, so these change no ranking.
  "scale.chosen": event(fromTo(text)),
  "scale.defined": event(fromTo(z.array(term))),

  "people.imported": event({ role, file: keptFile }),
  "member.added": event({ ...person, email: text.nullable() }),
  "member.addressed": event({ ...person, email: text.nullable() }),
  "member.joined": event(link),
  "member.removed": event(person),
  "member.reset": event({ ...person, shownTo: text }),
  "member.weighted": event({ ...person, ...fromTo(number) }),
  "link.issued": event({ ...link, delivery, expiresAt: text }),
  "link.mailed": event({ ...link, email: text }),
  "link.started": event({ ...link, delivery }),
  "link.revoked": event({ ...person, linkIds: z.array(id) }),

  "round.opened": inputEvent({
    round,
    roundId: id,
    briefHash: hash,
    layouts: whole,
    criteria: whole,
    showMeasures: flag,
    anonymous: flag,
    followUp: z.object({ round, cells: whole }).nullable(),
    letters: flag.optional(),
    showFlows: flag.optional(),
    showChanges: flag.optional(),
    /** Set where it asks only for what is missing. */
    missing: rowsOf({ name: text, questions: whole }).optional(),
  }),
  "round.closed": inputEvent({
    round,
    submitted: whole,
    designers: whole,
    tallyHash: hash,
    sheets: rowsOf({ id, hash }),
  }),
  "round.scheduled": event({ round, ...fromTo(z.object({ deadline: text.nullable(), reminders: text })) }),
  "round.reminded": event({ round, designers: whole }),
  "sheet.submitted": event({ round }),
  "sheet.reopened": event({ round }),
  "rating.saved": event({ round, anonymous: flag }),
  "sheet.entered": event({ round, memberId: id, designer: text, ratings: whole }),
  "sheet.withdrawn": event({ round, memberId: id, designer: text }),

  // The trail is the only store of these answers. One that is given again replaces the one with its id.
  "question.answered": inputEvent({
    id,
    question: rowsOf({ criterionId: id, a: number, b: number }).length(2),
    cards: z.object({ a: text, b: text }),
    preferred,
  }),
  "question.withdrawn": inputEvent({ id, cards: z.object({ a: text, b: text }) }),
  "analysis.run": event({
    ...ofAnalysis,
    model: text,
    first: texts,
    leftOut: z.array(named.extend({ reason: text })),
  }),
  "approval.requested": event({ ...ofRequest, rank: whole, reason: text, needed: whole, deciders: texts }),
  "approval.given": event({ ...signature, signatures: whole, needed: whole }),
  "approval.returned": event(signature),
  "approval.commented": event({ ...ofRequest, text }),
  "approval.withdrawn": event(ofRequest),
  "approval.lapsed": event(ofRequest),
};

/** What stays out of sight while a round is open. A file is sealed too: a short one could be guessed from its hash. */
export const SEALED = {
  "rating.saved": ratingChange,
  "sheet.entered": z.object({ changes: z.array(ratingChange), file }),
};

export type Action = keyof typeof EVENTS;
export type PayloadOf<A extends Action> = z.output<(typeof EVENTS)[A]["payload"]>;
export type SealedOf<A extends Action> = A extends keyof typeof SEALED ? z.output<(typeof SEALED)[A]> : never;
