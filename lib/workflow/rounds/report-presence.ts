import { z } from "zod";
import { db } from "@/lib/platform/database/client";
import { announce, rooms } from "@/lib/platform/sockets/news";
import { requireSeat } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { presentSince } from "./internal/presence";

const input = z.object({ tab: z.string().regex(/^[\w-]{1,40}$/), here: z.boolean() });

/** Kept in Postgres, so that every instance sees it. It changes nothing in the project, so it isn't audited. */
export const reportPresence = defineUseCase(input, async (caller, { tab, here }) => {
  const { id: memberId, projectId } = await requireSeat(db(), caller);
  await db().presence.deleteMany({ where: { memberId, seenAt: { lt: presentSince() } } });
  if (here) {
    const seenAt = new Date();
    const { count } = await db().presence.updateMany({ where: { memberId, tab }, data: { seenAt } });
    if (count > 0) return;
    await db().presence.createMany({ data: { memberId, tab, seenAt }, skipDuplicates: true });
  } else {
    await db().presence.deleteMany({ where: { memberId, tab } });
  }
  announce(rooms.project(projectId));
});
