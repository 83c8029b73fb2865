import { mayPass, type Outcome } from "@/lib/common/errors";
import type { SheetCount } from "@/lib/workflow/rounds";
import { readOutcome } from "../read-outcome";

/** Each count takes a little from the ratings that it counts. This still shows each within a second. */
const PAUSE_MS = 650;
const RETRY_MS = 2000;

/** Fetches a round's counts at each `refresh`: one fetch at a time, with a pause, however fast the news comes. */
export function followCounts(
  { projectId, roundId }: { projectId: string; roundId: string },
  show: (counts: SheetCount[]) => void,
) {
  let [stale, running, stopped] = [false, false, false];

  async function fetchCounts(): Promise<Outcome<SheetCount[]>> {
    const response = await fetch(`/api/projects/${projectId}/rounds/${roundId}/progress`, {
      signal: AbortSignal.timeout(15_000),
    });
    return readOutcome(response);
  }

  async function run() {
    running = true;
    while (stale && !stopped) {
      stale = false;
      const outcome = await fetchCounts().catch(() => null);
      if (outcome?.ok && !stopped) show(outcome.value);
      const tryAgain = !outcome || (!outcome.ok && mayPass(outcome));
      stale ||= tryAgain;
      await new Promise((resolve) => setTimeout(resolve, tryAgain ? RETRY_MS : PAUSE_MS));
    }
    running = false;
  }

  return {
    refresh: () => {
      stale = true;
      if (!running) void run();
    },
    stop: () => void (stopped = true),
  };
}
