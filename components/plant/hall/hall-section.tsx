import { FileUp, PencilRuler } from "lucide-react";
import Link from "next/link";
import { formatMeasure, formatMoney } from "@/lib/common/wording";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { FORMULAS } from "@/lib/layout/measures";
import type { LegendEntry } from "@/lib/record/fields";
import type { FloorPlan as Plan } from "@/lib/record/floor-plan";
import { FloorPlan } from "../../floor-plan/floor-plan";
import { ButtonLink } from "../../ui/button";
import { Disclosure } from "../../ui/disclosure";
import { Section } from "../../ui/section";
import type { PlantProps } from "../charts";
import { emptyView } from "./empty-view";
import { HallForm } from "./hall-form";

interface HallSectionProps extends PlantProps {
  departments: LegendEntry[];
  today: { id: string; name: string; plan: Plan | null } | null;
}

export function HallSection({ departments, today, ...props }: HallSectionProps) {
  const { projectId, plant, canEdit } = props;
  const { hall } = plant;
  const here = `/projects/${projectId}/layouts/plant`;
  const isDrawn = hall.outline !== null || hall.obstacles.length > 0;
  const size = `${formatMeasure(hall.width)} ${hall.unit} by ${formatMeasure(hall.height)} ${hall.unit}`;
  const cost = today?.plan ? FORMULAS["handling-cost"].compute(today.plan, plant) : null;
  return (
    <Section
      title="Hall"
      lead={
        isDrawn
          ? `${size}. It is the same for every layout.`
          : `So far a plain ${size}. Bring its CAD drawing, or draw its walls, aisles and docks.`
      }
      actions={
        canEdit && (
          <>
            <ButtonLink href={`${here}/drawing`} tone={isDrawn ? "plain" : "primary"}>
              <FileUp /> Import a drawing
            </ButtonLink>
            <ButtonLink href={`${here}/hall`}>
              <PencilRuler /> {isDrawn ? "Edit the hall" : "Draw the hall"}
            </ButtonLink>
          </>
        )
      }
    >
      {isDrawn && (
        <div className="card space-y-3 p-4">
          {today?.plan ? (
            <>
              <p className="text-sm">
                <Link href={`/projects/${projectId}/layouts/${today.id}`} prefetch={false} className="link">
                  Today&apos;s layout
                </Link>
                {cost !== null &&
                  ` has a handling cost of ${formatMoney(cost, plant.currency)} a ${plant.period}.`}
                {cost !== null &&
                  plant.distance === "aisles" &&
                  " Trips follow the aisles, or pass straight between neighbours."}
              </p>
              <FloorPlan name={today.name} drawing={drawPlan(today.plan)} {...{ departments, hall }} />
            </>
          ) : (
            <FloorPlan name="the empty hall" {...emptyView(hall, departments)} />
          )}
        </div>
      )}
      <Disclosure summary="Size, cells, distance and walls">
        <HallForm {...props} />
      </Disclosure>
    </Section>
  );
}
