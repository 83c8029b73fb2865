"use client";

import { useHydrated } from "./use-hydrated";

/** In the reader's time zone, which only their browser knows. */
export function Time({ at, seconds = false }: { at: Date; seconds?: boolean }) {
  const iso = at.toISOString();
  const text = useHydrated()
    ? at.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: seconds ? "medium" : "short" })
    : `${iso.slice(0, 16).replace("T", " ")} UTC`;
  return (
    <time dateTime={iso} title={iso}>
      {text}
    </time>
  );
}
