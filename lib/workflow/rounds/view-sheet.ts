import { z } from "zod";
import { sha256 } from "@/lib/platform/hash";
import { readConsistently, requireSeat } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { withDrawings } from "../layouts/internal/floor-plans";
import { ownAnswer } from "./internal/answers";
import { roundFrom } from "./internal/round";

/** All that a designer's page shows: the latest round they sit in, and their own answers. */
export const viewSheet = defineUseCase(z.object({}), (caller) =>
  readConsistently(async (tx) => {
    const seat = await requireSeat(tx, caller);
    const project = await tx.project.findUniqueOrThrow({
      where: { id: seat.projectId },
      select: { name: true },
    });
    const about = {
      seatId: seat.id,
      designer: seat.name,
      project: project.name,
      now: Date.now(),
      /** Set on a lead's own seat, to lead them back. */
      ownProjectId: seat.accountId ? seat.projectId : null,
    };
    const sheet = await tx.sheet.findFirst({
      where: { memberId: seat.id },
      include: { round: true, ratings: true },
      orderBy: { round: { number: "desc" } },
    });
    if (!sheet) return { ...about, round: null };

    const { id, number, closedAt, brief } = roundFrom(sheet.round);
    // An order of their own, the same on every device, so that no layout gains by always coming first.
    const place = (layout: { id: string }) => sha256(sheet.id + layout.id);
    const layouts = await withDrawings(tx, seat.projectId, brief.layouts);
    return {
      ...about,
      round: {
        id,
        number,
        open: closedAt === null,
        submitted: sheet.submittedAt !== null,
        terms: brief.scale.terms.map(({ name, short }) => ({ name, short })),
        criteria: brief.criteria,
        departments: brief.departments,
        priorities: brief.priorities,
        layouts: layouts
          .map(({ id, name, drawing, pictureHash, measures }) => ({
            id,
            name,
            drawing,
            measures,
            picture: pictureHash && `/api/seats/${seat.id}/pictures/${pictureHash}`,
          }))
          .sort((a, b) => place(a).localeCompare(place(b))),
        answers: sheet.ratings.map(ownAnswer),
      },
    };
  }),
);
