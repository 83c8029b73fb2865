import type { AnalysisView } from "@/lib/report/analysis-view";
import type { CaseInBrief } from "@/lib/report/business-case";
import { FloorPlan } from "../floor-plan/floor-plan";

/** Today beside the recommended plan, and what the change is worth. */
export function BusinessCase({ analysis, brief }: { analysis: AnalysisView; brief: CaseInBrief }) {
  const { sides, mostTrips, figures, assumptions } = brief;
  return (
    <section aria-label="The business case" className="min-w-0 space-y-5">
      <dl className="grid gap-x-8 gap-y-3 sm:grid-cols-3">
        {figures.map(({ title, value, note }) => (
          <div key={title}>
            <dt className="text-sm font-medium">{title}</dt>
            <dd className="text-2xl font-semibold tracking-tight">{value}</dd>
            <dd className="text-sm text-muted">{note}</dd>
          </div>
        ))}
      </dl>
      <div className="grid gap-x-8 gap-y-5 md:grid-cols-2">
        {sides.map(({ title, note, placed: { layout, drawing }, shown }) => (
          <div key={layout} className="min-w-0 space-y-2">
            <div>
              <p className="font-semibold">{title}</p>
              <p className="text-sm text-muted">{note}</p>
            </div>
            {drawing && (
              <FloorPlan
                name={layout}
                drawing={drawing}
                departments={analysis.departments}
                hall={analysis.hall}
                mostTrips={mostTrips}
                {...shown}
              />
            )}
          </div>
        ))}
      </div>
      <p className="text-xs text-muted">{assumptions}</p>
    </section>
  );
}
