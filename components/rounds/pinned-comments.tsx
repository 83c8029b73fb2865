import type { ResultOf } from "@/lib/workflow/core/use-case";
import type { viewConsensus } from "@/lib/workflow/rounds/view-consensus";
import { FigureInView } from "../floor-plan/figure-in-view";
import { Section } from "../ui/section";
import { Pin, pinMarkers } from "./pin";

type Pinned = NonNullable<ResultOf<typeof viewConsensus>>["pinned"];

export function PinnedComments({ hall, departments, layouts }: Pinned) {
  if (layouts.length === 0) return null;
  return (
    <Section title="What they pointed at" lead="The comments that designers pinned to a spot on a plan.">
      {layouts.map(({ id, name, drawing, pins }, place) => (
        <div key={id} className="card grid grid-cols-1 items-start gap-4 p-4 md:grid-cols-[3fr_2fr]">
          <div className="space-y-2">
            <h3 className="font-medium">{name}</h3>
            <FigureInView
              {...{ name, drawing, departments, hall, place }}
              picture={null}
              markers={pinMarkers(
                pins.map(({ pin, comment }, at) => ({ pin, label: at + 1, title: comment })),
                hall,
              )}
            />
          </div>
          <ol aria-label={`Pins on ${name}`} className="space-y-3 text-sm">
            {pins.map(({ designer, criterion, comment }, at) => (
              <li key={at} className="flex gap-2">
                <Pin label={at + 1} />
                <div className="min-w-0">
                  <p className="text-muted">
                    {designer}, on {criterion}
                  </p>
                  <p className="whitespace-pre-line">{comment}</p>
                </div>
              </li>
            ))}
          </ol>
        </div>
      ))}
    </Section>
  );
}
