import { tokenHashOf } from "@/lib/platform/auth/caller";
import { pool } from "@/lib/platform/database/client";
import { rooms } from "@/lib/platform/sockets/news";
import { defineUseCase, noInput } from "../core/use-case";
import { refuseSeat, seatQuery } from "./internal/seat-query";

/** The rooms that a designer's socket joins. Nothing that another designer does is announced in them. */
export const watchSeat = defineUseCase(noInput, async (caller) => {
  const { rows } = await pool().query<{ id: string; projectId: string }>({
    name: "watch-seat",
    text: seatQuery("$1", "$2"),
    values: [tokenHashOf(caller), new Date().toISOString()],
  });
  const seat = rows[0] ?? (await refuseSeat(caller));
  return [rooms.panel(seat.projectId), rooms.member(seat.id)];
});
