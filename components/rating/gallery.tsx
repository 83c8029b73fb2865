import { ArrowDownWideNarrow } from "lucide-react";
import { memo, useState } from "react";
import { cellKey } from "@/lib/decision/rounds";
import { Button } from "../ui/button";
import { EnlargeButton, isDrawn, LayerSwitches, LayoutFigure } from "./layout-figure";
import { CriterionChips, CriterionHeading, LookBack, TermButtons, yardsticksOn } from "./question";
import { isAnswered, isAsked, type OwnAnswer, type RoundCell, type SeatRound } from "./sync/types";
import type { LiveSheet } from "./sync/use-sheet";

const CARD =
  "card flex flex-col justify-between gap-3 p-3 contain-content [contain-intrinsic-size:auto_24rem] nth-[n+13]:[content-visibility:auto] sm:p-4";

interface Props {
  sheet: LiveSheet;
  round: SeatRound;
  cell: RoundCell;
  onMove: (cell: RoundCell) => void;
}

/** All layouts on one criterion, to compare and adjust. */
export function Gallery({ sheet, round, cell, onMove }: Props) {
  // Sorted on request only: a card that jumped away at each tap would be hard to follow.
  const [order, setOrder] = useState(round.layouts);
  const criterion = round.criteria.find(({ id }) => id === cell.criterionId);
  if (!criterion) return null;

  const answerTo = (subjectId: string, criterionId = cell.criterionId) =>
    sheet.answers.get(cellKey({ subjectId, criterionId }));
  const askedOn = (criterionId: string) =>
    order.filter(({ id }) => isAsked(round, { subjectId: id, criterionId }));
  const layouts = askedOn(criterion.id);
  const termOf = ({ id }: { id: string }) => answerTo(id)?.term ?? -1;
  const rated = (criterionId: string) =>
    askedOn(criterionId).filter(({ id }) => isAnswered(answerTo(id, criterionId))).length;

  return (
    <>
      <div className="card space-y-3 p-3 sm:p-5">
        <CriterionChips
          criteria={round.criteria}
          current={criterion.id}
          note={(id) => `${rated(id)} of ${askedOn(id).length}`}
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
        {layouts.map((layout) => (
          <Card
            key={layout.id}
            round={round}
            layout={layout}
            criterion={criterion}
            answer={answerTo(layout.id)}
            sync={sheet.sync}
          />
        ))}
        {yardsticksOn(round, criterion.id).map(({ layout, word }) => (
          <li key={layout.id} className={CARD}>
            <h3 className="font-medium">{layout.name}</h3>
            {isDrawn(layout) && <LayoutFigure round={round} layout={layout} />}
            <p className="rounded-lg bg-sunken p-3 text-sm">
              Earlier you said <strong>{word}</strong>.
            </p>
          </li>
        ))}
      </ul>
    </>
  );
}

interface CardProps extends Pick<LiveSheet, "sync"> {
  round: SeatRound;
  layout: SeatRound["layouts"][number];
  criterion: SeatRound["criteria"][number];
  answer: OwnAnswer | undefined;
}

/** Memoised, so that a tap draws one card again and not a hundred. Those far down are laid out when they come near. */
const Card = memo(function Card({ round, layout, criterion, answer, sync }: CardProps) {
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
      {(isDrawn(layout) || layout.measures.length > 0) && <LayoutFigure round={round} layout={layout} />}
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
