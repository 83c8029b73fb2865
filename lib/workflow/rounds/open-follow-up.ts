import { z } from "zod";
import { Problem } from "@/lib/problem";
import { changeProject } from "../internal/change";
import { defineUseCase, found, notFound } from "../internal/define-use-case";
import { id, inProject } from "../internal/fields";
import { storeRound } from "./internal/begin-round";
import { latestRound, ratedCells } from "./internal/round";
import { callToRate, schedule, setSchedule } from "./internal/schedule";
import { cellKey, standingSheets } from "./internal/tally";
import { talliedRounds } from "./internal/tallied-rounds";

const input = inProject.extend({
  cells: z
    .array(z.object({ subjectId: id, criterionId: id }))
    .min(1, "Choose at least one cell to ask about again."),
  ...schedule.shape,
});

/**
 * Asks again about some cells of the latest round. It keeps that round's layouts, scale, anonymity and
 * weights, since its answers are pooled with those that carry over.
 */
export const openFollowUp = defineUseCase(input, (caller, { projectId, cells, ...when }) =>
  changeProject(caller, projectId, "lead", async (change) => {
    const { number, brief, anonymous, closedAt } = found(await latestRound(change.tx, projectId));
    const wanted = new Set(cells.map(cellKey));
    const asked = ratedCells({ ...brief, followUp: null }).filter((cell) => wanted.has(cellKey(cell)));
    if (asked.length < wanted.size) throw notFound();
    if (!closedAt) throw new Problem("conflict", `Round ${number} is still open.`);

    const earlier = standingSheets(await talliedRounds(change.tx, projectId), number);
    if (earlier.length === 0)
      throw new Problem("conflict", `Round ${number} has no ratings to follow up. Open a new round instead.`);
    const followUp = { round: number, cells: asked };
    const weightOf = (seatId: string) => earlier.find(({ id }) => id === seatId)?.weight ?? 1;
    const round = await storeRound(change, { ...brief, followUp }, anonymous, ({ id }) => weightOf(id));
    await setSchedule(change, round, when);
    await callToRate(change, round, { isReminder: false });
    return { roundId: round.id };
  }),
);
