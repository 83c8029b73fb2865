import { useState, useTransition } from "react";
import type { Failure, Outcome } from "@/lib/problem";

const UNREACHABLE: Failure = {
  ok: false,
  code: "fault",
  message: "The server did not answer. Check your connection and try again; if it goes on, reload the page.",
};

/** Runs a server action, and keeps whether it is under way and why it last failed. */
export function useAction() {
  const [pending, startTransition] = useTransition();
  const [failure, setFailure] = useState<Failure | null>(null);

  function run<Value>(action: () => Promise<Outcome<Value>>, onDone?: (value: Value) => void) {
    if (pending) return;
    setFailure(null);
    startTransition(async () => {
      const outcome = await action().catch(() => UNREACHABLE);
      // In a transition, so that it shows together with the page that the action sent back.
      startTransition(() => (outcome.ok ? onDone?.(outcome.value) : setFailure(outcome)));
    });
  }

  return { run, pending, failure };
}
