import { clsx } from "clsx";
import { MessageSquare } from "lucide-react";
import { count, namesOf } from "@/lib/common/wording";
import { cellKey } from "@/lib/decision/rounds";
import { RowHeader, TableFrame, TableHead } from "../tables/table-frame";
import { Button, type Look } from "../ui/button";
import { Form, Submit } from "../ui/form";
import { Notice } from "../ui/notice";
import { Section } from "../ui/section";
import { isDrawn, Thumbnail } from "./layout-figure";
import { answerWords } from "./question";
import { isAsked, type OwnAnswer, type RoundCell, type SeatRound } from "./sync/types";
import type { LiveSheet } from "./sync/use-sheet";

interface LastLookProps {
  sheet: LiveSheet;
  round: SeatRound;
  /** The cells with no answer yet. */
  open: RoundCell[];
  onEdit: (cell: RoundCell) => void;
}

export function LastLook({ sheet, round, open, onEdit }: LastLookProps) {
  const { answers, status, sync } = sheet;
  const [firstOpen] = open;
  return (
    <div className="mx-auto max-w-3xl pt-2">
      <Section
        title="A last look"
        lead="Choose any answer below to change it. Your ratings count once you submit them."
      >
        {status === "offline" && (
          <Notice>You are offline. Your answers wait on this device; submit them once you are back.</Notice>
        )}
        {/* Before the table, or a keyboard would have to pass through every answer to reach it. */}
        {firstOpen ? (
          <Notice status="warn">
            <p>You have {count(open.length, "rating")} left before you can submit.</p>
            <div className="flex flex-wrap gap-2">
              <Button tone="primary" onClick={() => onEdit(firstOpen)}>
                Go on rating
              </Button>
              <Button
                onClick={() => open.forEach((cell) => sync.answer(cell, { term: null, skipped: true }))}
              >
                I can&apos;t judge the rest
              </Button>
            </div>
          </Notice>
        ) : (
          <SubmitSheet sheet={sheet} size="large" className="w-full" />
        )}
        <AnswerTable round={round} answers={answers} onEdit={onEdit} />
      </Section>
    </div>
  );
}

interface SubmitSheetProps extends Look {
  sheet: LiveSheet;
  /** One word on a phone. */
  isShort?: boolean;
}

export function SubmitSheet({ sheet: { status, sync }, isShort, ...look }: SubmitSheetProps) {
  // Back online, the complaint about being offline goes.
  return (
    <Form key={String(status === "offline")} action={() => sync.setSubmitted(true)}>
      <Submit {...look}>
        <span>
          Submit <span className={clsx(isShort && "max-sm:sr-only")}>my ratings</span>
        </span>
      </Submit>
    </Form>
  );
}

interface AnswerTableProps {
  round: SeatRound;
  answers: Map<string, OwnAnswer>;
  onEdit?: (cell: RoundCell) => void;
}

export function AnswerTable({ round, answers, onEdit }: AnswerTableProps) {
  function answerIn(cell: RoundCell) {
    if (!isAsked(round, cell)) return null;
    const answer = answers.get(cellKey(cell));
    const words = answerWords(round, answer);
    const strength = answer?.term == null ? 0 : 6 + (34 * answer.term) / (round.terms.length - 1);
    const look = {
      className: clsx(
        "flex min-h-9 w-full items-center justify-center gap-1 rounded-md px-1 text-center leading-tight max-sm:text-xs",
        !words && "border border-dashed border-warn text-warn",
      ),
      style: { background: `color-mix(in oklab, var(--color-accent) ${strength}%, transparent)` },
      children: (
        <>
          {words ?? (round.open ? "Not yet" : "Not rated")}
          {answer?.comment && <MessageSquare role="img" aria-label="with a comment" className="size-3" />}
        </>
      ),
    };
    return onEdit ? <button type="button" onClick={() => onEdit(cell)} {...look} /> : <div {...look} />;
  }

  if (round.layouts.length === 0) return null;
  return (
    <TableFrame label="Your ratings">
      <TableHead
        corner="Layout"
        columns={namesOf(round.criteria)}
        className="min-w-18 px-1 text-center last:pr-2 sm:w-1/5"
      />
      <tbody>
        {round.layouts.map((layout, place) => (
          <tr key={layout.id}>
            <RowHeader below={isDrawn(layout) && <Thumbnail round={round} layout={layout} place={place} />}>
              {layout.name}
            </RowHeader>
            {round.criteria.map(({ id }) => (
              <td key={id} className="p-1 last:pr-2">
                {answerIn({ subjectId: layout.id, criterionId: id })}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}
