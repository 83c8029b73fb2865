import type { Server } from "socket.io";

export const rooms = {
  /** A project's leads and managers. */
  project: (projectId: string) => `project:${projectId}`,
  /** A project's designers. */
  panel: (projectId: string) => `panel:${projectId}`,
  member: (memberId: string) => `member:${memberId}`,
  session: (sessionId: string) => `session:${sessionId}`,
};

// Next's bundle and the server's each hold a copy of this module, so they meet on globalThis.
const shared = globalThis as { layoutJurySockets?: Server };

export function carryNewsWith(io: Server | undefined): void {
  shared.layoutJurySockets = io;
}

/**
 * Says "changed" and nothing more. Listeners fetch what they may see, so news can't leak a rating,
 * and it does no harm when it comes twice or out of order.
 */
export function announce(room: string, except: string[] = []): void {
  shared.layoutJurySockets?.to(room).except(except).emit("changed");
}

/** Closes a room's sockets, on every instance. Those who still have a right to listen connect again. */
export function dismiss(room: string): void {
  shared.layoutJurySockets?.in(room).disconnectSockets(true);
}

const PAUSE_MS = 200;
/** Postgres passes on 8,000 bytes at a time, and the adapter takes a slower way for more. */
const ROOMS_AT_ONCE = 80;

/**
 * For news that may come hundreds of times a second. The first goes at once, and then one message after each
 * pause serves all the rooms that have had any. A crowd takes several messages, and earns as many pauses.
 * `sender` is a socket that needs no news of its own change.
 */
function coalesced(event: string): (room: string, sender?: string) => void {
  const senders = new Map<string, string | undefined>();
  let pause: NodeJS.Timeout | undefined;

  function flush(): void {
    const due = [...senders];
    senders.clear();
    const messages = Math.ceil(due.length / ROOMS_AT_ONCE);
    pause = messages > 0 ? setTimeout(flush, messages * PAUSE_MS).unref() : undefined;
    while (due.length > 0) {
      const part = due.splice(0, ROOMS_AT_ONCE);
      shared.layoutJurySockets
        ?.to(part.map(([room]) => room))
        .except(part.flatMap(([, sender]) => sender ?? []))
        .emit(event);
    }
  }

  return (room, sender) => {
    // Two senders in one room must each hear of the other.
    senders.set(room, senders.has(room) && senders.get(room) !== sender ? undefined : sender);
    pause ??= setTimeout(flush).unref();
  };
}

/** Says "changed", as `announce` does. */
export const announceSoon = coalesced("changed");

/** Says "progress": only the counts of a round have moved, so a page needn't be fetched again whole. */
export const announceProgress = coalesced("progress");
