"use client";

import { Trash2 } from "lucide-react";
import { orderCriteriaAction, removeCriterionAction } from "@/app/_actions/criteria";
import { listOf } from "@/lib/common/wording";
import type { viewRanges } from "@/lib/workflow/analyses/view-ranges";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import { ConfirmButton } from "../ui/dialog";
import { Badge, Notice } from "../ui/notice";
import { MoveButtons } from "../ui/order-list";
import { useAction } from "../ui/use-action";
import { type Criterion, EditCriterionButton } from "./criterion-form";
import { DIRECTION_WORDS } from "./directions";

export function CriteriaList({
  projectId,
  criteria,
  ranges,
  scale,
  canEdit,
}: ResultOf<typeof viewRanges> & {
  projectId: string;
  criteria: Criterion[];
  canEdit: boolean;
}) {
  const { run, pending, failure } = useAction();

  const reorder = (order: Criterion[]) =>
    run(() => orderCriteriaAction({ projectId, criterionIds: order.map(({ id }) => id) }));

  return (
    <>
      {failure && <Notice status="bad">{failure.message}</Notice>}
      <ol aria-label="Criteria" aria-busy={pending} className="card divide-y">
        {criteria.map((criterion, index) => (
          <li key={criterion.id} className="flex flex-wrap items-start gap-x-3 gap-y-1 p-4">
            <span className="w-5 font-semibold text-muted tabular-nums">{index + 1}</span>
            <div className="min-w-0 flex-1 basis-56 space-y-1">
              <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                <h3 className="min-w-0 font-medium">{criterion.name}</h3>
                {criterion.kind === "rated" ? (
                  <Badge status="info">Rated</Badge>
                ) : (
                  <Badge>{criterion.formula ? "Computed" : "Measured"}</Badge>
                )}
                <span className="text-xs text-muted">{DIRECTION_WORDS[criterion.direction]}</span>
              </div>
              {criterion.description && (
                <p className="text-sm whitespace-pre-line text-muted">{criterion.description}</p>
              )}
              <Range range={ranges.find(({ id }) => id === criterion.id)} />
            </div>
            {canEdit && (
              <div className="ml-auto flex gap-1">
                <MoveButtons item={criterion} items={criteria} onReorder={reorder} />
                <EditCriterionButton criterion={criterion} scale={scale} />
                <ConfirmButton
                  title={`Remove ${criterion.name}`}
                  tone="quiet"
                  size="icon"
                  label={<Trash2 />}
                  confirm="Remove"
                  action={() => removeCriterionAction({ projectId, criterionId: criterion.id })}
                >
                  <p>
                    Its {criterion.kind === "rated" ? "ratings" : "measures"} will take no part in further
                    rankings. Earlier rounds and analyses stay as they are.
                  </p>
                </ConfirmButton>
              </div>
            )}
          </li>
        ))}
      </ol>
    </>
  );
}

function Range({ range }: { range: ResultOf<typeof viewRanges>["ranges"][number] | undefined }) {
  const { ends, limit } = range ?? {};
  return (
    <>
      {ends && (
        <p className="flex flex-wrap gap-x-4 text-sm">
          {Object.entries({ Worst: ends.worst, Best: ends.best }).map(([end, { value, layout }]) => (
            <span key={end}>
              {end}: <span className="font-medium">{value}</span>{" "}
              <span className="text-muted">({layout})</span>
            </span>
          ))}
        </p>
      )}
      {limit && (
        <p className="text-sm">
          Least acceptable: <span className="font-medium">{limit.value}</span>.{" "}
          {limit.missedBy.length > 0 && (
            <span className="text-warn">Missed by {listOf(limit.missedBy, 4)}.</span>
          )}
        </p>
      )}
    </>
  );
}
