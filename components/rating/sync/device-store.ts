import { unlessRefused, UserError } from "@/lib/common/errors";
import { cellKey } from "@/lib/decision/rounds";
import { SAVED_ANSWERS, type SavedAnswers, UNSENT_ANSWER, type UnsentAnswer } from "@/lib/record/device";
import { type Format, parseJson } from "@/lib/record/format";

export type CellInRound = Pick<UnsentAnswer, "roundId" | "subjectId" | "criterionId">;

export function deviceKeys(seatId: string) {
  const keyFor = (version: number, name: string) => `layout-jury.v${version}.${seatId}.${name}`;
  return {
    unsentKey: (cell: CellInRound, version = UNSENT_ANSWER.version) =>
      keyFor(version, `unsent.${cell.roundId}.${cellKey(cell)}`),
    savedKey: keyFor(SAVED_ANSWERS.version, "saved"),
    clockKey: keyFor(1, "clock"),
  };
}

/**
 * What a seat keeps in the browser. Each unsent answer has a key of its own, so tabs never write over each other's.
 * A value's version is in its key, so nor does this release write over a later one's, which it leaves unread.
 * Where storage is refused or full, memory stands in until the page is closed.
 */
export function deviceStore(seatId: string, storage: Storage | null) {
  const memory = new Map<string, string>();
  const { unsentKey, savedKey, clockKey } = deviceKeys(seatId);
  const isUnsent = (key: string) => key.includes(`.${seatId}.unsent.`);
  const textAt = (key: string) => memory.get(key) ?? storage?.getItem(key) ?? "";

  function write(key: string, value: unknown) {
    const text = JSON.stringify(value);
    try {
      if (!storage) throw new Error("No storage");
      storage.setItem(key, text);
      memory.delete(key);
    } catch {
      memory.set(key, text);
    }
  }

  function read<Value>(format: Format<Value>, key: string): Value | null {
    const version = Number(/^layout-jury\.v(\d+)\./.exec(key)?.[1]);
    const value = unlessRefused(() => format.parse(Object.assign({ version }, parseJson(textAt(key), key))));
    return value instanceof UserError ? null : value;
  }

  return {
    /** False when closing the page would lose an answer. */
    isDurable: () => ![...memory.keys()].some(isUnsent),

    /** Oldest first. */
    unsent() {
      const stored = Array.from({ length: storage?.length ?? 0 }, (_, index) => storage?.key(index) ?? "");
      return [...new Set([...stored, ...memory.keys()])]
        .flatMap((key) => (isUnsent(key) ? (read(UNSENT_ANSWER, key) ?? []) : []))
        .sort((a, b) => a.stamp - b.stamp);
    },

    queue: (answer: UnsentAnswer) => write(unsentKey(answer), answer),

    /** Leaves a newer answer to the same cell, which another tab may have queued meanwhile. */
    forget(answer: UnsentAnswer) {
      for (let version = 1; version <= UNSENT_ANSWER.version; version++) {
        const key = unsentKey(answer, version);
        if ((read(UNSENT_ANSWER, key)?.stamp ?? Infinity) > answer.stamp) continue;
        memory.delete(key);
        storage?.removeItem(key);
      }
    },

    saved: () => read(SAVED_ANSWERS, savedKey),
    keepSaved: (saved: SavedAnswers) => write(savedKey, saved),
    dropSaved: () => storage?.removeItem(savedKey),

    /** The server's clock minus this device's. */
    clockOffset: () => Number(textAt(clockKey)) || 0,
    keepClockOffset: (offset: number) => write(clockKey, offset),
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
