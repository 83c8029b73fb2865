import { decisionEvents } from "./decision-events";
import type { AuditEvent, FileRecord } from "./event";
import { generationEvents } from "./generation-events";
import { panelEvents } from "./panel-events";
import { jobEvents, plantEvents } from "./plant-events";
import { ratingEvents, roundEvents } from "./round-events";
import { criterionEvents, layoutEvents, projectEvents } from "./set-up-events";

export const EVENTS = {
  ...projectEvents,
  ...layoutEvents,
  ...plantEvents,
  ...generationEvents,
  ...jobEvents,
  ...criterionEvents,
  ...panelEvents,
  ...roundEvents,
  ...ratingEvents,
  ...decisionEvents,
};

const { "rating.saved": _, ...allButSingleRatings } = EVENTS;

/** The subjects by which the trail can be filtered. */
export const TOPICS = {
  "no-single-ratings": { title: "All but single ratings", events: allButSingleRatings },
  project: { title: "Project", events: projectEvents },
  layouts: { title: "Layouts and measures", events: layoutEvents },
  plant: { title: "The plant", events: plantEvents },
  generation: { title: "Generators and trade-offs", events: generationEvents },
  criteria: { title: "Criteria", events: criterionEvents },
  panel: { title: "People and links", events: panelEvents },
  rounds: { title: "Rounds", events: roundEvents },
  ratings: { title: "Ratings", events: ratingEvents },
  decision: { title: "Ranking and approval", events: decisionEvents },
  jobs: { title: "Runs started", events: jobEvents },
};

export type Action = keyof typeof EVENTS;
export type PayloadOf<A extends Action> = Parameters<(typeof EVENTS)[A]["sentence"]>[0] & object;
export type SealedOf<A extends Action> = NonNullable<Parameters<(typeof EVENTS)[A]["sentence"]>[1]>;

/** An imported chart may change 40,000 cells. The entry holds them all; a page shows the first. */
const MOST_DETAILS = 300;

/** A trail must stay readable even where an entry is damaged, or of a kind that this release doesn't know. */
export function describe(
  action: string,
  payload: string,
  isRevealed: (round: unknown) => boolean,
  sealed: string | null,
) {
  try {
    const { sentence, details } = EVENTS[action as Action] as AuditEvent<unknown, unknown>;
    const fields = JSON.parse(payload) as { round?: unknown; file?: FileRecord | null };
    const opened: unknown = sealed !== null && isRevealed(fields.round) ? JSON.parse(sealed) : undefined;
    const lines = details?.(fields, opened) ?? [];
    return {
      sentence: sentence(fields, opened),
      details:
        lines.length > MOST_DETAILS
          ? [...lines.slice(0, MOST_DETAILS), `and ${lines.length - MOST_DETAILS} more`]
          : lines,
      file: fields.file ?? (opened as typeof fields | undefined)?.file ?? null,
    };
  } catch {
    return { sentence: `made an entry that can't be read (${action})`, details: [], file: null };
  }
}
