import { count } from "@/lib/common/wording";
import type { JobSummary } from "@/lib/workflow/jobs";
import { ButtonLink } from "../ui/button";
import { Disclosure } from "../ui/disclosure";

export function OtherRuns({ jobs, shown }: { jobs: JobSummary[]; shown: string | undefined }) {
  const others = jobs.filter(({ id }) => id !== shown);
  if (others.length === 0) return null;
  return (
    <Disclosure summary={count(others.length, "other run")}>
      <div className="flex flex-wrap gap-2">
        {others.map(({ id, title, status }) => (
          <ButtonLink key={id} href={`?run=${id}`} size="small">
            {title} {status !== "done" && <span className="text-muted">({status})</span>}
          </ButtonLink>
        ))}
      </div>
    </Disclosure>
  );
}
