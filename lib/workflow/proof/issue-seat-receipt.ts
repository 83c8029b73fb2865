import { UserError } from "@/lib/common/errors";
import { readEntry } from "@/lib/record/trail/entry";
import { readConsistently, requireSeat } from "../core/access";
import { defineUseCase, noInput } from "../core/use-case";
import { receiptFile } from "./internal/downloads";

/** For the latest sheet that stands submitted, also one that a lead entered. It holds no rating. */
export const issueSeatReceipt = defineUseCase(noInput, (caller) =>
  readConsistently(async (tx) => {
    const { id, name, projectId } = await requireSeat(tx, caller);
    const sheet = await tx.sheet.findFirst({
      where: { memberId: id, submittedAt: { not: null } },
      select: { round: { select: { number: true } } },
      orderBy: { round: { number: "desc" } },
    });
    const entries = await tx.auditEntry.findMany({
      where: {
        projectId,
        OR: [
          { action: "sheet.submitted", actorId: id },
          { action: "sheet.entered", payload: { contains: `"memberId":"${id}"` } },
        ],
      },
      orderBy: { number: "desc" },
    });
    const round = sheet?.round.number;
    const entry = entries.map(readEntry).find(({ payload }) => "round" in payload && payload.round === round);
    if (!entry) throw new UserError("not-found", "You get a receipt once you have submitted your ratings.");
    const deed = entry.actorId === id ? "submitted their ratings" : `entered the ratings of ${name}`;
    return receiptFile(tx, entry, `${deed} for round ${round}.`);
  }),
);
