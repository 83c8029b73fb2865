"use client";

import { Flag, MessageSquare, Repeat, Split } from "lucide-react";
import { useRouter } from "next/navigation";
import { useDeferredValue, useState } from "react";
import { openFollowUpAction } from "@/app/_actions/rounds";
import { listOf } from "@/lib/common/wording";
import { SpreadChart } from "../charts/spread-chart";
import { formatTriangle, ScaleChart } from "../charts/triangle-charts";
import { ScheduleFields, scheduleFrom } from "../rounds/round-buttons";
import { RowHeader, TableFrame } from "../tables/table-frame";
import { Dialog, DialogButton } from "../ui/dialog";
import { Disclosure } from "../ui/disclosure";
import { Checkbox, type Fields, Form, Submit } from "../ui/form";
import { Notice } from "../ui/notice";
import { useHydrated } from "../ui/use-hydrated";
import { Comments } from "./comments";
import { type ConsensusView, type Dispute, formatAgreement } from "./disputes";

interface Props {
  disputes: Dispute[];
  terms: ConsensusView["terms"];
}

/** So many rows come with the page, which fill a screen. The rest follow once it is shown. */
const FIRST_ROWS = 25;

export function DisputeMap({ disputes, terms }: Props) {
  const [opened, setOpened] = useState<{ dispute: Dispute; button: HTMLElement }>();
  const rows = useDeferredValue(useHydrated()) ? undefined : FIRST_ROWS;
  const inOrder = disputes.toSorted((a, b) => a.row - b.row || a.column - b.column);
  const layouts = [...new Set(inOrder.map(({ layout }) => layout))];
  const criteria = [...new Set(inOrder.map(({ criterion }) => criterion))];
  const cells = new Map(
    disputes.map((dispute) => [JSON.stringify([dispute.layout, dispute.criterion]), dispute]),
  );

  return (
    <>
      <ul className="flex flex-wrap gap-x-5 gap-y-1 text-xs text-muted *:flex *:items-center *:gap-1 empty:hidden">
        {disputes.some(({ isDisputed }) => isDisputed) && (
          <li>
            <Split className="size-3.5" /> Far apart
          </li>
        )}
        {disputes.some(({ effect }) => effect) && (
          <li>
            <Flag className="size-3.5 fill-current" /> Could change the winner
          </li>
        )}
        {disputes.some(({ comments }) => comments.length > 0) && (
          <li>
            <MessageSquare className="size-3.5" /> Has comments
          </li>
        )}
      </ul>
      <TableFrame label="Agreement in each cell">
        <thead>
          <tr>
            <th scope="col">Layout</th>
            {criteria.map((criterion) => (
              <th
                key={criterion}
                scope="col"
                className="min-w-18 px-1 text-center"
                style={{ width: `${70 / criteria.length}%` }}
              >
                {criterion}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {layouts.slice(0, rows).map((layout) => (
            <tr key={layout}>
              <RowHeader>{layout}</RowHeader>
              {criteria.map((criterion) => {
                const dispute = cells.get(JSON.stringify([layout, criterion]));
                if (!dispute) return <td key={criterion} />;
                const heat = Math.min(1, 1.6 * (1 - (dispute.agreement ?? 1))) ** 2;
                return (
                  <td key={criterion} className="p-0.5 last:pr-2">
                    <button
                      type="button"
                      onClick={({ currentTarget }) => setOpened({ dispute, button: currentTarget })}
                      className="flex min-h-9 w-full flex-wrap items-center justify-center gap-x-1 rounded-md -outline-offset-2 hover:underline"
                      style={{
                        background: `color-mix(in oklab, var(--color-heat) ${(4 + 56 * heat).toFixed(0)}%, transparent)`,
                      }}
                    >
                      <span className={dispute.isDisputed ? "font-semibold" : undefined}>
                        {dispute.term ?? "–"}
                      </span>
                      {dispute.isDisputed && <Split role="img" aria-label="far apart" className="size-3.5" />}
                      {dispute.effect && (
                        <Flag
                          role="img"
                          aria-label="could change the winner"
                          className="size-3.5 fill-current"
                        />
                      )}
                      {dispute.comments.length > 0 && (
                        <MessageSquare role="img" aria-label="has comments" className="size-3.5" />
                      )}
                    </button>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </TableFrame>
      {opened && (
        <Dialog
          title={`${opened.dispute.layout} on ${opened.dispute.criterion}`}
          onClosed={() => {
            setOpened(undefined);
            setTimeout(() => opened.button.focus());
          }}
        >
          <CellDetail dispute={opened.dispute} terms={terms} />
        </Dialog>
      )}
    </>
  );
}

function CellDetail({
  dispute: { counts, skipped, term, synthetic, agreement, effect, comments },
  terms,
}: { dispute: Dispute } & Pick<Props, "terms">) {
  return (
    <div className="space-y-4 text-sm">
      <p>
        {term ? `Taken together, the panel says ${term}.` : "Nobody rated this."}
        {skipped > 0 && ` ${skipped} couldn't judge.`}
      </p>
      {effect && (
        <Notice status="warn">
          If all had chosen {effect.term}, as one or more did, {listOf(effect.winners, 3)} would come first.
        </Notice>
      )}
      <SpreadChart terms={terms} counts={counts} most={Math.max(1, ...counts)} labelled />
      <Comments comments={comments.map(({ designer, comment }) => ({ by: designer, comment }))} />
      {synthetic && (
        <Disclosure summary="In numbers">
          <ScaleChart
            terms={terms.map((term, index) => ({ ...term, triangle: counts[index] ? term.triangle : null }))}
            mean={synthetic.triangle}
          />
          <p className="text-muted">
            Each word stands for a range of values, drawn as a triangle. The bold one is the panel's mean (
            {formatTriangle(synthetic.triangle)}). As one number from 0 to 1, that is{" "}
            {synthetic.crisp.toFixed(3)}.
            {agreement !== null &&
              ` The agreement is ${formatAgreement(agreement)}, where 1 is unanimous and 0 an even split between the two ends.`}
          </p>
        </Disclosure>
      )}
    </div>
  );
}

export function FollowUpButton({
  projectId,
  disputes,
  canMail,
}: {
  projectId: string;
  disputes: Dispute[];
  canMail: boolean;
}) {
  const router = useRouter();
  const isProposed = ({ isDisputed, effect, synthetic }: Dispute) =>
    isDisputed || effect !== null || synthetic === null;

  function open(fields: Fields) {
    const cells = disputes.map(({ subjectId, criterionId }) => ({ subjectId, criterionId }));
    return openFollowUpAction({
      projectId,
      cells: cells.filter(({ subjectId, criterionId }) => fields.checked(subjectId + criterionId)),
      ...scheduleFrom(fields),
    });
  }

  return (
    <DialogButton title="Ask again about some cells" icon={Repeat} label="Ask again">
      {() => (
        <Form action={open} onDone={() => router.push(`/projects/${projectId}/rating`)}>
          <p className="text-sm text-muted">
            Designers see their own earlier answer and, where three or more rated, the panel&apos;s spread and
            comments without names. The other cells carry over. A waiting request for approval lapses.
          </p>
          <fieldset className="card max-h-64 space-y-2.5 overflow-y-auto p-3">
            <legend className="sr-only">Cells</legend>
            {disputes
              .toSorted((a, b) => Number(isProposed(b)) - Number(isProposed(a)))
              .map((dispute) => (
                <Checkbox
                  key={dispute.subjectId + dispute.criterionId}
                  name={dispute.subjectId + dispute.criterionId}
                  defaultChecked={isProposed(dispute)}
                  label={`${dispute.layout} on ${dispute.criterion}`}
                  hint={
                    dispute.synthetic
                      ? `${dispute.isDisputed ? "Far apart" : `Mostly ${dispute.term}`}${dispute.effect ? "; could change the winner" : ""}`
                      : "Nobody rated it"
                  }
                />
              ))}
          </fieldset>
          <ScheduleFields canMail={canMail} />
          <Submit>Open the round</Submit>
        </Form>
      )}
    </DialogButton>
  );
}
