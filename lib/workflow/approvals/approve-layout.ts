import { z } from "zod";
import { passwordMatches } from "@/lib/platform/auth/password";
import { db } from "@/lib/platform/database/client";
import { Problem } from "@/lib/problem";
import { requireRole } from "../internal/access";
import { changeProject } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { id, inProject, optionalProse } from "../internal/fields";
import { signRequest } from "./internal/sign-request";

const input = inProject.extend({
  requestId: id,
  password: z.string().min(1, "Enter your password to sign."),
  comment: optionalProse,
});

/** A session is not enough to sign: it may be an unlocked screen. */
export const approveLayout = defineUseCase(
  input,
  async (caller, { projectId, requestId, password, comment }) => {
    const { account } = await requireRole(db(), caller, projectId, "manager");
    if (!(await passwordMatches(password, account.passwordHash))) {
      throw new Problem("invalid", "That is not your password. Nothing was signed.", "password");
    }
    await changeProject(caller, projectId, "manager", (change) =>
      signRequest(change, requestId, "approved", comment),
    );
  },
);
