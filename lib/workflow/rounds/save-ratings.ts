import { z } from "zod";
import { tokenHashOf } from "@/lib/platform/auth/caller";
import { inGroups } from "@/lib/platform/database/in-groups";
import { id } from "@/lib/record/fields";
import { defineUseCase } from "../core/use-case";
import { givenAnswer } from "./internal/answers";
import { commitGroup } from "./internal/saving/commit-group";
import { refuseSeat } from "./internal/seat-query";

/** Far past any clock, and far enough below 2^53 that a later answer can always be stamped higher. */
const HIGHEST_STAMP = 2 ** 50;

/** In answers. Larger groups save no more time, and keep the first in them waiting longer. */
const MOST_IN_A_GROUP = 250;

const input = z.object({
  roundId: id,
  answers: z.array(givenAnswer.extend({ stamp: z.int().positive().max(HIGHEST_STAMP) })).max(100),
  socketId: z.string().max(40).optional(),
});

const save = inGroups({ most: MOST_IN_A_GROUP, sizeOf: ({ answers }) => answers.length || 1 }, commitGroup);

/**
 * For each cell the highest stamp wins, so repeats and late arrivals are harmless. It answers, after the
 * commit, with what each cell now holds. That includes a closed round: the sender can then tell a
 * rating that was counted, but whose acknowledgement got lost, from one that came too late.
 */
export const saveRatings = defineUseCase(
  input,
  async (caller, { roundId, answers, socketId }) =>
    (await save(roundId, { tokenHash: tokenHashOf(caller), answers, socketId })) ?? refuseSeat(caller),
);
