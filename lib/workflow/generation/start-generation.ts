import { randomInt } from "node:crypto";
import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { GENERATOR_NAMES } from "@/lib/record/generators/names";
import type { Plant } from "@/lib/record/plant";
import { changeProject } from "../core/change";
import { defineUseCase, inProject } from "../core/use-case";
import { basisRun, generatorInputsOf, nextRun } from "./internal/generator-inputs";
import { MOST_LANES, startRun } from "./internal/runs";

const SECONDS = "Search for 0.1 to 600 seconds.";
const SEED = "The seed must be a whole number from 0 to 2,147,483,647.";
const STEPS = `The steps must be up to ${MOST_LANES} whole numbers, joined by +.`;

const input = inProject.extend({
  generator: z.enum(GENERATOR_NAMES),
  seconds: z.number(SECONDS).min(0.1, SECONDS).max(600, SECONDS).optional(),
  seed: z.int32(SEED).min(0, SEED).optional(),
  /** Of each lane of an earlier run. With its seed, they repeat it. */
  steps: z.array(z.int(STEPS).min(0, STEPS)).min(1, STEPS).max(MOST_LANES, STEPS).optional(),
  /** Finds a new layout to ask trade-off questions about, even if some are answered. */
  newBasis: z.boolean().default(false),
  /** Asks Real areas for the best layout at each cost of moving. */
  isLadder: z.boolean().default(false),
});

/** A larger hall takes longer to settle, and the lead can always stop it. */
const secondsFor = ({ hall, departments }: Plant) =>
  Math.min(30, Math.max(hall.aisles.length > 0 ? 10 : 5, departments.length - 15));

export const startGeneration = defineUseCase(
  input,
  (caller, { projectId, generator, seconds, seed, steps, newBasis, isLadder }) =>
    changeProject(caller, projectId, "lead", async (change) => {
      if (steps && seed === undefined)
        throw new UserError("invalid", "To repeat a run, give its seed with its steps.", "seed");
      const inputs = { ...(await generatorInputsOf(change.tx, projectId)), isLadder };
      const usual = generator === "real-areas" ? secondsFor(inputs.plant) : 5;
      return startRun(change, {
        ...(newBasis && generator === "trade-offs" ? basisRun(inputs) : nextRun(generator, inputs)),
        seed: seed ?? randomInt(1_000_000),
        effort: steps ? { steps } : { seconds: seconds ?? usual },
      });
    }),
);
