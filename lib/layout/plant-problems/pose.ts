import { Lack } from "./lack";
import { poseGoals } from "./pose-goals";
import { poseKeepApart } from "./pose-keep-apart";
import { poseRealAreas } from "./pose-real-areas";
import { poseTradeOffs } from "./pose-trade-offs";
import type { Facts, Posed } from "./posed";
import type { Purpose } from "./purposes";

const POSERS: Record<Purpose, (facts: Facts) => Posed> = {
  goals: poseGoals,
  "trade-offs": poseTradeOffs,
  "keep-apart": poseKeepApart,
  "real-areas": poseRealAreas,
};

/** A project's plant as a generator's problem. Throws a Lack if something is missing. */
export function pose(purpose: Purpose, facts: Facts): Posed {
  if (facts.plant.departments.length < 2) throw new Lack("It needs two departments or more.", "plant");
  return POSERS[purpose](facts);
}

/** The problem, or else what is missing. */
export function tryToPose(purpose: Purpose, facts: Facts) {
  try {
    return { posed: pose(purpose, facts), lack: null };
  } catch (error) {
    if (!(error instanceof Lack)) throw error;
    return { posed: null, lack: { message: error.message, where: error.where } };
  }
}
