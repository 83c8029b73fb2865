import { AsyncLocalStorage } from "node:async_hooks";

interface Line {
  running: number;
  waiting: Set<() => void>;
}

// Next's bundle and the server's each hold a copy of this module, so they meet on globalThis.
const shared = globalThis as {
  layoutJuryTurns?: { asker: AsyncLocalStorage<{ id?: string }>; lines: Map<string, Line> };
};
const { asker, lines } = (shared.layoutJuryTurns ??= {
  asker: new AsyncLocalStorage<{ id?: string }>(),
  lines: new Map<string, Line>(),
});

/** Runs what one person asked for. Who that is becomes known on the way, through `nameAsker`. */
export const forOneAsker = <Value>(work: () => Value): Value => asker.run({}, work);

export function nameAsker(id: string): void {
  const current = asker.getStore();
  if (current) current.id = id;
}

/** Holds `work` back while its asker has `most` others under way in `queue`. The server's own work never waits. */
export function inTurn<Value>(queue: string, most: number, work: () => Promise<Value>): Promise<Value> {
  const id = asker.getStore()?.id;
  return id === undefined ? work() : inLine(`${queue} ${id}`, most, work);
}

/** Holds `work` back while `most` others of its line are under way. `signal` ends the wait with an error. */
export async function inLine<Value>(
  key: string,
  most: number,
  work: () => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  signal?.throwIfAborted();
  const line = lines.get(key) ?? { running: 0, waiting: new Set() };
  lines.set(key, line);
  if (line.running < most) line.running++;
  else {
    await new Promise<void>((resolve, reject) => {
      line.waiting.add(resolve);
      signal?.addEventListener("abort", () => line.waiting.delete(resolve) && reject(signal.reason as Error));
    });
  }
  try {
    return await work();
  } finally {
    const [next] = line.waiting;
    if (next) {
      line.waiting.delete(next);
      next();
    } else if (--line.running === 0) lines.delete(key);
  }
}
