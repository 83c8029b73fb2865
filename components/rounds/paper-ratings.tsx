import { ClipboardPen, Undo2 } from "lucide-react";
import { enterPaperRatingsAction, withdrawSheetAction } from "@/app/_actions/rounds";
import { priorityQuestions } from "@/lib/decision/priority-questions";
import { allCells, cellKey, cellsFor } from "@/lib/decision/rounds";
import type { RoundCell } from "@/lib/record/round";
import { RowHeader, TableFrame, TableHead } from "../tables/table-frame";
import { ConfirmButton, DialogButton } from "../ui/dialog";
import { type Fields, Form, SelectField, Submit } from "../ui/form";
import { Notice } from "../ui/notice";
import type { Round, RoundProps } from "./round-buttons";

type SheetProps = RoundProps & { designer: Round["designers"][number] };

const SKIPPED = "skipped";

export function PaperRatingsButton({ projectId, round, designer }: SheetProps) {
  return (
    <DialogButton
      title={`Enter paper ratings for ${designer.name}`}
      tone="quiet"
      size="small"
      className="whitespace-nowrap"
      wide
      icon={ClipboardPen}
      label={<span className="max-sm:hidden">Enter paper ratings</span>}
    >
      {(close) => <PaperForm {...{ projectId, round, designer }} onDone={close} />}
    </DialogButton>
  );
}

function PaperForm({ projectId, round, designer, onDone }: SheetProps & { onDone: () => void }) {
  const { layouts, criteria, terms, followUp } = round;
  const asked = followUp && new Set(cellsFor(followUp, designer.id).map(cellKey));
  const isAsked = (cell: RoundCell) => asked?.has(cellKey(cell)) ?? true;
  const questions = priorityQuestions(round.priorities).filter(isAsked);

  function save({ text }: Fields) {
    const answers = [...allCells(round), ...questions].flatMap(({ subjectId, criterionId }) => {
      const chosen = text(subjectId + criterionId);
      const skipped = chosen === SKIPPED;
      return chosen
        ? { subjectId, criterionId, term: skipped ? null : Number(chosen), skipped, comment: "" }
        : [];
    });
    return enterPaperRatingsAction({ projectId, roundId: round.id, memberId: designer.id, answers });
  }

  return (
    <Form action={save} onDone={onDone}>
      <p className="text-sm text-muted">
        They are saved as submitted, and marked as entered by you. Like all ratings, they can&apos;t be read
        back until the round closes, so check them first. In a box, a term&apos;s number picks it.
      </p>
      {designer.enteredByLead && (
        <Notice status="warn">These replace all the ratings entered for {designer.name} before.</Notice>
      )}
      <TableFrame label="Paper ratings">
        <TableHead corner="Layout" columns={criteria.map(({ name }) => name)} />
        <tbody>
          {layouts
            .filter((layout) => criteria.some(({ id }) => isAsked({ subjectId: layout.id, criterionId: id })))
            .map((layout) => (
              <tr key={layout.id}>
                <RowHeader>{layout.alias ? `${layout.alias} (${layout.name})` : layout.name}</RowHeader>
                {criteria.map((criterion) => (
                  <td key={criterion.id}>
                    {isAsked({ subjectId: layout.id, criterionId: criterion.id }) && (
                      <select
                        name={layout.id + criterion.id}
                        aria-label={`${layout.name} on ${criterion.name}`}
                        className="control min-h-8 min-w-36 py-1"
                      >
                        <option value="">Not rated</option>
                        {terms.map((name, term) => (
                          <option key={name} value={term}>{`${term + 1} ${name}`}</option>
                        ))}
                        <option value={SKIPPED}>0 Can&apos;t judge</option>
                      </select>
                    )}
                  </td>
                ))}
              </tr>
            ))}
        </tbody>
      </TableFrame>
      <div className="grid gap-3 empty:hidden sm:grid-cols-2">
        {questions.map(({ subjectId, criterionId, title, choices }) => (
          <SelectField key={title} label={title} name={subjectId + criterionId}>
            <option value="">Not answered</option>
            {choices.map((choice, term) => (
              <option key={term} value={term}>
                {choice}
              </option>
            ))}
          </SelectField>
        ))}
      </div>
      <Submit>Save these ratings</Submit>
    </Form>
  );
}

export function WithdrawButton({ projectId, round, designer }: SheetProps) {
  return (
    <ConfirmButton
      title={`Withdraw the ratings entered for ${designer.name}`}
      tone="quiet"
      size="small"
      icon={Undo2}
      label={<span className="max-sm:hidden">Withdraw</span>}
      confirm="Withdraw them"
      action={() => withdrawSheetAction({ projectId, roundId: round.id, memberId: designer.id })}
    >
      <p>
        The sheet is emptied, and {designer.name} counts as not having submitted. The audit trail keeps what
        was entered, and that you withdrew it.
      </p>
    </ConfirmButton>
  );
}
