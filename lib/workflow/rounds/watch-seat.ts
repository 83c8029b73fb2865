import { z } from "zod";
import { db } from "@/lib/platform/database/client";
import { rooms } from "@/lib/platform/sockets/news";
import { requireSeat } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";

/** The rooms that a designer's socket joins. Nothing that another designer does is announced in them. */
export const watchSeat = defineUseCase(z.object({}), async (caller) => {
  const seat = await requireSeat(db(), caller);
  return [rooms.panel(seat.projectId), rooms.member(seat.id)];
});
