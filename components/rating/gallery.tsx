import { ArrowDownWideNarrow } from "lucide-react";
import { memo, useMemo, useState } from "react";
import { cellKey } from "@/lib/decision/rounds";
import { Button } from "../ui/button";
import { EnlargeButton, isDrawn, LayerSwitches, LayoutFigure } from "./layout-figure";
import { CriterionChips, CriterionHeading, LookBack, TermButtons, yardsticksOn } from "./question";
import { isAsked, type OwnAnswer, type RoundCell, type SeatRound } from "./sync/types";
import type { LiveSheet } from "./sync/use-sheet";

const CARD =
  "card flex flex-col justify-between gap-3 p-3 contain-content [contain-intrinsic-size:auto_24rem] nth-[n+7]:[content-visibility:auto] sm:p-4";

interface Props {
  sheet: LiveSheet;
  round: SeatRound;
  cell: RoundCell;
  /** All that is asked about layouts, and what of that has no answer yet. */
  ratings: RoundCell[];
  open: RoundCell[];
  onMove: (cell: RoundCell) => void;
}

/** All layouts on one criterion, to compare and adjust. */
export function Gallery({ sheet, round, cell, ratings, open, onMove }: Props) {
  // Sorted on request only: a card that jumped away at each tap would be hard to follow.
  const [order, setOrder] = useState(round.layouts);
  const asked = useMemo(() => countsByCriterion(ratings), [ratings]);
  const left = countsByCriterion(open);
  const criterion = round.criteria.find(({ id }) => id === cell.criterionId);
  if (!criterion) return null;

  const cellOf = (subjectId: string) => ({ subjectId, criterionId: criterion.id });
  const answerTo = (subjectId: string) => sheet.answers.get(cellKey(cellOf(subjectId)));
  const layouts = order.filter(({ id }) => isAsked(round, cellOf(id)));
  const termOf = ({ id }: { id: string }) => answerTo(id)?.term ?? -1;
  function progressOn(id: string) {
    const all = asked.get(id) ?? 0;
    return `${all - (left.get(id) ?? 0)} of ${all}`;
  }

  return (
    <>
      <div className="card space-y-3 p-3 sm:p-5">
        <CriterionChips
          criteria={round.criteria}
          current={criterion.id}
          note={progressOn}
          onChoose={(criterionId) => onMove({ ...cell, criterionId })}
        />
        <div className="flex flex-wrap items-end justify-between gap-3">
          <CriterionHeading criterion={criterion} />
          <Button size="small" onClick={() => setOrder(order.toSorted((a, b) => termOf(b) - termOf(a)))}>
            <ArrowDownWideNarrow /> Sort by my rating
          </Button>
        </div>
        <LayerSwitches />
      </div>
      <ul className="grid grid-cols-1 gap-3 sm:grid-cols-2 sm:gap-4 lg:grid-cols-3">
        {layouts.map((layout, place) => (
          <Card
            key={layout.id}
            round={round}
            layout={layout}
            place={place}
            criterion={criterion}
            answer={answerTo(layout.id)}
            sync={sheet.sync}
          />
        ))}
        {yardsticksOn(round, criterion.id).map(({ layout, word }, place) => (
          <li key={layout.id} className={CARD}>
            <h3 className="font-medium">{layout.name}</h3>
            {isDrawn(layout) && <LayoutFigure round={round} layout={layout} place={layouts.length + place} />}
            <p className="rounded-lg bg-sunken p-3 text-sm">
              Earlier you said <strong>{word}</strong>.
            </p>
          </li>
        ))}
      </ul>
    </>
  );
}

function countsByCriterion(cells: RoundCell[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { criterionId } of cells) counts.set(criterionId, (counts.get(criterionId) ?? 0) + 1);
  return counts;
}

interface CardProps extends Pick<LiveSheet, "sync"> {
  round: SeatRound;
  layout: SeatRound["layouts"][number];
  criterion: SeatRound["criteria"][number];
  place: number;
  answer: OwnAnswer | undefined;
}

/** Memoised, so that a tap draws one card again and not a hundred. Those far down are laid out when they come near. */
const Card = memo(function Card({ round, layout, place, criterion, answer, sync }: CardProps) {
  const cell = { subjectId: layout.id, criterionId: criterion.id };
  return (
    <li className={CARD}>
      <div className="flex items-start justify-between gap-2">
        <h3 className="min-w-0 font-medium">
          {layout.name}{" "}
          {answer?.concealed && <span className="text-sm font-normal text-muted">(answered earlier)</span>}
        </h3>
        <EnlargeButton round={round} layout={layout} />
      </div>
      {(isDrawn(layout) || layout.measures.length > 0) && (
        <LayoutFigure round={round} layout={layout} place={place} />
      )}
      <LookBack round={round} cell={cell} />
      <TermButtons
        label={`${layout.name} on ${criterion.name}`}
        terms={round.terms}
        answer={answer}
        onChoose={(term) => sync.answer(cell, { term, skipped: term === null })}
      />
    </li>
  );
});
