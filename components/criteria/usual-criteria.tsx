"use client";

import { Plus } from "lucide-react";
import { addCriterionAction } from "@/app/_actions/criteria";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import type { viewCriteria } from "@/lib/workflow/criteria/view-criteria";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useHydrated } from "../ui/use-hydrated";

type Props = Pick<ResultOf<typeof viewCriteria>, "usual"> & { projectId: string };

/** Each is added with one click. */
export function UsualCriteria({ projectId, usual }: Props) {
  const { run, pending, failure } = useAction();
  const hydrated = useHydrated();
  if (usual.length === 0) return null;
  return (
    <>
      <div className="flex flex-wrap items-center gap-2 text-sm">
        <p className="text-muted max-sm:w-full">Layouts are often judged on:</p>
        {usual.map((criterion) => (
          <Button
            key={criterion.name}
            size="small"
            aria-label={`Add ${criterion.name}`}
            title={criterion.description}
            disabled={!hydrated}
            aria-busy={pending}
            onClick={() => run(() => addCriterionAction({ projectId, ...criterion }))}
          >
            <Plus /> {criterion.name}
          </Button>
        ))}
      </div>
      {failure && <Notice status="bad">{failure.message}</Notice>}
    </>
  );
}
