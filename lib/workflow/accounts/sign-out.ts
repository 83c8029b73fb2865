import { z } from "zod";
import { db } from "@/lib/platform/database/client";
import { dismiss, rooms } from "@/lib/platform/sockets/news";
import { defineUseCase } from "../internal/define-use-case";

export const signOut = defineUseCase(z.object({}), async (caller) => {
  if (caller.kind !== "session") return;
  await db().session.deleteMany({ where: { id: caller.sessionId } });
  dismiss(rooms.session(caller.sessionId));
});
