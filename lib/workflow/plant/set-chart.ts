import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { CLOSENESS } from "@/lib/record/plant";
import { plantOf } from "../contents";
import { changeProject } from "../core/change";
import { defineUseCase, inProject } from "../core/use-case";
import { writeChart } from "./internal/write-charts";

const pair = z.object({ from: z.string(), to: z.string() });
const amount = z
  .number()
  .min(0, "A flow or a unit cost can't be negative.")
  .max(1e15, "That number is too large.");

const input = inProject.extend({
  table: z.discriminatedUnion("chart", [
    z.object({ chart: z.enum(["flows", "unitCosts"]), pairs: z.array(pair.extend({ value: amount })) }),
    z.object({
      chart: z.literal("relationships"),
      pairs: z.array(pair.extend({ value: z.enum(CLOSENESS) })),
    }),
  ]),
});

export const setChart = defineUseCase(input, (caller, { projectId, table }) =>
  changeProject(caller, projectId, "lead", async (change) => {
    if (table.chart === "flows" && (await plantOf(change.tx, projectId)).routings.length > 0)
      throw new UserError(
        "conflict",
        "The flows follow from the routings. Change those, or remove them first.",
      );
    await writeChart(change, table, null);
  }),
);
