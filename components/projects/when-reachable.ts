const RETRY_MS = 1500;

/** Calls `then` as soon as the server and its database answer. Returns a way to stop waiting. */
export function whenReachable(then: () => void, pauseMs: number): () => void {
  let waiting = true;
  let timer = setTimeout(() => void ask(), pauseMs);

  async function ask() {
    const response = await fetch("/api/health", { signal: AbortSignal.timeout(15_000) }).catch(() => null);
    if (!waiting) return;
    if (response?.ok) then();
    else timer = setTimeout(() => void ask(), RETRY_MS);
  }

  return () => {
    waiting = false;
    clearTimeout(timer);
  };
}
