import { clsx } from "clsx";
import { ArrowLeft, ArrowRight } from "lucide-react";
import { useRef, useState } from "react";
import { listOf } from "@/lib/common/wording";
import { cellKey } from "@/lib/decision/rounds";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { useKeys } from "../ui/use-keys";
import { CommentBox, PinPrompt, usePins } from "./comment-box";
import { EnlargeButton, isDrawn, LayerSwitches, LayoutFigure } from "./layout-figure";
import {
  answerWords,
  CriterionChips,
  CriterionHeading,
  LookBack,
  TermButtons,
  yardsticksOn,
} from "./question";
import { offerFirstAnswer } from "./sync/first-answer";
import { isAnswered, isAsked, type RoundCell, type SeatRound } from "./sync/types";
import type { LiveSheet } from "./sync/use-sheet";

interface OneAtATimeProps {
  sheet: LiveSheet;
  round: SeatRound;
  cell: RoundCell;
  onMove: (cell: RoundCell) => void;
  onEnd: () => void;
}

export function OneAtATime({ sheet, round, cell, onMove, onEnd }: OneAtATimeProps) {
  const { layouts, terms } = round;
  const askedOf = (subjectId: string) =>
    round.criteria.filter(({ id }) => isAsked(round, { subjectId, criterionId: id }));
  const criteria = askedOf(cell.subjectId);
  const place = layouts.findIndex(({ id }) => id === cell.subjectId);
  const layout = layouts[place];
  const criterion = criteria.find(({ id }) => id === cell.criterionId);
  const answer = sheet.answers.get(cellKey(cell));
  const answerTo = (criterionId: string, subjectId = cell.subjectId) =>
    sheet.answers.get(cellKey({ subjectId, criterionId }));
  const openIn = (subjectId: string) =>
    askedOf(subjectId).filter(({ id }) => !isAnswered(answerTo(id, subjectId)));

  // Whoever rates and then reaches for a comment means the criterion that they just left.
  const [moved, setMoved] = useState<{ from: string; to: string } | null>(null);
  const justRated = criteria.find(({ id }) => moved?.to === cellKey(cell) && id === moved.from);

  const onward = useRef<HTMLDivElement>(null);

  function choose(term: number | null) {
    sheet.sync.answer(cell, { term, skipped: term === null });
    // It moves on within a layout only, so the floor plan never changes unasked.
    const next = openIn(cell.subjectId).find(({ id }) => id !== cell.criterionId);
    setMoved(next ? { from: cell.criterionId, to: cellKey({ ...cell, criterionId: next.id }) } : null);
    if (next) onMove({ ...cell, criterionId: next.id });
    // On a phone the way on may lie just below the screen, and the page would seem stuck.
    else if (!isAnswered(answer)) onward.current?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  }

  function turn(step: 1 | -1) {
    const next = layouts[place + step];
    if (!next) return step > 0 ? onEnd() : undefined;
    const asked = askedOf(next.id);
    const criterion = openIn(next.id)[0] ?? asked.find(({ id }) => id === cell.criterionId) ?? asked[0];
    if (criterion) onMove({ subjectId: next.id, criterionId: criterion.id });
  }

  const pins = usePins(sheet, round, cell.subjectId);
  useRatingKeys({ terms: terms.length, choose, turn });
  if (!layout || !criterion) return null;

  const commentable = [...(justRated ? [justRated] : []), ...(answer?.concealed ? [] : [criterion])];
  const yardsticks = yardsticksOn(round, criterion.id);
  const hasPlans = layouts.some(isDrawn);
  return (
    <div
      className={clsx(
        "grid grid-cols-1 gap-3 sm:gap-4",
        hasPlans ? "lg:grid-cols-[1fr_23rem]" : "mx-auto max-w-xl",
      )}
    >
      <section aria-label="Layout" className="card flex min-w-0 flex-col gap-2 p-3 sm:gap-3 sm:p-5">
        <div className="flex items-center gap-2">
          <h2
            aria-live="polite"
            className="mr-auto line-clamp-2 min-w-0 font-semibold tracking-tight sm:text-xl"
          >
            {layout.name}
          </h2>
          <EnlargeButton round={round} layout={layout} />
          <p className="shrink-0 text-sm text-muted tabular-nums">
            {place + 1} of {layouts.length}
          </p>
        </div>
        <div className="flex flex-1 items-center [--plan-height:42svh] lg:[--plan-height:68svh]">
          <LayoutFigure
            round={round}
            layout={layout}
            maxHeight="var(--plan-height)"
            markers={pins.markers}
            onTap={pins.onTap}
          />
        </div>
        {pins.onTap && (
          <PinPrompt round={round} layout={layout} onPlace={pins.onTap} onCancel={pins.cancel} />
        )}
        {layout.drawing && <LayerSwitches />}
      </section>

      <section aria-label="Question" className="card flex min-w-0 flex-col gap-3 p-3 sm:p-5">
        {criteria.length > 1 && (
          <CriterionChips
            criteria={criteria}
            current={criterion.id}
            note={(id) => answerWords(round, answerTo(id))}
            onChoose={(criterionId) => onMove({ ...cell, criterionId })}
          />
        )}
        {/* All the questions share one grid cell, so the buttons below stay under the finger. */}
        <div className="grid grid-cols-1 *:col-start-1 *:row-start-1">
          {criteria.map((other) => (
            <div key={other.id} className="invisible">
              <CriterionHeading criterion={other} />
            </div>
          ))}
          <div aria-live="polite">
            <CriterionHeading criterion={criterion} />
          </div>
        </div>
        <LookBack round={round} cell={cell} />
        <TermButtons
          large
          label={`${layout.name} on ${criterion.name}`}
          terms={terms}
          answer={answer}
          onChoose={choose}
          firstAnswer={
            sheet.isLive || answer
              ? undefined
              : offerFirstAnswer(sheet.view.seatId, { roundId: round.id, ...cell })
          }
        />
        <div ref={onward} className="flex scroll-mb-3 gap-2">
          <Button size="large" aria-label="Previous layout" disabled={place === 0} onClick={() => turn(-1)}>
            <ArrowLeft />
          </Button>
          <Button
            size="large"
            tone={openIn(layout.id).length === 0 ? "primary" : "plain"}
            className="flex-1"
            onClick={() => turn(1)}
          >
            {layouts[place + 1] ? "Next layout" : round.priorities ? "One more thing" : "Take a last look"}{" "}
            <ArrowRight />
          </Button>
        </div>
        {yardsticks.length > 0 && (
          <p className="text-sm text-muted">
            Earlier you rated{" "}
            {listOf(
              yardsticks.map(({ layout, word }) => `${layout.name}: ${word}`),
              3,
            )}
            . “Compare” shows them beside this one.
          </p>
        )}
        {answer?.concealed && (
          <Notice>
            You answered this through an earlier link. That answer counts and stays hidden, unless you choose
            anew.
          </Notice>
        )}
        <div className="flex flex-wrap gap-x-1 gap-y-3 empty:hidden">
          {commentable.map(({ id, name }) => (
            <CommentBox
              key={layout.id + id}
              sheet={sheet}
              round={round}
              cell={{ subjectId: layout.id, criterionId: id }}
              criterion={name}
              onPin={layout.drawing ? () => pins.begin(id) : null}
              isOneOfTwo={justRated !== undefined}
            />
          ))}
        </div>
      </section>
    </div>
  );
}

interface Handlers {
  terms: number;
  choose: (term: number | null) => void;
  turn: (step: 1 | -1) => void;
}

/** 1 to 9 choose a term, 0 is "can't judge", and the arrows turn to another layout. */
function useRatingKeys({ terms, choose, turn }: Handlers): void {
  useKeys((event) => {
    const elsewhere = event.target instanceof Element && event.target.closest("textarea, dialog");
    if (elsewhere || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "ArrowRight") turn(1);
    else if (event.key === "ArrowLeft") turn(-1);
    else if (event.key === "0") choose(null);
    else if (/^\d$/.test(event.key) && Number(event.key) <= terms) choose(Number(event.key) - 1);
    else return;
    event.preventDefault();
  });
}
