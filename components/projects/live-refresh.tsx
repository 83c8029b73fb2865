"use client";

import { useRouter } from "next/navigation";
import { useCallback, useEffect, useState, useSyncExternalStore, useTransition } from "react";
import { connectSocket } from "../connect-socket";
import { useAnyAction } from "../ui/use-action";
import { whenReachable } from "./when-reachable";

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

const READING_PAUSE_MS = 3000;

/** Each rating is an entry, but a list that moved with each couldn't be read. */
export function FollowRatings() {
  const refresh = useRefresh(READING_PAUSE_MS);
  useEffect(() => progressNews.listen(refresh), [refresh]);
  return null;
}

/** Returns a function that has the page fetched again after a pause: one fetch at a time, however often it is called. */
function useRefresh(pauseMs: number): () => void {
  const router = useRouter();
  const [stale, setStale] = useState(false);
  const [refreshing, startTransition] = useTransition();
  // React would hold back an action's result, or a page that is still coming in, until the refresh is there too.
  const [isActing, isLoaded] = [useAnyAction(), useLoaded()];
  const isBusy = refreshing || isActing || !isLoaded;

  useEffect(() => {
    if (!stale || isBusy) return;
    // A refresh that fails makes Next reload the page, which would lose what is typed in it.
    return whenReachable(() => {
      setStale(false);
      startTransition(() => router.refresh());
    }, pauseMs);
  }, [stale, isBusy, router, pauseMs]);

  return useCallback(() => setStale(true), []);
}

function onLoad(then: () => void) {
  document.addEventListener("readystatechange", then);
  return () => document.removeEventListener("readystatechange", then);
}

const useLoaded = () =>
  useSyncExternalStore(
    onLoad,
    () => document.readyState !== "loading",
    () => false,
  );

const listeners = new Set<() => void>();

/** Passes word of ratings from a project's one socket to the parts of the page that show them. */
export const progressNews = {
  tell: () => listeners.forEach((listener) => listener()),
  listen: (listener: () => void) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
};
