/**
 * Keeps this page and its scripts, so that a reload without a connection still shows it; public/offline.js
 * serves them. Browsers allow that only on HTTPS and localhost. Elsewhere answers are safe all the same.
 */
export async function keepOfflineCopy(seatId: string, pictures: string[]): Promise<void> {
  if (!("serviceWorker" in navigator)) return;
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
