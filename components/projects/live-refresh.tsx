"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, useTransition } from "react";
import { connectSocket } from "../connect-socket";

const PAUSE_MS = 250;
const POLL_MS = 5000;
/** Presence runs out without anyone announcing it. */
const HEARTBEAT_MS = 30_000;

/** Fetches the page again whenever the project changes: one fetch at a time, however fast the news comes. */
export function LiveRefresh({ projectId }: { projectId: string }) {
  const router = useRouter();
  const [stale, setStale] = useState(false);
  const [refreshing, startTransition] = useTransition();

  useEffect(() => {
    const markStale = () => setStale(true);
    const { socket, close } = connectSocket({ projectId }, markStale);
    // A refresh that fails makes Next reload the page, which would lose what is typed in it.
    const markStaleIfReachable = () =>
      void fetch("/api/health").then(
        ({ ok }) => ok && markStale(),
        () => {},
      );
    const poll = setInterval(() => socket.connected || document.hidden || markStaleIfReachable(), POLL_MS);
    const heartbeat = setInterval(() => document.hidden || markStaleIfReachable(), HEARTBEAT_MS);
    return () => {
      close();
      clearInterval(poll);
      clearInterval(heartbeat);
    };
  }, [projectId]);

  useEffect(() => {
    if (!stale || refreshing) return;
    const timer = setTimeout(() => {
      setStale(false);
      startTransition(() => router.refresh());
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [stale, refreshing, router]);

  return null;
}
