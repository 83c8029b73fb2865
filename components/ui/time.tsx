"use client";

import { useHydrated } from "./use-hydrated";

/** In the reader's time zone, which only their browser knows. */
export function Time({ at, seconds = false, zone = false }: { at: Date; seconds?: boolean; zone?: boolean }) {
  const iso = at.toISOString();
  const text = useHydrated()
    ? at.toLocaleString("en-GB", {
        day: "numeric",
        month: "short",
        year: "numeric",
        hour: "2-digit",
        minute: "2-digit",
        second: seconds ? "2-digit" : undefined,
        timeZoneName: zone ? "short" : undefined,
      })
    : `${iso.slice(0, 16).replace("T", " ")} UTC`;
  return (
    <time dateTime={iso} title={iso}>
      {text}
    </time>
  );
}
