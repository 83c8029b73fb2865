import { formatMeasure } from "@/lib/wording";
import { FloorPlan } from "../floor-plan/floor-plan";
import type { Round } from "./sync/types";

interface Props {
  round: Round;
  layout: Round["layouts"][number];
  maxHeight?: string;
}

export function LayoutFigure({ round, layout: { name, drawing, measures }, maxHeight }: Props) {
  return (
    <div className="w-full space-y-3">
      {drawing ? (
        <FloorPlan name={name} drawing={drawing} departments={round.departments} maxHeight={maxHeight} />
      ) : (
        <p className="rounded-lg bg-sunken p-4 text-center text-sm text-muted">
          This layout has no floor plan here. Use the drawings that you were given.
        </p>
      )}
      {measures.length > 0 && (
        <dl className="flex flex-wrap justify-center gap-x-5 gap-y-1 text-sm">
          {measures.map(({ name, value }) => (
            <div key={name} className="flex gap-1.5">
              <dt className="text-muted">{name}</dt>
              <dd className="font-medium tabular-nums">{formatMeasure(value)}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}
