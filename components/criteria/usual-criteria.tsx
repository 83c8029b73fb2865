"use client";

import { Plus } from "lucide-react";
import { addCriterionAction } from "@/app/_actions/criteria";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useHydrated } from "../ui/use-hydrated";

const USUAL = {
  Flexibility: "How easily could this layout take a new product or a change in volume?",
  "Ease of handling": "How simply does material get from one department to the next?",
  Safety: "How well does it keep people away from traffic and hazards?",
  Supervision: "How easily can the work be seen, and help be given?",
  "Room to grow": "How easily could the busiest departments be extended?",
};

/** What panels are often asked, each added with one click. */
export function UsualCriteria({ projectId, taken }: { projectId: string; taken: string[] }) {
  const { run, pending, failure } = useAction();
  const hydrated = useHydrated();
  const offered = Object.entries(USUAL).filter(
    ([name]) => !taken.some((other) => other.toLowerCase() === name.toLowerCase()),
  );
  if (offered.length === 0) return null;
  return (
    <>
      <div className="flex flex-wrap items-center gap-2 text-sm">
        <p className="text-muted">Panels are often asked about:</p>
        {offered.map(([name, description]) => (
          <Button
            key={name}
            size="small"
            aria-label={`Add ${name}`}
            title={description}
            disabled={!hydrated}
            aria-busy={pending}
            onClick={() =>
              run(() =>
                addCriterionAction({ projectId, name, description, kind: "rated", direction: "benefit" }),
              )
            }
          >
            <Plus /> {name}
          </Button>
        ))}
      </div>
      {failure && <Notice status="bad">{failure.message}</Notice>}
    </>
  );
}
