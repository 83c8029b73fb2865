/**
 * What a file may leave open. Each is an option on the command line, and a row of buttons in the preview.
 * This file is loaded by the browser too.
 */
export const QUESTIONS = {
  orientation: {
    help: "whether the table is read by its rows, or on its side by its columns",
    answers: { rows: "Read it as it stands", columns: "Turn it on its side" },
  },
  best: {
    help: "which end of a scale of numbers is the best",
    answers: { high: "The highest number is best", low: "1 is best" },
  },
  names: {
    help: "whose names stand first in a table of ratings, where no word says so",
    answers: { designers: "They are designers", criteria: "They are criteria" },
  },
  repeats: {
    help: "whether the flows of a pair that is listed several times add up",
    answers: { add: "Add them up", once: "Count equal ones once" },
  },
} as const;

export type FileQuestion = keyof typeof QUESTIONS;
/** An answer that the question doesn't have counts as none. */
export type Answers = Partial<Record<FileQuestion, string>>;

/** What a person changed in one table. Rows and columns are those of the table as turned. */
export interface TableChoice {
  role?: string;
  turned?: boolean;
  /** By a row's first cell, so that a choice still holds in a file with more rows. See `rowKeys`. */
  rows?: Record<string, string>;
  /** By position, from 0. */
  columns?: Record<string, string>;
}

/** All that a person has said about a file's tables. It overrules any guess. */
export interface Choices {
  answers?: Answers;
  /** By position in the file, from 0. A block among floor plans goes by its lines. */
  tables?: Record<string, TableChoice>;
  /** Roles for the rows and columns that have these labels, in any table. */
  labels?: [label: string, role: string][];
}

/** The answers that their questions have. */
export function fittingAnswers({ answers = {} }: Choices = {}): Answers {
  return Object.fromEntries(
    Object.entries(QUESTIONS).flatMap(([question, { answers: possible }]) => {
      const answer = answers[question as FileQuestion];
      return answer !== undefined && Object.hasOwn(possible, answer) ? [[question, answer]] : [];
    }),
  );
}

/** `flag` starts the options of the file in question: "--", or "--ratings-". */
export function sayWhich(question: FileQuestion, flag: string | undefined): string {
  if (flag === undefined) return "";
  const option = `${question === "orientation" ? flag : "--"}${question}`;
  const ways = Object.keys(QUESTIONS[question].answers).map((answer) => `${option} ${answer}`);
  return ` Say which with ${ways.join(" or ")}.`;
}
