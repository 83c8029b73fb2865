import { z } from "zod";
import { SESSION_SECONDS } from "@/lib/platform/auth/caller";
import { passwordMatches } from "@/lib/platform/auth/password";
import { db } from "@/lib/platform/database/client";
import { Problem } from "@/lib/problem";
import { defineUseCase } from "../internal/define-use-case";
import { email } from "../internal/fields";

export const signIn = defineUseCase(
  z.object({ email, password: z.string() }),
  async (_, { email, password }) => {
    const account = await db().account.findUnique({ where: { email } });
    if (!(await passwordMatches(password, account?.passwordHash)) || !account) {
      throw new Problem("invalid", "That address and password don't match an account.");
    }
    await db().session.deleteMany({ where: { accountId: account.id, expiresAt: { lt: new Date() } } });
    const session = await db().session.create({
      data: { accountId: account.id, expiresAt: new Date(Date.now() + SESSION_SECONDS * 1000) },
    });
    return { sessionId: session.id };
  },
);
