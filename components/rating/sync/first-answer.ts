import type { SavedAnswers } from "@/lib/record/device";
import { type CellInRound, deviceKeys } from "./device-store";

// The server draws the first question, which a slow phone shows seconds before React can run. Meanwhile a few
// lines in the page itself take an answer to it, and store it where `SheetSync` will find it.

const HAND_OVER = "layout-jury:hand-over";

interface Offer {
  cell: CellInRound;
  unsentKey: string;
  savedKey: string;
  clockKey: string;
}

/** For the attribute `data-first-answer`, around the buttons of a cell that holds nothing yet. */
export function offerFirstAnswer(seatId: string, cell: CellInRound): string {
  const { unsentKey, savedKey, clockKey } = deviceKeys(seatId);
  return JSON.stringify({ cell, unsentKey: unsentKey(cell), savedKey, clockKey } satisfies Offer);
}

/** Ends the script's turn, and says whether it took an answer. */
export function takeOver(): boolean {
  const wasAnswered = document.querySelector("[data-first-answer] [aria-pressed=true]") !== null;
  dispatchEvent(new Event(HAND_OVER));
  return wasAnswered;
}

/** To run after the question in the document. */
export const firstAnswerScript = () => `try{(${String(takeFirstAnswer)})("${HAND_OVER}")}catch{}`;

/** It travels as text, so it can use nothing from outside itself. Where it gives up or throws, the page waits. */
function takeFirstAnswer(handOver: string): void {
  const group = document.querySelector<HTMLElement>("[data-first-answer]");
  const page = group?.closest("fieldset");
  if (!group || !page) return;
  /* oxlint-disable layout-jury/no-cast-json -- no schema has been loaded yet */
  const { unsentKey, savedKey, clockKey, cell } = JSON.parse(group.dataset.firstAnswer ?? "") as Offer;

  // The server didn't know what this device holds. If that answers the question, it must show first.
  const saved = JSON.parse(localStorage.getItem(savedKey) ?? "null") as SavedAnswers | null;
  const isSaved =
    saved?.roundId === cell.roundId &&
    saved.answers.some(
      ({ subjectId, criterionId }) => subjectId === cell.subjectId && criterionId === cell.criterionId,
    );
  if (isSaved || localStorage.getItem(unsentKey)) return;
  // Storage that is full says so now, and not at the tap.
  localStorage.setItem(unsentKey, " ".repeat(400));
  localStorage.removeItem(unsentKey);

  const buttons = [...group.querySelectorAll("button")];
  const press = (chosen?: Element) =>
    buttons.forEach((one) => one.setAttribute("aria-pressed", String(one === chosen)));
  function choose(event: Event, button: HTMLButtonElement | undefined) {
    // React may already be listening, but isn't ready for any of the page's controls.
    event.preventDefault();
    event.stopPropagation();
    if (!button) return;
    const skipped = button === buttons.at(-1);
    const stamp = Date.now() + Number(localStorage.getItem(clockKey));
    const answer = { ...cell, term: skipped ? null : buttons.indexOf(button), skipped, comment: "", stamp };
    localStorage.setItem(unsentKey, JSON.stringify(answer));
    press(button);
  }

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  addEventListener(
    "click",
    (event) => {
      const path = event.composedPath();
      if (path.includes(page))
        choose(
          event,
          buttons.find((button) => path.includes(button)),
        );
    },
    options,
  );
  addEventListener(
    "keydown",
    (event) => {
      const button = buttons.find((one) => one.getAttribute("aria-keyshortcuts") === event.key);
      if (button && !event.ctrlKey && !event.metaKey && !event.altKey) choose(event, button);
    },
    options,
  );
  addEventListener(
    handOver,
    () => {
      listening.abort();
      press();
    },
    options,
  );
  page.disabled = false;
}
