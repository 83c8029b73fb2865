import { clsx } from "clsx";
import { Check } from "lucide-react";
import Link from "next/link";
import { canOpen, type Project, STEP_TITLES, STEPS } from "./steps";

export function StepList({ project }: { project: Project }) {
  return (
    <ol aria-label="Steps" className="card divide-y">
      {STEPS.map((step, index) => {
        const { done, summary } = project.steps[step];
        const isNext = step === project.next.step && !project.approved;
        return (
          <li
            key={step}
            aria-current={isNext ? "step" : undefined}
            className="relative flex items-center gap-3 px-4 py-2.5"
          >
            <span
              className={clsx(
                "flex size-7 shrink-0 items-center justify-center rounded-full text-xs font-semibold",
                isNext
                  ? "bg-accent text-on-accent"
                  : done
                    ? "bg-good-soft text-good"
                    : "bg-sunken text-muted",
              )}
            >
              {done && !isNext ? <Check role="img" aria-label="Done" /> : index + 1}
            </span>
            <div className="text-sm font-medium">
              {canOpen(step, project.isLead) ? (
                <Link
                  href={`/projects/${project.id}/${step}`}
                  prefetch={false}
                  className="after:absolute after:inset-0 hover:underline"
                >
                  {STEP_TITLES[step]}
                </Link>
              ) : (
                STEP_TITLES[step]
              )}
              <p className="font-normal text-muted">{summary}</p>
            </div>
          </li>
        );
      })}
    </ol>
  );
}
