import { nameKey } from "@/lib/formats/names";
import { readRatings } from "@/lib/formats/read-ratings";
import type { Source } from "@/lib/formats/source";
import type { Transaction } from "@/lib/platform/database/client";
import { Problem } from "@/lib/problem";
import type { Change } from "../../internal/change";
import { checked, found } from "../../internal/define-use-case";
import { fileRecord } from "../../internal/file-record";
import { byName } from "../../internal/unique-name";
import { addMember } from "../../panel/internal/add-member";
import { answer } from "./answers";
import { enterSheet, requireNoOwnRatings } from "./enter-sheet";
import type { Round } from "./round";

/** Reads a file of ratings, and finds each designer's seat by name or by address. */
export async function readRatingsFile(tx: Transaction, round: Round, source: Source) {
  const { scale, layouts, criteria } = round.brief;
  const { ratings, designers, warnings } = readRatings(source, {
    scale,
    layouts: layouts.map(({ name }) => name),
    criteria: criteria.map(({ name }) => name),
  });
  const [layoutNamed, criterionNamed] = [byName(layouts), byName(criteria)];
  const seats = await tx.member.findMany({
    where: { projectId: round.projectId, role: "designer", removedAt: null },
  });

  const sheets = [];
  const matched = new Set<string>();
  for (const name of designers) {
    const [seat, twin] = seats.filter((seat) =>
      [seat.name, seat.email].some((known) => known && nameKey(known) === nameKey(name)),
    );
    if (twin) {
      throw new Problem(
        "invalid",
        `Two designers are called ${name}. Put their email addresses in the file instead.`,
      );
    }
    if (seat) {
      if (matched.has(seat.id))
        throw new Problem("invalid", `The file has ${seat.name} both by name and by address.`);
      matched.add(seat.id);
      await requireNoOwnRatings(tx, round, seat);
    }
    const answers = ratings
      .filter(({ designer }) => designer === name)
      .map(({ layout, criterion, term, comment }) =>
        checked(answer, {
          layoutId: found(layoutNamed(layout)).id,
          criterionId: found(criterionNamed(criterion)).id,
          term,
          skipped: term === null,
          comment,
        }),
      );
    sheets.push({ name, seat, answers });
  }
  return { sheets, warnings, file: fileRecord(source) };
}

/** A designer whom the panel doesn't have gets a seat, with no link. */
export async function saveRatingsFile(
  change: Change,
  round: Round,
  { sheets, file }: Awaited<ReturnType<typeof readRatingsFile>>,
): Promise<void> {
  for (const { name, seat, answers } of sheets) {
    const designer = seat ?? (await addMember(change, { name, email: null, role: "designer" }));
    await enterSheet(change, round, designer, answers, file);
  }
}
