"use client";

import { useEffect } from "react";
import { connectSocket } from "../connect-socket";
import { progressNews } from "./progress-news";
import { useRefresh } from "./use-refresh";

const PAUSE_MS = 250;
const POLL_MS = 5000;
/** Presence runs out without anyone announcing it, and news can get lost. */
const HEARTBEAT_MS = 30_000;

/** Fetches the page again whenever the project changes. */
export function LiveRefresh({ projectId }: { projectId: string }) {
  const refresh = useRefresh(PAUSE_MS);

  useEffect(() => {
    const { socket, close } = connectSocket({ projectId }, refresh);
    socket.on("progress", progressNews.tell);
    const poll = setInterval(() => socket.connected || document.hidden || refresh(), POLL_MS);
    const heartbeat = setInterval(() => document.hidden || refresh(), HEARTBEAT_MS);
    return () => {
      close();
      clearInterval(poll);
      clearInterval(heartbeat);
    };
  }, [projectId, refresh]);

  return null;
}
