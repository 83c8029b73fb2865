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

export const newsCarrier = (): Server | undefined => shared.layoutJurySockets;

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
