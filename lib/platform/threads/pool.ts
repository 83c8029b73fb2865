import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { MessageChannel } from "node:worker_threads";
import { Piscina } from "piscina";
import { type ErrorCode, type Outcome, UserError } from "@/lib/common/errors";
import type { ReportProgress } from "@/lib/common/progress";
import { readThreadMemory } from "../config";
import { log } from "../log";
import type { ThreadTask } from "./serve";
import { inLine, inTurn } from "./turns";

/**
 * Someone waits for quick work with a form open, so it never queues behind a job. Nor does a job queue behind a
 * search, which takes every core for as long as it is told to. So each has a line of its own. They share the threads,
 * since one that has run before has its code loaded and compiled.
 */
const LINES = ["quick", "long", "search"] as const;

type Pool = Piscina<ThreadTask, Outcome<unknown>>;

const QUICK_LIMIT_MS = 90_000;

/**
 * A third of this can pass to the old generation at once. Node lets a thread at its limit grow by 16 MB while it is
 * being ended, and beyond that the whole server would die.
 */
const YOUNG_MB = 12;

// Next's bundle and the server's each hold a copy of this module, so they meet on globalThis.
const shared = globalThis as { layoutJuryThreads?: { filename: string; pool?: Pool } };

export function findThreadsAt(filename: string): void {
  shared.layoutJuryThreads = { filename };
}

export async function stopThreads(): Promise<void> {
  const threads = shared.layoutJuryThreads;
  if (!threads?.pool) return;
  const { pool } = threads;
  threads.pool = undefined;
  await pool.destroy();
}

/** How many threads one piece of work may keep busy. They yield to the server, so even a small machine gives two. */
export function spareCores(): number {
  return Math.max(2, availableParallelism() - 1);
}

function thePool(): Pool {
  const threads = shared.layoutJuryThreads;
  if (!threads) throw new Error("The threads' program has not been named");
  if (!threads.pool) {
    // V8 would put these flags, where Node was given them, before a thread's own limits. The server's heap is sized already.
    setFlagsFromString("--max-old-space-size=0 --min-semi-space-size=0 --max-semi-space-size=0");
    threads.pool = new Piscina({
      filename: threads.filename,
      minThreads: 0,
      maxThreads: LINES.length * spareCores(),
      idleTimeout: 60_000,
      niceIncrement: 5,
      resourceLimits: { maxOldGenerationSizeMb: readThreadMemory(), maxYoungGenerationSizeMb: YOUNG_MB },
    });
    threads.pool.on("error", (err) => log.warn({ err }, "An idle thread failed"));
  }
  return threads.pool;
}

export interface JobControl {
  /** Ends the thread, wherever it is. */
  signal: AbortSignal;
  report: ReportProgress;
  isSearch?: boolean;
}

/** Bytes, a `Source`, or options around one. */
function holdsFile(input: unknown): boolean {
  if (input instanceof Uint8Array) return true;
  if (typeof input !== "object" || input === null) return false;
  return "bytes" in input ? holdsFile(input.bytes) : "source" in input && holdsFile(input.source);
}

/** Runs named work off the event loop. With `control` it is a job's, and may take as long as it needs. */
export async function runInThread(name: string, input: unknown, control?: JobControl): Promise<unknown> {
  const { port1, port2: port } = new MessageChannel();
  if (control) port1.on("message", control.report);
  const signal = control?.signal ?? AbortSignal.timeout(QUICK_LIMIT_MS);
  const line: (typeof LINES)[number] = control ? (control.isSearch ? "search" : "long") : "quick";
  const pool = thePool();
  const run = () =>
    inLine(
      line,
      spareCores(),
      () => pool.run({ name, input, port }, { signal, transferList: [port] }),
      signal,
    );
  try {
    // However many files one person sends, a thread is left for everyone else.
    const outcome = await (holdsFile(input) ? inTurn(line, spareCores() - 1, run) : run());
    if (!outcome.ok) throw new UserError(outcome.code as ErrorCode, outcome.message, outcome.field);
    return outcome.value;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY") {
      throw new UserError(
        "conflict",
        `That needed more than the ${readThreadMemory()} MB of memory that this server allows, and was stopped. Try a smaller part of it, or ask your administrator to raise THREAD_MEMORY_MB.`,
      );
    }
    if (control || !signal.aborted) throw error;
    throw new UserError(
      "invalid",
      `That took over ${QUICK_LIMIT_MS / 1000} seconds and was stopped. Try a smaller part of it.`,
    );
  } finally {
    port1.close();
  }
}
