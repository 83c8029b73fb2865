import { useEffect, useState, useSyncExternalStore, useTransition } from "react";
import { type Failure, failureOf, type Outcome, UserError } from "@/lib/common/errors";

const UNREACHABLE: Failure = {
  ok: false,
  code: "fault",
  message: "The server did not answer. Check your connection and try again; if it goes on, reload the page.",
};

/** An action may throw a UserError of its own, on finding a field wrong before anything is sent. */
async function outcomeOf<Value>(action: () => Promise<Outcome<Value>>): Promise<Outcome<Value>> {
  try {
    return await action();
  } catch (error) {
    return error instanceof UserError ? failureOf(error) : UNREACHABLE;
  }
}

let underWay = 0;
const watchers = new Set<() => void>();

function countAction(by: number): void {
  underWay += by;
  watchers.forEach((watcher) => watcher());
}

function watch(watcher: () => void) {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

/** Whether any action on the page is still to show its result. */
export const useAnyAction = () =>
  useSyncExternalStore(
    watch,
    () => underWay > 0,
    () => false,
  );

/**
 * Runs a server action, and keeps whether it is under way and why it last failed. A failure is about what was sent,
 * so it goes once `draft`, the state that holds the person's edits, is another.
 */
export function useAction(draft?: unknown) {
  const [pending, startTransition] = useTransition();
  const [failure, setFailure] = useState<Failure | null>(null);
  const [lastDraft, setLastDraft] = useState(draft);
  if (draft !== lastDraft) {
    setLastDraft(draft);
    setFailure(null);
  }

  useEffect(() => {
    if (!pending) return;
    countAction(1);
    return () => countAction(-1);
  }, [pending]);

  function run<Value>(action: () => Promise<Outcome<Value>>, onDone?: (value: Value) => void) {
    if (pending) return;
    setFailure(null);
    startTransition(async () => {
      const outcome = await outcomeOf(action);
      // In a transition, so that it shows together with the page that the action sent back.
      startTransition(() => (outcome.ok ? onDone?.(outcome.value) : setFailure(outcome)));
    });
  }

  return { run, pending, failure, dismiss: () => setFailure(null) };
}
