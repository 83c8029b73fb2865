import { useState } from "react";
import { ProgressBar } from "../ui/progress-bar";
import { Gallery } from "./gallery";
import { LastLook } from "./last-look";
import { OneAtATime } from "./one-at-a-time";
import { type Cell, isAnswered, keyOf, type Round } from "./sync/types";
import type { Sheet } from "./sync/use-sheet";

const VIEWS = { rate: "Rate", compare: "Compare", review: "Last look" };
type View = keyof typeof VIEWS;

export function OpenSheet({ sheet, round }: { sheet: Sheet; round: Round }) {
  const cells = round.layouts.flatMap((layout) =>
    round.criteria.map(({ id }) => ({ layoutId: layout.id, criterionId: id })),
  );
  const open = cells.filter((cell) => !isAnswered(sheet.answers.get(keyOf(cell))));
  // Whoever comes back, on any device, goes on at their first open question.
  const [view, setView] = useState<View>(open.length > 0 ? "rate" : "review");
  const [cell, setCell] = useState(open[0] ?? cells[0]);
  if (!cell) return null;

  function show(view: View, at?: Cell) {
    setView(view);
    if (at) setCell(at);
    scrollTo({ top: 0 });
  }

  const done = cells.length - open.length;
  return (
    <>
      <div className="flex items-center gap-3 sm:gap-6">
        <nav aria-label="Views" className="flex shrink-0 rounded-lg bg-line/70 p-0.5">
          {Object.entries(VIEWS).map(([key, title]) => (
            <button
              key={key}
              type="button"
              aria-current={key === view ? "page" : undefined}
              onClick={() => show(key as View)}
              className="min-h-9 rounded-md px-2.5 text-sm font-medium text-muted aria-[current]:bg-surface aria-[current]:text-ink aria-[current]:shadow-sm sm:px-4"
            >
              {title}
            </button>
          ))}
        </nav>
        <div className="ml-auto max-w-96 flex-1 space-y-1 text-right text-xs text-muted tabular-nums">
          <p>
            {done} of {cells.length} rated
          </p>
          <ProgressBar label="Your progress" value={done} of={cells.length} />
        </div>
      </div>
      {view === "rate" && (
        <OneAtATime sheet={sheet} round={round} cell={cell} onMove={setCell} onEnd={() => show("review")} />
      )}
      {view === "compare" && <Gallery sheet={sheet} round={round} cell={cell} onMove={setCell} />}
      {view === "review" && (
        <LastLook sheet={sheet} round={round} open={open} onEdit={(at) => show("rate", at)} />
      )}
    </>
  );
}
