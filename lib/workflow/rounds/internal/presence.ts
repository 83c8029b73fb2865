/** A tab reports every 20 seconds, and a browser may slow a hidden tab's timers to one a minute. */
const PRESENCE_MS = 75_000;

export function presentSince(): Date {
  return new Date(Date.now() - PRESENCE_MS);
}
