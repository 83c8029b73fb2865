import { useRouter } from "next/navigation";
import { useCallback, useEffect, useState, useTransition } from "react";
import { whenReachable } from "./when-reachable";

/** Returns a function that has the page fetched again after a pause: one fetch at a time, however often it is called. */
export function useRefresh(pauseMs: number): () => void {
  const router = useRouter();
  const [stale, setStale] = useState(false);
  const [refreshing, startTransition] = useTransition();

  useEffect(() => {
    if (!stale || refreshing) return;
    // A refresh that fails makes Next reload the page, which would lose what is typed in it.
    return whenReachable(() => {
      setStale(false);
      startTransition(() => router.refresh());
    }, pauseMs);
  }, [stale, refreshing, router, pauseMs]);

  return useCallback(() => setStale(true), []);
}
