import { checkProject, findingsOf } from "./checks/check-project";
import { type ComparedSheet, compareSheets } from "./checks/compare-sheets";
import { openInquiry } from "./checks/inquiry";
import type { ProjectRecord } from "./formats/project-record";

interface Stored {
  record: ProjectRecord;
  /** The submitted sheets of the named, closed rounds. */
  sheets: (ComparedSheet & { roundId: string })[];
  /** Found in the database, where the sealed text that the record lacks can be hashed. */
  chainFlaw: string | null;
}

export function verifyStored({ record, sheets, chainFlaw }: Stored) {
  const inquiry = openInquiry(record);
  if (chainFlaw) inquiry.fail(chainFlaw);
  const { summary, rounds } = checkProject(inquiry);
  for (const round of rounds.filter(({ anonymous }) => !anonymous)) {
    const rows = sheets.filter(({ roundId }) => roundId === round.id);
    compareSheets(round, round.tally.sheets, rows, "the table of ratings").forEach(inquiry.fail);
  }
  return { ...findingsOf(inquiry), ...summary };
}
