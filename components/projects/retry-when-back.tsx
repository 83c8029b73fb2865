"use client";

import { useEffect } from "react";
import { whenReachable } from "./when-reachable";

const FIRST_PAUSE_MS = 1000;
const CALM_MS = 60_000;

// Outside the component, since each failure mounts it afresh.
let failures = { count: 0, lastAt: 0 };

/** On an error page: tries again once the server is back, and ever less often if that doesn't help. */
export function RetryWhenBack({ error, retry }: { error: Error; retry: () => void }) {
  useEffect(() => {
    const pause = FIRST_PAUSE_MS * 2 ** failures.count;
    const isCalm = Date.now() - failures.lastAt > pause + CALM_MS;
    failures = { count: isCalm ? 1 : failures.count + 1, lastAt: Date.now() };
    return whenReachable(retry, isCalm ? FIRST_PAUSE_MS : pause);
  }, [error, retry]);
  return null;
}
