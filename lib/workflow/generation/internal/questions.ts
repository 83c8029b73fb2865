import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { canonicalJson } from "@/lib/common/hash";
import { roundOff } from "@/lib/common/numbers";
import { MOST_CRITERIA_IN_PAIRS } from "@/lib/decision/priority-questions";
import { buildTable, isConstant, valueRange } from "@/lib/decision/table";
import { pairwiseMatrix, reviewMatrix } from "@/lib/decision/trade-offs/matrix";
import { nextTradeOff, type SettledTrade, suggestAmounts } from "@/lib/decision/trade-offs/questions";
import { tradesByRange } from "@/lib/decision/weights/trade-offs";
import { pairsOf } from "@/lib/layout/generators/charts";
import type { Transaction } from "@/lib/platform/database/client";
import { METHODS } from "@/lib/record/generators/names";
import type { RunInput, RunResult } from "@/lib/record/generators/run";
import type { SetUps } from "@/lib/record/generators/set-ups";
import {
  type Questionnaire,
  QUESTIONNAIRE,
  type RatioForm,
  type TradeAnswer,
  type TradeSubject,
} from "@/lib/record/questionnaire";
import { gatherInputs, usualChoices } from "../../analyses";
import { plantOf, requireRankable } from "../../contents";
import type { Reading } from "../../core/access";
import type { Change } from "../../core/change";
import { inProject } from "../../core/use-case";
import { setUpsOf } from "./set-ups";

/** The questions weigh either a generator's objectives or the ranking's criteria. */
export const inQuestionnaire = inProject.extend({ about: z.enum(["layouts", "criteria"]) });
export type About = z.output<typeof inQuestionnaire>["about"];

async function storedQuestionnaire(tx: Transaction, projectId: string, about: About) {
  const row = await tx.questionnaire.findUnique({ where: { projectId_about: { projectId, about } } });
  return row && QUESTIONNAIRE.read(row.document);
}

export async function storeQuestionnaire(
  { tx, project }: Change,
  about: About,
  questionnaire: Questionnaire,
) {
  const key = { projectId: project.id, about };
  const document = canonicalJson(QUESTIONNAIRE.stamp(questionnaire));
  await tx.questionnaire.upsert({
    where: { projectId_about: key },
    create: { ...key, document },
    update: { document },
  });
}

export async function beginQuestionnaire(
  change: Change,
  about: About,
  { subjects, layout }: Pick<Questionnaire, "subjects" | "layout">,
): Promise<Questionnaire> {
  const answers = pairsOf(subjects.length).map(() => []);
  const questionnaire = { subjects, answers, layout };
  await storeQuestionnaire(change, about, questionnaire);
  change.record("trade-offs.begun", {
    about,
    stakes: subjects.map(({ name, basis, loss, firstGain }) => ({ name, basis, loss, firstGain })),
  });
  return questionnaire;
}

export async function addAnswer(
  change: Change,
  about: About,
  questionnaire: Questionnaire,
  { pair, worse, better, loss, gain }: Record<"pair" | "worse" | "better" | "loss" | "gain", number>,
  answer: TradeAnswer,
): Promise<Questionnaire> {
  const { subjects, answers } = questionnaire;
  const answered = { ...questionnaire, answers: answers.with(pair, [...answers[pair]!, answer]) };
  await storeQuestionnaire(change, about, answered);
  const names = { worse: subjects[worse]!.name, better: subjects[better]!.name };
  change.record("trade-off.answered", { about, ...names, loss, gain, answer });
  return answered;
}

/** Starts the trade-off questions afresh, about the layout that is best at equal weights. */
export async function beginFromBasis(
  change: Change,
  { problem, begins }: RunInput,
  { figures, grid, plan }: RunResult["layouts"][number],
): Promise<void> {
  if (problem.method !== METHODS["trade-offs"] || !begins) return;
  const subjects = problem.objectives.map(({ name, chart }, at): TradeSubject => {
    const basis = figures[at]!.value;
    // No offer may take a sum of costs below zero.
    const hasFloor = basis > 0 && chart.every((row) => row.every((cell) => (cell ?? 0) >= 0));
    return {
      ...suggestAmounts(name, basis),
      ...(hasFloor && { mostGain: basis }),
      key: begins.keys[at]!,
      direction: "cost",
      basis,
    };
  });
  const layout = { grid, document: plan.document, problemHash: begins.problemHash };
  await beginQuestionnaire(change, "layouts", { subjects, layout });
}

type InProject = Pick<Reading, "tx" | "project">;

/** A changed cell keeps the answers: they price a unit of each objective, not one layout. */
export function objectiveKeys({ objectives }: SetUps["trade-offs"]): string[] {
  return objectives.map(({ name, chart, timesFlow }) =>
    JSON.stringify([name, typeof chart === "string" ? chart : timesFlow]),
  );
}

/** Null if none were begun, or if the objectives have changed since. */
export async function layoutQuestions(tx: Transaction, projectId: string, setUp: SetUps["trade-offs"]) {
  const stored = await storedQuestionnaire(tx, projectId, "layouts");
  if (stored?.subjects.map(({ key }) => key).join() !== objectiveKeys(setUp).join() || !stored) return null;
  return { questionnaire: stored, ...progressOfQuestions(stored, { form: setUp.form }) };
}

export type Questions = NonNullable<Awaited<ReturnType<typeof layoutQuestions>>>;

/** Under the criteria's present names, and by their present ranges. */
export async function criteriaQuestions(reading: InProject) {
  const criteria = await criteriaToWeigh(reading);
  const stored = await storedQuestionnaire(reading.tx, reading.project.id, "criteria");
  const present = stored?.subjects.flatMap(({ key }) =>
    criteria.filter((criterion) => criterion.key === key),
  );
  if (stored?.subjects.length !== criteria.length || present?.length !== criteria.length)
    return { criteria, questions: null };
  const questionnaire = {
    ...stored,
    subjects: stored.subjects.map((subject, at) => ({ ...subject, name: present[at]!.name })),
  };
  const ranges = present.map(({ range }) => range);
  return { criteria, questions: { questionnaire, ...progressOfQuestions(questionnaire, { ranges }) } };
}

export async function currentQuestions(reading: InProject, about: About): Promise<Questions | null> {
  const { tx, project } = reading;
  if (about === "criteria") return (await criteriaQuestions(reading)).questions;
  const setUps = await setUpsOf(tx, project.id, await plantOf(tx, project.id));
  return layoutQuestions(tx, project.id, setUps["trade-offs"]);
}

/** `answered` is how many answers the caller's page showed: a second device, or a double click, may be behind. */
export async function questionsAsSeen(
  reading: InProject,
  about: About,
  answered: number,
): Promise<Questions> {
  const questions = await currentQuestions(reading, about);
  if (questions?.answered !== answered)
    throw new UserError("conflict", "The questions have moved on since this page was shown. Look again.");
  return questions;
}

/** Without what only the server needs. */
export function questionsView({ questionnaire: { subjects }, pairs, ...progress }: Questions) {
  return {
    ...progress,
    pairs: pairs.length,
    subjects: subjects.map(({ key, mostGain, ...subject }) => subject),
  };
}

export type QuestionsView = ReturnType<typeof questionsView>;

interface Weighing {
  form?: RatioForm;
  /** With these, the weights are for each subject's whole range, and not for a unit. */
  ranges?: number[];
}

/** The next question, the pairs that are settled, and once all are, what the answers come to. */
export function progressOfQuestions({ subjects, answers }: Questionnaire, weighing: Weighing = {}) {
  const pairs = pairsOf(subjects.length).map(([worse, better]) => ({ worse, better }));
  const each = pairs.map((places, pair) => {
    const { question, asked, settled } = nextTradeOff(
      [subjects[places.worse]!, subjects[places.better]!],
      answers[pair]!,
    );
    return {
      question: question && { ...question, ...places, pair, asked },
      trade: settled[0] && { ...settled[0], ...places, pair },
    };
  });
  const question = each.find((pair) => pair.question)?.question ?? null;
  const settled = each.flatMap(({ trade }) => trade ?? []);
  return {
    pairs,
    answered: answers.flat().length,
    question,
    settled,
    review: question ? null : review(subjects.length, settled, weighing),
  };
}

function review(size: number, settled: SettledTrade[], { form, ranges }: Weighing) {
  const matrix = pairwiseMatrix(size, ranges ? tradesByRange(settled, ranges) : settled, form);
  const reviewed = reviewMatrix(matrix);
  const misfits = settled.map(({ worse, better }) =>
    Math.abs(Math.log(matrix[worse]![better]! / reviewed.revised[worse]![better]!)),
  );
  return {
    ...reviewed,
    matrix,
    /** The pair that the repair changed most. */
    misfit: misfits.indexOf(Math.max(...misfits)),
  };
}

/** The criteria on which the layouts differ, with a layout in the middle of each range as the basis. */
export async function criteriaToWeigh(reading: Pick<Reading, "tx" | "project">) {
  const { tx, project } = reading;
  await requireRankable(reading);
  const { inputs, criteria } = await gatherInputs(reading, (await usualChoices(tx, project.id)).leftOut);
  const columns = buildTable(inputs).columns.filter((column) => !isConstant(column));
  if (columns.length < 2)
    throw new UserError("conflict", "A trade-off needs two criteria on which the layouts differ.");
  if (columns.length > MOST_CRITERIA_IN_PAIRS)
    throw new UserError(
      "conflict",
      `Over ${MOST_CRITERIA_IN_PAIRS} criteria make too many pairs to ask about.`,
    );

  return columns.map((column): TradeSubject & { range: number; rated: boolean } => {
    const { name, direction } = column;
    const { best, worst } = valueRange(column);
    const range = Math.abs(best - worst);
    const step = 10 ** Math.floor(Math.log10(range / 10));
    const amount = Number((range / 5).toPrecision(1));
    const basis = roundOff(Math.round((best + worst) / 2 / step) * step);
    const rated = column.triangles !== undefined;
    return {
      key: `${criteria.find((criterion) => criterion.name === name)?.id} ${direction}`,
      name,
      direction,
      basis,
      loss: amount,
      firstGain: amount,
      // No offer may go past the end of the scale.
      ...(rated && { mostGain: roundOff(direction === "benefit" ? 1 - basis : basis) }),
      range,
      rated,
    };
  });
}
