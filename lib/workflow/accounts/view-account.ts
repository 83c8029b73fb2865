import { z } from "zod";
import { db } from "@/lib/platform/database/client";
import { findAccount } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";

/** Who is signed in, if anyone; and whether anyone could be. */
export const viewAccount = defineUseCase(z.object({}), async (caller) => {
  const account = await findAccount(db(), caller);
  return {
    account: account && { name: account.name, email: account.email },
    isSetUp: account !== null || (await db().account.findFirst()) !== null,
  };
});
