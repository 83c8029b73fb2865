"use client";

import { useDeferredValue, useMemo, useState } from "react";
import { unlessRefused, UserError } from "@/lib/common/errors";
import { swapDepartments } from "@/lib/layout/craft/exchange";
import { areaOf, sharedArea } from "@/lib/layout/hall/boxes";
import { onCellsIfExact } from "@/lib/layout/hall/editing";
import { cellsOf } from "@/lib/layout/hall/hall";
import { placementOf, planFromBoxes } from "@/lib/layout/hall/placement";
import { atFaultIn, breachesIn } from "@/lib/layout/hall/rules";
import { isOnWholeCells, onWholeCells } from "@/lib/layout/plan/whole-cells";
import { LAYOUT_DRAFT, type LayoutDraft } from "@/lib/record/drafts";
import type { LegendEntry } from "@/lib/record/fields";
import type { FloorPlan, Grid } from "@/lib/record/floor-plan";
import type { Plant } from "@/lib/record/plant";
import { Button } from "../../ui/button";
import { Form, Submit } from "../../ui/form";
import { Notice } from "../../ui/notice";
import { Segments } from "../../ui/segments";
import { useHydrated } from "../../ui/use-hydrated";
import { BreachNotice } from "../breaches";
import { departmentList } from "../overlays";
import { useDraft } from "./draft";
import { type Chosen, MoveFields, MoveSurface } from "./move-departments";
import { lineBetween, painted, PaintSurface, rectangleBetween, type Spot } from "./paint-surface";
import { LiveMeasures, Palette } from "./palette";
import { type EditedLayout, SavePlanButton } from "./save-plan";

const TOOLS = { move: "Move", rectangle: "Paint a block", brush: "Brush", swap: "Swap two" };
type Tool = keyof typeof TOOLS;

interface EditorProps {
  projectId: string;
  layout: EditedLayout | null;
  /** Today's floor plan, unless there is none or it is the one in hand. */
  today: FloorPlan | null;
  plant: Plant;
  departments: LegendEntry[];
}

export function Editor(props: EditorProps) {
  return useHydrated() && <Canvas {...props} />;
}

function Canvas({ projectId, layout, today, plant, departments }: EditorProps) {
  const { hall } = plant;
  const draft = useDraft<LayoutDraft>(LAYOUT_DRAFT, `${projectId}:${layout?.id ?? "new"}`, () => {
    const plan = layout?.plan ?? planFromBoxes(hall.fixed, hall);
    return { plan: onCellsIfExact(plan) ?? plan, boxes: null };
  });
  const { plan } = draft.now;
  const isOnCells = isOnWholeCells(plan);
  const [tool, setTool] = useState<Tool>(isOnCells && !hall.outline ? "rectangle" : "move");
  const [chosen, setChosen] = useState<Chosen>(
    layout?.plan && tool === "move" ? null : (departments[0]?.code ?? null),
  );
  const [held, setHeld] = useState<string | null>(null);
  const [note, setNote] = useState("");
  /** The fixed departments that the lead has agreed to move, and one that a change was refused for. */
  const [loosened, setLoosened] = useState<string[]>([]);
  const [stuck, setStuck] = useState<string | null>(null);
  const settled = useDeferredValue(plan);
  const breaches = useMemo(() => breachesIn(settled, plant), [settled, plant]);
  const owner = typeof chosen === "string" ? chosen : null;
  const nameOf = (...codes: string[]) => departmentList(codes, departments);
  const blocked = useMemo(() => {
    const cells = unlessRefused(() => cellsOf(hall));
    return new Set(cells instanceof UserError ? [] : cells.blocked.map(String));
  }, [hall]);

  function change(edit: (now: LayoutDraft) => LayoutDraft, isFirst = true) {
    const guarded = (now: LayoutDraft) => {
      const next = unlessRefused(() => edit(now));
      if (next instanceof UserError) return { next: now, moved: null };
      const moved = fixedMoved(now.plan, next.plan, plant).find((code) => !loosened.includes(code)) ?? null;
      return { next: moved === null ? next : now, moved };
    };
    setStuck(guarded(draft.now).moved);
    (isFirst ? draft.step : draft.amend)((now) => guarded(now).next);
  }
  const withGrid = (edit: (grid: Grid) => Grid) => (now: LayoutDraft) => ({
    plan: { ...now.plan, grid: edit(now.plan.grid) },
    boxes: null,
  });

  function paint(path: Spot[]) {
    const [first = [0, 0], last = first] = [path[0], path.at(-1)];
    const covered =
      tool === "brush"
        ? path.flatMap((spot, index) => lineBetween(path[index - 1] ?? spot, spot))
        : rectangleBetween(first, last);
    const isOpen = (spot: Spot) =>
      owner === null || !isOnCells || plan.aisles !== undefined || !blocked.has(String(spot));
    change(
      withGrid((grid) => painted(grid, covered.filter(isOpen), owner)),
      path.length === 1,
    );
  }

  function swap([[row, column] = [0, 0], ...rest]: Spot[]) {
    const code = plan.grid[row]?.[column];
    if (rest.length > 0 || !code) return;
    if (held === null || held === code) {
      setHeld(held === null ? code : null);
      return setNote(held === null ? `Now choose the department to swap with ${nameOf(code)}.` : "");
    }
    const swapped = swapDepartments(plan.grid, held, code);
    if (swapped) change(withGrid(() => swapped));
    setNote(
      swapped
        ? ""
        : `${nameOf(held, code)} can't be swapped: they must touch or be of equal area, and each stay in one piece.`,
    );
    setHeld(null);
  }

  function choose(next: Tool) {
    setTool(next);
    setHeld(null);
    setNote("");
  }

  // A swap trades cell for cell, which keeps the areas only where all cells are alike.
  const { swap: _, ...withoutSwap } = TOOLS;
  const isUnplaced = owner !== null && !plan.grid.some((row) => row.includes(owner));
  const how = {
    move: isUnplaced
      ? `Drag on the plan to draw ${nameOf(owner)}.`
      : "Drag a department to move it, or its handles to resize it.",
    swap: "Choose the first of the two departments.",
    paint: `Drag to paint with ${owner === null ? "empty floor" : nameOf(owner)}.`,
  };
  const moving = { draft: draft.now, plant, chosen, onChoose: setChosen, onChange: change };
  const view = { departments, atFault: atFaultIn(breaches) };
  const name = layout?.name ?? "the new layout";

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[1fr_20rem]">
      <div className="card min-w-0 space-y-3 p-3 sm:p-4">
        {draft.notice}
        <div className="flex flex-wrap items-center gap-2">
          <Segments<Tool>
            label="Tool"
            titles={isOnCells ? TOOLS : withoutSwap}
            current={tool}
            onChoose={choose}
          />
          {draft.buttons}
          <div className="ml-auto">
            <SavePlanButton
              projectId={projectId}
              layout={layout}
              plan={plan}
              disabled={!draft.isChanged}
              onSaved={draft.onSaved}
            />
          </div>
        </div>
        {tool !== "move" && !isOnCells && (
          <RedrawNotice
            plan={plan}
            plant={plant}
            onRedraw={(plan) => draft.step(() => ({ plan, boxes: null }))}
          />
        )}
        <p role="status" className="min-h-5 text-sm">
          {note || how[tool === "move" || tool === "swap" ? tool : "paint"]}
        </p>
        {tool === "move" ? (
          <MoveSurface name={name} {...view} {...moving} />
        ) : (
          <PaintSurface
            label={name}
            plan={plan}
            hall={hall}
            marked={held ? [held] : []}
            onStroke={tool === "swap" ? swap : paint}
            {...view}
          />
        )}
        {stuck !== null && (
          <div className="sticky bottom-2 z-1">
            <Notice status="bad">
              <p>
                {nameOf(stuck)} is fixed, so it was left where it is. A layout that moves it can&apos;t be
                built.
              </p>
              <Button size="small" onClick={() => (setLoosened([...loosened, stuck]), setStuck(null))}>
                Let me move it all the same
              </Button>
            </Notice>
          </div>
        )}
        <BreachNotice breaches={breaches} />
      </div>
      <div className="space-y-4">
        <LiveMeasures plan={settled} plant={plant} today={today} />
        {tool === "move" && <MoveFields {...moving} />}
        <Palette
          plan={settled}
          plant={plant}
          departments={departments}
          chosen={chosen}
          isPainting={tool !== "move"}
          onChoose={(code) => {
            setChosen(code);
            if (tool === "swap") choose("rectangle");
          }}
        />
      </div>
    </div>
  );
}

/** The fixed departments that a change takes floor from, where they have their place. */
function fixedMoved(from: FloorPlan, to: FloorPlan, { hall }: Plant): string[] {
  if (hall.fixed.length === 0) return [];
  const [before, after] = [placementOf(from, hall).places, placementOf(to, hall).places];
  return hall.fixed
    .filter(({ code, ...place }) => {
      const [had, has] = [before, after].map((places) => sharedArea([place], places.get(code) ?? []));
      return has! < had! - 1e-6 * areaOf([place]);
    })
    .map(({ code }) => code);
}

interface RedrawNoticeProps {
  plan: FloorPlan;
  plant: Plant;
  onRedraw: (plan: FloorPlan) => void;
}

function RedrawNotice({ plan, plant, onRedraw }: RedrawNoticeProps) {
  return (
    <Notice>
      <p>
        This plan has grid lines only where it has walls. On the hall&apos;s cells you can move a wall
        anywhere, and swap departments. Walls first move by less than a cell, with steps that keep the areas.
      </p>
      <Form action={() => Promise.resolve({ ok: true, value: onWholeCells(plan, plant) })} onDone={onRedraw}>
        <Submit tone="plain" size="small">
          Use the hall&apos;s cells
        </Submit>
      </Form>
    </Notice>
  );
}
