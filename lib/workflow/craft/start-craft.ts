import { randomInt } from "node:crypto";
import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { directly } from "@/lib/layout/plant/distances";
import { id } from "@/lib/record/fields";
import { CRAFT_INPUT, CRAFT_MODES } from "@/lib/record/generators/craft-run";
import { DIRECT_DISTANCES } from "@/lib/record/plant";
import { plantOf } from "../contents";
import { changeProject } from "../core/change";
import { defineUseCase, found, inProject } from "../core/use-case";
import { startJob } from "../jobs";

const STARTS = "The number of starts must be a whole number from 1 to 200.";
const BAY = "The bay width must be a whole number of cells, from 1.";

const input = inProject.extend({
  layoutId: id.optional(),
  /** Without a layout to start from, bays are filled in this order. */
  order: z.array(z.string()).optional(),
  bayWidth: z.int(BAY).min(1, BAY).default(4),
  mode: z.enum(CRAFT_MODES).default("two-way"),
  distance: z.enum(DIRECT_DISTANCES).optional(),
  starts: z.int(STARTS).min(1, STARTS).max(200, STARTS).default(1),
  seed: z.int().min(0).optional(),
});

export const startCraft = defineUseCase(
  input,
  (caller, { projectId, layoutId, order, bayWidth, distance, mode, starts, seed }) =>
    changeProject(caller, projectId, "lead", async (change) => {
      const { tx } = change;
      const layout =
        layoutId &&
        found(await tx.layout.findFirst({ where: { id: layoutId, projectId }, include: { plan: true } }));
      const plant = await plantOf(tx, projectId);
      if (!plant.flows.some(({ value }) => value > 0)) {
        throw new UserError("conflict", "CRAFT needs the flows between departments. Enter them under Plant.");
      }
      if (layout && !layout.plan)
        throw new UserError("invalid", `${layout.name} has no floor plan to start from.`, "layoutId");

      const run = CRAFT_INPUT.stamp({
        plant: { ...plant, distance: distance ?? directly(plant.distance) },
        start:
          layout && layout.plan
            ? { document: layout.plan.document }
            : { order: order ?? plant.departments.map(({ code }) => code), bayWidth },
        mode,
        starts,
        seed: seed ?? randomInt(1_000_000),
        from: layout ? layout.name : "bays",
      });
      const number = (await tx.job.count({ where: { projectId, kind: "craft" } })) + 1;
      return startJob(change, "craft", `CRAFT run ${number}`, run);
    }),
);
