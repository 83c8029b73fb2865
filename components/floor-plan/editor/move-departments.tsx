import { useMemo } from "react";
import { roundOff } from "@/lib/common/numbers";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { areaOf, boundsOf, scaledBox } from "@/lib/layout/hall/boxes";
import { boxesOf, extentOf, withDepartment } from "@/lib/layout/hall/editing";
import { flowLines } from "@/lib/layout/hall/flow-lines";
import { placementOf } from "@/lib/layout/hall/placement";
import type { LayoutDraft } from "@/lib/record/drafts";
import type { LegendEntry } from "@/lib/record/fields";
import type { Box } from "@/lib/record/hall";
import type { Plant } from "@/lib/record/plant";
import { Button } from "../../ui/button";
import { Checkbox } from "../../ui/form";
import { BoxFields, BoxSurface } from "./box-surface";

/** A department by its code, or one of the layout's own aisles by its place in their list. */
export type Chosen = string | number | null;

export interface Moving {
  draft: LayoutDraft;
  plant: Plant;
  chosen: Chosen;
  onChoose: (chosen: Chosen) => void;
  onChange: (change: (draft: LayoutDraft) => LayoutDraft, isFirst?: boolean) => void;
}

function itemsOf(draft: LayoutDraft, { hall }: Plant): { id: string | number; box: Box }[] {
  const boxes = boxesOf(draft, hall);
  return [
    ...(draft.plan.aisles ?? []).map((box, id) => ({ id, box: scaledBox(box, hall.cellSize) })),
    ...[...new Set(boxes.map(({ code }) => code))].map((id) => ({
      id,
      box: boundsOf(boxes.filter(({ code }) => code === id)),
    })),
  ];
}

function withAisles(draft: LayoutDraft, aisles: Box[]): LayoutDraft {
  const { aisles: _, ...plan } = draft.plan;
  return { ...draft, plan: aisles.length > 0 ? { ...plan, aisles } : plan };
}

/** The change that gives a department or an aisle these bounds, or with null takes it out. */
const placing =
  (id: string | number, box: Box | null, { hall }: Plant) =>
  (draft: LayoutDraft) =>
    typeof id === "string"
      ? withDepartment(draft, hall, id, box)
      : withAisles(
          draft,
          (draft.plan.aisles ?? []).toSpliced(id, 1, ...(box ? [scaledBox(box, 1 / hall.cellSize)] : [])),
        );

interface MoveSurfaceProps extends Moving {
  name: string;
  departments: LegendEntry[];
  atFault: string[];
}

export function MoveSurface({ draft, plant, chosen, onChoose, onChange, ...view }: MoveSurfaceProps) {
  const { hall } = plant;
  const { plan } = draft;
  const drawing = useMemo(() => drawPlan(plan), [plan]);
  const flows = useMemo(
    () => (plant.distance === "aisles" ? flowLines(placementOf(plan, plant.hall), plant) : []),
    [plan, plant],
  );
  const items = itemsOf(draft, plant);
  const isUnplaced = typeof chosen === "string" && !items.some(({ id }) => id === chosen);
  const outline = hall.outline?.map(([x, y]) => ({ x, y, width: 0, height: 0 })) ?? [];
  return (
    <BoxSurface
      plan={{ ...view, drawing, hall, flows }}
      items={items}
      chosen={chosen}
      guides={[...outline, ...hall.obstacles, ...(plan.aisles ? [] : hall.aisles)]}
      snapping={{ step: hall.cellSize, within: extentOf(plan, hall) }}
      drawing={
        isUnplaced ? { onDraw: (box, isFirst) => onChange(placing(chosen, box, plant), isFirst) } : undefined
      }
      onChoose={onChoose}
      onChange={(id, box, isFirst) => onChange(placing(id, box, plant), isFirst)}
      onRemove={(id) => onChange(placing(id, null, plant))}
    />
  );
}

/** The chosen box in figures. */
export function MoveFields({ draft, plant, chosen, onChoose, onChange }: Moving) {
  const { hall } = plant;
  const own = draft.plan.aisles;
  const department = plant.departments.find(({ code }) => code === chosen);
  const box = itemsOf(draft, plant).find(({ id }) => id === chosen)?.box;
  const place = (to: Box | null) => chosen !== null && onChange(placing(chosen, to, plant));
  const needed = department?.area ?? null;
  const side = roundOff(Math.sqrt(needed ?? (4 * hall.cellSize) ** 2));
  const inCells = (boxes: Box[]) => boxes.map((one) => scaledBox(one, 1 / hall.cellSize));

  function addAisle() {
    const aisles = [
      ...(own ?? []),
      ...inCells([{ x: 0, y: 0, width: hall.width / 2, height: 3 * hall.cellSize }]),
    ];
    onChange((now) => withAisles(now, aisles));
    onChoose(aisles.length - 1);
  }

  return (
    <div className="card space-y-3 p-3">
      {(department ?? box) && (
        <h3 className="font-medium">{department?.name ?? `Aisle ${Number(chosen) + 1}`}</h3>
      )}
      {box && <BoxFields key={chosen} box={box} onChange={place} />}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {department && !box && (
          <Button size="small" onClick={() => place({ x: 0, y: 0, width: side, height: side })}>
            Put it in the corner
          </Button>
        )}
        {box && needed !== null && Math.abs(areaOf([box]) - needed) > 1e-6 * needed && (
          <>
            <Button size="small" onClick={() => place({ ...box, width: roundOff(needed / box.height) })}>
              Fit the width to its area
            </Button>
            <Button size="small" onClick={() => place({ ...box, height: roundOff(needed / box.width) })}>
              Fit the depth
            </Button>
          </>
        )}
        {box && (
          <Button size="small" onClick={() => place(null)}>
            Take it out
          </Button>
        )}
      </div>
      {hall.aisles.length > 0 && (
        <Checkbox
          label="This layout has aisles of its own"
          checked={own !== undefined}
          onChange={({ target: { checked } }) =>
            onChange((now) => withAisles(now, checked ? inCells(hall.aisles) : []))
          }
        />
      )}
      {(own ?? hall.aisles.length === 0) && (
        <div className="flex flex-wrap gap-2">
          {own?.map((_, at) => (
            <Button key={at} size="small" aria-pressed={at === chosen} onClick={() => onChoose(at)}>
              Aisle {at + 1}
            </Button>
          ))}
          <Button size="small" onClick={addAisle}>
            Add an aisle to this layout
          </Button>
        </div>
      )}
    </div>
  );
}
