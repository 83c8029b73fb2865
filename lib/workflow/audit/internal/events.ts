import { decisionEvents, ratingEvents, roundEvents } from "./decision-events";
import type { AuditEvent } from "./event";
import { panelEvents } from "./panel-events";
import { criterionEvents, layoutEvents, projectEvents } from "./set-up-events";

/** The subjects by which the trail can be filtered. */
export const TOPICS = {
  project: { title: "Project", events: projectEvents },
  layouts: { title: "Layouts and measures", events: layoutEvents },
  criteria: { title: "Criteria", events: criterionEvents },
  panel: { title: "People and links", events: panelEvents },
  rounds: { title: "Rounds", events: roundEvents },
  ratings: { title: "Ratings", events: ratingEvents },
  decision: { title: "Ranking and approval", events: decisionEvents },
};

export const EVENTS = {
  ...projectEvents,
  ...layoutEvents,
  ...criterionEvents,
  ...panelEvents,
  ...roundEvents,
  ...ratingEvents,
  ...decisionEvents,
};

export type Action = keyof typeof EVENTS;
export type PayloadOf<A extends Action> = Parameters<(typeof EVENTS)[A]["sentence"]>[0] & object;
export type SealedOf<A extends Action> = NonNullable<Parameters<(typeof EVENTS)[A]["sentence"]>[1]>;

/** A trail must stay readable even where an entry is damaged, or of a kind that this release doesn't know. */
export function describe(
  action: string,
  payload: string,
  isRevealed: (round: unknown) => boolean,
  sealed: string | null,
) {
  try {
    const { sentence, details } = EVENTS[action as Action] as AuditEvent<unknown, unknown>;
    const fields = JSON.parse(payload) as { round?: unknown };
    const opened: unknown = sealed !== null && isRevealed(fields.round) ? JSON.parse(sealed) : undefined;
    return { sentence: sentence(fields, opened), details: details?.(fields, opened) ?? [] };
  } catch {
    return { sentence: `made an entry that can't be read (${action})`, details: [] };
  }
}
