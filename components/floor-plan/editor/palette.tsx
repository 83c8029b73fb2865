import { Eraser } from "lucide-react";
import { useMemo } from "react";
import { count, formatMeasure, formatRounded, withUnit } from "@/lib/common/wording";
import { againstToday } from "@/lib/layout/hall/business-case";
import { FORMULAS } from "@/lib/layout/measures";
import { areaReport } from "@/lib/layout/plan/warnings";
import type { LegendEntry } from "@/lib/record/fields";
import type { FloorPlan } from "@/lib/record/floor-plan";
import type { Plant } from "@/lib/record/plant";
import { roundFigure } from "../../generate/figures";
import { Swatch } from "../../ui/tint";

interface Props {
  plan: FloorPlan;
  plant: Plant;
  departments: LegendEntry[];
  /** Null is the eraser. */
  chosen: string | number | null;
  isPainting: boolean;
  onChoose: (code: string | null) => void;
}

const ROW =
  "flex min-h-10 w-full items-center gap-2 px-3 py-1 text-left text-sm -outline-offset-2 hover:bg-sunken aria-pressed:bg-accent-soft aria-pressed:shadow-[inset_3px_0_var(--color-accent)]";

const formatArea = (area: number) => formatMeasure(roundFigure(area, 4));

/** The departments to move or to paint with, each with how its area stands. */
export function Palette({ plan, plant, departments, chosen, isPainting, onChoose }: Props) {
  const areas = new Map(areaReport(plan, plant).map((area) => [area.code, area]));
  return (
    <div role="group" aria-label="Departments" className="card max-h-[26rem] divide-y overflow-y-auto">
      {departments.map(({ code, name, position }) => {
        const { area = 0, required = null, cellsOff = 0, pieces = 0 } = areas.get(code) ?? {};
        const faults = [
          isPainting &&
            cellsOff !== 0 &&
            `${count(Math.abs(cellsOff), "cell")} too ${cellsOff > 0 ? "many" : "few"}`,
          !isPainting && pieces === 0 && "not placed",
          pieces > 1 && `in ${pieces} pieces`,
        ].filter(Boolean);
        return (
          <button
            key={code}
            type="button"
            aria-pressed={code === chosen}
            onClick={() => onChoose(code)}
            className={ROW}
          >
            <Swatch position={position} />
            <span className="min-w-0 flex-1 font-medium">{name}</span>{" "}
            <span className="text-right text-xs text-muted tabular-nums">
              {formatArea(area)}
              {required !== null && ` of ${formatArea(required)}`} {plant.hall.unit}²{" "}
              <span className="block font-medium text-warn">{faults.join(", ")}</span>
            </span>
          </button>
        );
      })}
      {isPainting && (
        <button type="button" aria-pressed={chosen === null} onClick={() => onChoose(null)} className={ROW}>
          <Eraser className="size-5" /> <span className="font-medium">Empty floor</span>
        </button>
      )}
    </div>
  );
}

/** The handling cost, and whichever other measures the plant gives a value. */
export function LiveMeasures({
  plan,
  plant,
  today,
}: Pick<Props, "plan" | "plant"> & { today: FloorPlan | null }) {
  const caseOf = useMemo(() => (today ? againstToday(today, plant) : undefined), [today, plant]);
  return (
    <dl aria-label="Measures" className="card grid grid-cols-[1fr_auto] gap-x-3 gap-y-1 p-3 text-sm">
      {Object.values(FORMULAS).map(({ title, description, compute, needs, unit }) => {
        const value = compute(plan, plant, caseOf);
        if (value === null && title !== FORMULAS["handling-cost"].title) return null;
        return (
          <div key={title} className="contents">
            <dt title={description} className="text-muted">
              {title}
            </dt>
            <dd
              title={value === null ? `This needs ${needs}.` : undefined}
              className="text-right font-medium tabular-nums"
            >
              {value === null ? "–" : withUnit(formatRounded(value), unit?.(plant))}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
