import { useEffect, useLayoutEffect, useState } from "react";
import { browserStorage, deviceStore } from "./device-store";
import { takeOver } from "./first-answer";
import { connectSeat } from "./seat-connection";
import { type SheetState, SheetSync } from "./sheet-sync";
import type { SheetView } from "./types";

export interface LiveSheet extends SheetState {
  sync: SheetSync;
  /** False on the server and until the device has been read: the page shows, but takes only a first answer. */
  isLive: boolean;
  /** That first answer was given. */
  answeredEarly: boolean;
}

export function useSheet(initial: SheetView): LiveSheet {
  const [sheet, setSheet] = useState<LiveSheet>(() => {
    const sync = new SheetSync(initial, deviceStore(initial.seatId, null), () => new Promise(() => {}));
    return { ...sync.state, sync, isLive: false, answeredEarly: false };
  });
  const { seatId } = initial;

  // As a layout effect, it leaves no moment in which neither the page's own script nor React would take a tap.
  useLayoutEffect(() => {
    const answeredEarly = takeOver();
    const connection = connectSeat(
      initial.seatId,
      () => void sync.refresh(),
      (status) => sync.compare(status),
    );
    const sync = new SheetSync(initial, deviceStore(initial.seatId, browserStorage()), connection.send);
    const unsubscribe = sync.subscribe(() => setSheet({ ...sync.state, sync, isLive: true, answeredEarly }));
    const listening = new AbortController();
    addEventListener("storage", () => sync.readDevice(), listening);
    addEventListener("beforeunload", (event) => sync.state.durable || event.preventDefault(), listening);
    sync.readDevice();
    void sync.refresh();
    return () => {
      listening.abort();
      unsubscribe();
      sync.stop();
      connection.close();
    };
  }, [initial]);

  const { id, open, submitted, layouts = [] } = sheet.view.round ?? {};
  const pictures = layouts.flatMap(({ picture }) => picture ?? []).join(" ");
  const lockedOut = Boolean(sheet.lockedOut);
  useEffect(() => {
    (lockedOut
      ? dropOfflineCopy(seatId)
      : keepOfflineCopy(seatId, pictures.split(" ").filter(Boolean))
    ).catch(() => {
      // Offline already, or the browser keeps nothing: the page works on without a copy.
    });
  }, [seatId, lockedOut, id, open, submitted, pictures]);

  return sheet;
}

/**
 * Keeps this page and its scripts, so that a reload without a connection still shows it; public/offline.js
 * serves them. Browsers allow that only on HTTPS and localhost. Elsewhere answers are safe all the same.
 */
async function keepOfflineCopy(seatId: string, pictures: string[]): Promise<void> {
  if (!("serviceWorker" in navigator)) return;
  // oxlint-disable-next-line layout-jury/works-over-http -- the line above checks for it
  await navigator.serviceWorker.register("/offline.js", { scope: "/rate/" });
  const loaded = document.querySelectorAll<HTMLScriptElement | HTMLLinkElement>("script[src], link[href]");
  const urls = [...loaded].map((element) => ("src" in element ? element.src : element.href));
  const wanted = new Set([location.href, ...urls.filter((url) => url.includes("/_next/static/"))]);

  const cache = await caches.open(cacheName(seatId));
  await cache.addAll([...wanted]);
  // Pictures are large and never change, so each is fetched once.
  for (const picture of pictures) {
    wanted.add(new URL(picture, location.href).href);
    if (!(await cache.match(picture, { ignoreVary: true }))) await cache.add(picture);
  }
  for (const request of await cache.keys()) if (!wanted.has(request.url)) await cache.delete(request);
}

export async function dropOfflineCopy(seatId: string): Promise<void> {
  if ("caches" in window) await caches.delete(cacheName(seatId));
}

const cacheName = (seatId: string) => `layout-jury.${seatId}`;
