import { useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { priorityQuestions } from "@/lib/decision/priority-questions";
import { ProgressBar } from "../ui/progress-bar";
import { Segments } from "../ui/segments";
import { Time } from "../ui/time";
import { Gallery } from "./gallery";
import { Importance } from "./importance";
import { LastLook } from "./last-look";
import { OneAtATime } from "./one-at-a-time";
import { type Cell, isAnswered, isAsked, keyOf, type Round } from "./sync/types";
import type { Sheet } from "./sync/use-sheet";

type View = "rate" | "compare" | "importance" | "review";

export function OpenSheet({ sheet, round }: { sheet: Sheet; round: Round }) {
  const { layouts, criteria, priorities } = round;
  const ratings: Cell[] = useMemo(
    () =>
      layouts
        .flatMap((layout) => criteria.map(({ id }) => ({ subjectId: layout.id, criterionId: id })))
        .filter((cell) => isAsked(round, cell)),
    [round, layouts, criteria],
  );
  const cells = [...ratings, ...priorityQuestions(priorities)];
  const open = cells.filter((cell) => !isAnswered(sheet.answers.get(keyOf(cell))));
  const viewOf = (cell?: Cell): View =>
    !cell ? "review" : layouts.some(({ id }) => id === cell.subjectId) ? "rate" : "importance";

  // Whoever comes back, on any device, goes on at their first open question.
  const [view, setView] = useState(viewOf(open[0]));
  const [cell, setCell] = useState(view === "rate" ? open[0] : ratings[0]);
  const stage = useRef<HTMLDivElement>(null);
  if (!cell) return null;

  function show(view: View) {
    flushSync(() => setView(view));
    scrollTo({ top: 0 });
    // The control that had the focus may have gone with the old view.
    if (document.activeElement === document.body) stage.current?.focus({ preventScroll: true });
  }

  function edit(at: Cell) {
    if (viewOf(at) === "rate") setCell(at);
    show(viewOf(at));
  }

  const done = cells.length - open.length;
  const titles = {
    rate: "Rate",
    compare: "Compare",
    ...(priorities && { importance: "Importance" }),
    review: "Last look",
  };
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 sm:gap-x-6">
        <Segments label="Views" titles={titles} current={view} onChoose={show} />
        <div className="ml-auto flex min-w-20 flex-1 items-center gap-3 text-xs text-muted tabular-nums sm:max-w-96">
          <p className="shrink-0">
            {done} of {cells.length} rated
          </p>
          <ProgressBar label="Your progress" value={done} of={cells.length} />
        </div>
      </div>
      <div
        ref={stage}
        role="group"
        aria-label={titles[view]}
        tabIndex={-1}
        className="space-y-3 outline-none sm:space-y-4"
      >
        {view === "rate" && (
          <OneAtATime
            sheet={sheet}
            round={round}
            cell={cell}
            onMove={setCell}
            onEnd={() => show(priorities ? "importance" : "review")}
          />
        )}
        {view === "compare" && (
          <Gallery
            sheet={sheet}
            round={round}
            cell={cell}
            onMove={(to) =>
              setCell(
                isAsked(round, to) ? to : ratings.find(({ criterionId }) => criterionId === to.criterionId),
              )
            }
          />
        )}
        {view === "importance" && priorities && (
          <Importance sheet={sheet} priorities={priorities} onEnd={() => show("review")} />
        )}
        {view === "review" && <LastLook sheet={sheet} round={round} open={open} onEdit={edit} />}
      </div>
      {round.deadline && (
        <p className="text-sm text-muted">
          Submit by <Time at={new Date(round.deadline)} zone />, when the round closes.
        </p>
      )}
    </>
  );
}
