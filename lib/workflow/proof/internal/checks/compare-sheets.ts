import { type Answer, questionOf } from "../../../rounds/internal/answers";
import type { Brief } from "../../../rounds/internal/round";
import { cellKey, type TallySheet } from "../../../rounds/internal/tally";
import { pairUp } from "./mismatches";

export type ComparedSheet = Pick<TallySheet, "id" | "name" | "ratings">;

const UNASKED = { title: "a question that the round didn't ask", choices: [] };

const byId = ({ id }: ComparedSheet) => id;

/** Where a named round's tally differs from another account of it, which `source` names. */
export function compareSheets(
  { number, brief }: { number: number; brief: Brief },
  tallied: ComparedSheet[],
  others: ComparedSheet[],
  source: string,
): string[] {
  const sheets = pairUp(tallied, byId, others, byId);
  const place = ({ name }: ComparedSheet) => `Round ${number}, ${name}`;
  return [
    ...sheets.extra.map((sheet) => `${place(sheet)}: the tally has a sheet that ${source} lacks.`),
    ...sheets.missing.map((sheet) => `${place(sheet)}: ${source} has a sheet that the tally lacks.`),
    ...sheets.pairs.flatMap(([sheet, other]) => {
      function differ(cell: Answer, counted?: Answer, given?: Answer): string {
        const { title, choices } = questionOf(brief, cell) ?? UNASKED;
        const [ours, theirs] = [counted, given].map((answer) => answerWords(answer, choices));
        return `${place(sheet)}, ${title}: the tally has ${ours}, but ${source} has ${theirs}.`;
      }
      const { pairs, extra, missing } = pairUp(sheet.ratings, cellKey, other.ratings, cellKey);
      return [
        ...pairs
          .filter(([a, b]) => a.term !== b.term || a.skipped !== b.skipped || a.comment !== b.comment)
          .map(([counted, given]) => differ(counted, counted, given)),
        ...extra.map((counted) => differ(counted, counted)),
        ...missing.map((given) => differ(given, undefined, given)),
      ];
    }),
  ];
}

function answerWords(answer: Answer | undefined, choices: string[]): string {
  if (!answer) return "no rating";
  const { term, skipped, comment } = answer;
  const word = term === null ? (skipped ? "can't judge" : "no term") : (choices[term] ?? `term ${term}`);
  return comment ? `${word} (“${comment}”)` : word;
}
