import type { MessagePort } from "node:worker_threads";
import { failureOf, type Outcome, UserError } from "@/lib/common/errors";
import type { ReportProgress } from "@/lib/common/progress";

/** Plain data in and out: it is copied between threads. */
type Work = Record<string, (input: never, report: ReportProgress) => unknown>;

export interface ThreadTask {
  name: string;
  input: unknown;
  /** Where its progress goes. */
  port: MessagePort;
}

const REPORT_EVERY_MS = 200;

/** A thread's side. A UserError would lose its class on the way, so it goes back as data. */
export async function serve(work: Work, { name, input, port }: ThreadTask): Promise<Outcome<unknown>> {
  let reportedAt = 0;
  const report: ReportProgress = (progress) => {
    if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = Date.now();
    port.postMessage(progress);
  };
  try {
    return { ok: true, value: await work[name]!(input as never, report) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return failureOf(error);
  } finally {
    port.close();
  }
}
