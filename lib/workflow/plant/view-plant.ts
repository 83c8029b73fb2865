import { departmentsIn, plantOf } from "../contents";
import { readProject } from "../core/access";
import { defineUseCase, inProject } from "../core/use-case";

export const viewPlant = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx }) => ({
    plant: await plantOf(tx, projectId),
    departments: await departmentsIn(tx, projectId),
    todayId: (await tx.layout.findFirst({ where: { projectId, isToday: true } }))?.id ?? null,
  })),
);
