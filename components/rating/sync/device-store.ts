import { keyOf, type OwnAnswer, type Unsent } from "./types";

interface Kept {
  roundId: string;
  answers: OwnAnswer[];
}

/**
 * What a seat keeps in the browser. Each unsent answer has a key of its own, so tabs never write over
 * each other's. Where storage is refused or full, memory stands in until the page is closed.
 */
export function deviceStore(seatId: string, storage: Storage | null) {
  const prefix = `layout-jury.v1.${seatId}.`;
  const memory = new Map<string, string>();

  function write(name: string, value: unknown) {
    const text = JSON.stringify(value);
    try {
      if (!storage) throw new Error("No storage");
      storage.setItem(prefix + name, text);
      memory.delete(name);
    } catch {
      memory.set(name, text);
    }
  }

  function read<Value>(name: string): Value | null {
    try {
      return JSON.parse(memory.get(name) ?? storage?.getItem(prefix + name) ?? "null") as Value | null;
    } catch {
      return null;
    }
  }

  function names(): string[] {
    const keys = Array.from({ length: storage?.length ?? 0 }, (_, index) => storage?.key(index) ?? "");
    const stored = keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
    return [...new Set([...stored, ...memory.keys()])];
  }

  const nameOf = (answer: Unsent) => `unsent.${answer.roundId}.${keyOf(answer)}`;

  return {
    /** False when closing the page would lose an answer. */
    isDurable: () => ![...memory.keys()].some((name) => name.startsWith("unsent.")),

    /** Oldest first. */
    unsent: () =>
      names()
        .flatMap((name) => (name.startsWith("unsent.") ? (read<Unsent>(name) ?? []) : []))
        .sort((a, b) => a.stamp - b.stamp),

    queue: (answer: Unsent) => write(nameOf(answer), answer),

    /** Leaves a newer answer to the same cell, which another tab may have queued meanwhile. */
    forget(answer: Unsent) {
      const name = nameOf(answer);
      if ((read<Unsent>(name)?.stamp ?? 0) > answer.stamp) return;
      memory.delete(name);
      storage?.removeItem(prefix + name);
    },

    /** The acknowledged answers, for other tabs and for a reload while offline. */
    saved: () => read<Kept>("saved"),
    keepSaved: (kept: Kept) => write("saved", kept),

    /** The server's clock minus this device's. */
    clockOffset: () => read<number>("clock") ?? 0,
    keepClockOffset: (offset: number) => write("clock", offset),
  };
}

export type DeviceStore = ReturnType<typeof deviceStore>;

/** Even looking at `localStorage` throws where site data is blocked. */
export function browserStorage(): Storage | null {
  try {
    return window.localStorage;
  } catch {
    return null;
  }
}
