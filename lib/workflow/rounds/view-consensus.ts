import { z } from "zod";
import { readProject } from "../internal/access";
import { defineUseCase, found } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { type Consensus, consensusOf } from "./internal/consensus";
import { roundInForce } from "./internal/round";
import { talliedRounds } from "./internal/tallied-rounds";
import { standingComments, standingSheets } from "./internal/tally";

const input = inProject.extend({ round: z.int32().optional().catch(undefined) });

/** The ratings that stand after a closed round, by default the latest. Null until one has closed. */
export const viewConsensus = defineUseCase(input, (caller, { projectId, round: wanted }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx }) => {
    const closed = await talliedRounds(tx, projectId);
    const all = closed.map((round) => ({
      ...round,
      consensus: consensusOf(
        round.brief,
        standingSheets(closed, round.number),
        standingComments(closed, round.number),
      ),
    }));
    const round = wanted === undefined ? all.at(-1) : found(all.find(({ number }) => number === wanted));
    if (!round) return null;

    const { number, anonymous, brief, tally, consensus } = round;
    return {
      round: number,
      rounds: closed.map(({ number }) => number),
      anonymous,
      /** Whether rankings use it. */
      inForce: number === (await roundInForce(tx, projectId))?.number,
      followUp: brief.followUp,
      terms: brief.scale.terms.map(({ name, short, triangle }) => ({ name, short, triangle })),
      submitted: tally.submitted,
      absent: tally.absent,
      ...consensus,
      trend: all.map(({ number, consensus }) => ({
        round: number,
        agreement: consensus.criteria.map(meanAgreement),
      })),
    };
  }),
);

function meanAgreement({ id, cells }: Consensus["criteria"][number]) {
  const values = cells.flatMap(({ agreement }) => agreement ?? []);
  return {
    criterionId: id,
    mean: values.length > 0 ? values.reduce((sum, value) => sum + value) / values.length : null,
  };
}
