import { refresh } from "next/cache";
import type { Outcome } from "@/lib/common/errors";
import { attempt } from "@/lib/platform/attempt";
import { credentialOf } from "@/lib/platform/auth/caller";
import { limitInBatches } from "@/lib/platform/rate-limit-in-batches";
import type { UseCase } from "@/lib/workflow/core/use-case";
import { awaitJob } from "@/lib/workflow/jobs/await-job";
import { currentCaller, holderOf } from "./caller";

/** A use case as a server action that only reads. The use case checks the input and the caller. */
export function query<Input, Output>(useCase: UseCase<Input, Output>) {
  return async (input: Input): Promise<Outcome<Output>> => {
    const caller = await currentCaller();
    return attempt(() => {
      limitInBatches("action", credentialOf(caller));
      return useCase(caller, input);
    });
  };
}

/** A use case as a server action whose answer also carries the page as it now stands. */
export function command<Input, Output>(useCase: UseCase<Input, Output>) {
  return async (input: Input): Promise<Outcome<Output>> => {
    const outcome = await query(useCase)(input);
    if (outcome.ok) refresh();
    return outcome;
  };
}

/** A command that starts a job, whose answer waits a moment so that the page has the job's first result. */
export function jobCommand<Input extends { projectId: string }>(useCase: UseCase<Input, { jobId: string }>) {
  return async (input: Input): Promise<Outcome<{ jobId: string }>> => {
    const outcome = await command(useCase)(input);
    // The job is under way whatever becomes of this.
    if (outcome.ok) await query(awaitJob)({ projectId: input.projectId, ...outcome.value });
    return outcome;
  };
}

/** A use case as a server action whose caller is whoever holds a link. */
export function byLink<Input, Output>(useCase: UseCase<Input, Output>) {
  return async (token: string, input: Input) => attempt(() => useCase(holderOf(token), input));
}
