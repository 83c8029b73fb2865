import { db } from "@/lib/platform/database/client";
import { requireRole } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { inProject, source } from "../internal/fields";
import { inThread } from "../internal/in-thread";

export const previewPeople = defineUseCase(
  inProject.extend({ source }),
  async (caller, { projectId, source }) => {
    await requireRole(db(), caller, projectId, "lead");
    return inThread("readPeopleFile", source);
  },
);
