import type { z } from "zod";
import type { Answer } from "../../../rounds/internal/answers";
import { cellKey } from "../../../rounds/internal/tally";
import { sealedRating, sealedSheet } from "./acts";
import type { ComparedSheet } from "./compare-sheets";
import type { Inquiry } from "./inquiry";

interface Seat {
  name: string;
  submitted: boolean;
  ratings: Map<string, Answer>;
}

/** The sheets that stood submitted when a named round closed, going by the trail alone. */
export function replayRound({ acts, read }: Inquiry, round: number): ComparedSheet[] {
  const seats = new Map<string, Seat>();
  function seatOf(id: string, name: string): Seat {
    const seat = seats.get(id) ?? { name, submitted: false, ratings: new Map<string, Answer>() };
    seats.set(id, seat);
    return seat;
  }
  function apply({ ratings }: Seat, { to, ...cell }: z.output<typeof sealedRating>): void {
    if (to) ratings.set(cellKey(cell), { ...cell, ...to });
    else ratings.delete(cellKey(cell));
  }

  for (const { action, payload, sealed, number, actorId, actorName } of acts) {
    // A bundle holds no ratings of an open round, so none outlives an import.
    if (action === "project.imported") seats.clear();
    if (!("round" in payload) || payload.round !== round || action === "round.opened") continue;
    if (action === "round.closed") break;

    const what = `The sealed part of entry ${number}`;
    if (action === "sheet.entered") {
      const seat = seatOf(payload.memberId, payload.designer);
      if (sealed) read(sealedSheet, sealed, what)?.changes.forEach((change) => apply(seat, change));
      seat.submitted = true;
    } else if (action === "rating.saved") {
      const change = sealed && read(sealedRating, sealed, what);
      if (change) apply(seatOf(actorId ?? "", actorName), change);
    } else {
      seatOf(actorId ?? "", actorName).submitted = action === "sheet.submitted";
    }
  }
  return [...seats].flatMap(([id, { name, submitted, ratings }]) =>
    submitted ? { id, name, ratings: [...ratings.values()] } : [],
  );
}
