import { z } from "zod";
import { poolCell } from "@/lib/decision/pool-cell";
import { readProject } from "../internal/access";
import { defineUseCase, found } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { cellKey } from "./internal/answers";
import { roundFrom } from "./internal/round";
import { submittedRatings } from "./internal/submitted-ratings";

const input = inProject.extend({ round: z.int32().optional().catch(undefined) });

/** A closed round, by default the latest, pooled cell by cell. Null until one has closed. */
export const viewConsensus = defineUseCase(input, (caller, { projectId, round: wanted }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx }) => {
    const closed = await tx.round.findMany({
      where: { projectId, closedAt: { not: null } },
      orderBy: { number: "asc" },
    });
    const row = wanted === undefined ? closed.at(-1) : found(closed.find(({ number }) => number === wanted));
    if (!row) return null;

    const round = roundFrom(row);
    const { scale, layouts, criteria } = round.brief;
    const { submitted, absent } = await submittedRatings(tx, round);
    const sheets = submitted.map(({ name, weight, ratings }) => ({
      name,
      weight,
      ratings: new Map(ratings.map((rating) => [cellKey(rating), rating])),
    }));

    function cell(subjectId: string, criterionId: string) {
      const given = sheets.flatMap(({ name, weight, ratings }) => {
        const rating = ratings.get(cellKey({ subjectId, criterionId }));
        return rating ? { ...rating, designer: name, weight } : [];
      });
      const answered = given.filter(({ term, skipped }) => term !== null || skipped);
      return {
        ...poolCell(
          answered.map(({ term }) => term),
          scale,
          answered.map(({ weight }) => weight),
        ),
        comments: given
          .filter(({ comment }) => comment.trim())
          .map(({ designer, comment }) => ({ designer, comment })),
      };
    }

    return {
      round: round.number,
      rounds: closed.map(({ number }) => number),
      terms: scale.terms.map(({ name, short }) => ({ name, short })),
      submitted: submitted.map(({ name, weight, enteredByLead }) => ({ name, weight, enteredByLead })),
      absent,
      criteria: criteria.map((criterion) => ({
        ...criterion,
        cells: layouts.map(({ id, name }) => ({ layout: name, ...cell(id, criterion.id) })),
      })),
    };
  }),
);
