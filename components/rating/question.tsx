import { clsx } from "clsx";
import { memo } from "react";
import { cellKey } from "@/lib/decision/rounds";
import { SpreadChart } from "../charts/spread-chart";
import { Comments } from "../consensus/comments";
import type { OwnAnswer, RoundCell, SeatRound } from "./sync/types";

interface CriterionChipsProps {
  criteria: SeatRound["criteria"];
  current: string;
  /** The line under a criterion's name; null while there is nothing to say. */
  note: (criterionId: string) => string | null;
  onChoose: (criterionId: string) => void;
}

export function CriterionChips({ criteria, current, note, onChoose }: CriterionChipsProps) {
  return (
    <div role="group" aria-label="Criteria" className="flex flex-wrap gap-1.5">
      {criteria.map(({ id, name }) => {
        const words = note(id);
        return (
          <button
            key={id}
            type="button"
            title={name}
            aria-pressed={id === current}
            onClick={() => onChoose(id)}
            className="min-h-11 max-w-full min-w-21 flex-1 rounded-lg border px-2 py-1 text-left text-xs *:block *:truncate hover:bg-sunken aria-pressed:border-accent aria-pressed:bg-accent-soft sm:flex-auto"
          >
            <span className="text-muted">{name}</span>{" "}
            <span className={words ? "font-semibold" : "text-muted"}>{words ?? "Not yet"}</span>
          </button>
        );
      })}
    </div>
  );
}

export const CriterionHeading = memo(function CriterionHeading({
  criterion,
}: {
  criterion: SeatRound["criteria"][number];
}) {
  return (
    <div className="min-w-0">
      <h2 className="font-semibold tracking-tight sm:text-lg">{criterion.name}</h2>
      {criterion.description && (
        <p className="mt-0.5 text-sm whitespace-pre-line text-muted">{criterion.description}</p>
      )}
      {criterion.direction === "cost" && (
        <p className="mt-1 text-sm font-medium text-warn">Say how much of it there is: here, low is good.</p>
      )}
    </div>
  );
});

/** In a follow-up: what this designer and the panel said of the cell before. */
export function LookBack({ round, cell }: { round: SeatRound; cell: RoundCell }) {
  const earlier = round.followUp?.find((asked) => cellKey(asked) === cellKey(cell));
  if (!earlier || !round.asksAgain) return null;
  const { own, panel } = earlier;
  const words = own?.concealed ? null : answerWords(round, own);
  return (
    <div className="space-y-2 rounded-lg bg-sunken p-3 text-sm">
      <p>
        {words && (
          <>
            Last time you said <strong>{words}</strong>.{" "}
          </>
        )}
        {panel ? "The panel said:" : "Too few rated this to show their answers."}
      </p>
      {panel && (
        <SpreadChart terms={round.terms} counts={panel.counts} most={Math.max(...panel.counts)} labelled />
      )}
      {panel && <Comments comments={panel.comments.map((comment) => ({ comment }))} />}
    </div>
  );
}

/** The layouts that this designer rated on a criterion in an earlier round, the highest first. */
export function yardsticksOn({ yardsticks, layouts, otherLayouts, terms }: SeatRound, criterionId: string) {
  return yardsticks
    .filter((rating) => rating.criterionId === criterionId)
    .sort((a, b) => b.term - a.term)
    .flatMap(({ subjectId, term }) => {
      const layout = [...layouts, ...otherLayouts].find(({ id }) => id === subjectId);
      return layout ? { layout, word: terms[term]?.name } : [];
    });
}

interface TermButtonsProps {
  label: string;
  terms: SeatRound["terms"];
  answer: OwnAnswer | undefined;
  /** Null is "can't judge". */
  onChoose: (term: number | null) => void;
  large?: boolean;
  /** From `offerFirstAnswer`. Its script may have pressed a button before React sees it. */
  firstAnswer?: string;
}

export function TermButtons({
  label,
  terms,
  answer,
  onChoose,
  large = false,
  firstAnswer,
}: TermButtonsProps) {
  const fitInARow = terms.length <= 5;
  const button = clsx(
    "group flex touch-manipulation items-center justify-center rounded-lg border px-0.5 leading-tight font-medium",
    "hover:bg-sunken active:bg-accent-soft disabled:opacity-50 aria-pressed:border-accent aria-pressed:bg-accent aria-pressed:text-on-accent",
    large
      ? "text-xs min-[24rem]:text-[0.8125rem] sm:text-sm lg:justify-start lg:gap-3 lg:px-3 lg:text-base"
      : "text-xs",
  );
  const key = (digit: number) =>
    large && (
      <kbd
        aria-hidden
        className="hidden size-6 items-center justify-center rounded border border-current/30 font-sans text-xs lg:flex"
      >
        {digit}
      </kbd>
    );

  return (
    <div
      role="group"
      aria-label={label}
      data-first-answer={firstAnswer}
      className={clsx("grid gap-1.5", fitInARow ? "grid-cols-5" : "grid-cols-4", large && "lg:grid-cols-1")}
    >
      {terms.map(({ name }, term) => (
        <button
          key={name}
          type="button"
          aria-pressed={answer?.term === term}
          suppressHydrationWarning
          aria-keyshortcuts={large ? String(term + 1) : undefined}
          // The question moves on at the first tap, so a double tap would answer the next one unread.
          onClick={({ detail }) => detail > 1 || onChoose(term)}
          className={clsx(
            button,
            "border-edge/70",
            large
              ? "min-h-18 flex-col gap-1.5 max-lg:justify-start max-lg:pt-2.5 lg:min-h-11 lg:flex-row"
              : "min-h-11",
          )}
        >
          {key(term + 1)}
          {name}
          {large && <Level level={term} of={terms.length} />}
        </button>
      ))}
      <button
        type="button"
        aria-pressed={answer?.skipped ?? false}
        suppressHydrationWarning
        aria-keyshortcuts={large ? "0" : undefined}
        onClick={({ detail }) => detail > 1 || onChoose(null)}
        className={clsx(
          button,
          "border-dashed border-edge/70 text-muted",
          large ? "min-h-10" : "min-h-8",
          fitInARow && "col-span-full",
        )}
      >
        {key(0)}
        Can&apos;t judge
      </button>
    </div>
  );
}

const Level = memo(function Level({ level, of }: { level: number; of: number }) {
  return (
    <span aria-hidden className="flex items-end gap-0.5 max-lg:order-first lg:ml-auto">
      {Array.from({ length: of }, (_, step) => (
        <span
          key={step}
          className={clsx(
            "w-1 rounded-full bg-accent group-aria-pressed:bg-on-accent lg:w-1.5",
            step > level && "opacity-20",
          )}
          style={{ height: 5 + (11 * step) / (of - 1) }}
        />
      ))}
    </span>
  );
});

/** Null for a cell that is still open. */
export function answerWords(round: SeatRound, answer: OwnAnswer | undefined): string | null {
  if (answer?.concealed) return "Answered earlier";
  if (answer?.skipped) return "Can't judge";
  return round.terms[answer?.term ?? -1]?.name ?? null;
}
