"use client";

import { useRouter } from "next/navigation";
import { useState } from "react";
import { editHallAction } from "@/app/_actions/plant";
import { unlessRefused, UserError } from "@/lib/common/errors";
import { formatMeasure, formatRounded } from "@/lib/common/wording";
import { areaOf, cornersOf } from "@/lib/layout/hall/boxes";
import { draftOf, outlineFrom, partsFrom, resized } from "@/lib/layout/hall/editing";
import { freeDockCode, usableFloor, wholeBox } from "@/lib/layout/hall/hall";
import { placeNames } from "@/lib/layout/plant/lookups";
import { HALL_DRAFT, type HallDraft, type Part, type PartKind } from "@/lib/record/drafts";
import type { LegendEntry } from "@/lib/record/fields";
import type { Box } from "@/lib/record/hall";
import type { Plant } from "@/lib/record/plant";
import { BoxFields, BoxSurface, LengthField } from "../../floor-plan/editor/box-surface";
import { useDraft } from "../../floor-plan/editor/draft";
import { Button } from "../../ui/button";
import { Form, SelectField, Submit, TextField } from "../../ui/form";
import { Notice } from "../../ui/notice";
import { NamedOptions } from "../../ui/options";
import { Segments } from "../../ui/segments";
import { useHydrated } from "../../ui/use-hydrated";
import { Background } from "../drawing/background";
import { emptyView } from "./empty-view";

const KINDS: Record<PartKind, { title: string; how: string }> = {
  yard: { title: "Yard", how: "Drag over what lies outside the walls, such as the missing corner of an L." },
  aisle: { title: "Aisle", how: "Drag to draw an aisle. Aisles that touch are joined." },
  obstacle: { title: "Obstacle", how: "Drag over floor that no department may have, such as stairs." },
  column: { title: "Column", how: "Drag to draw a column. A department may hold one." },
  fixed: { title: "Fixed", how: "Drag over the place of a department that can't move." },
  dock: { title: "Dock", how: "Click where flows start or end, at the edge of an aisle." },
};

interface Props {
  projectId: string;
  plant: Plant;
  departments: LegendEntry[];
}

export function HallEditor(props: Props) {
  return useHydrated() && <Canvas {...props} />;
}

function Canvas({ projectId, plant, departments }: Props) {
  const router = useRouter();
  const draft = useDraft(HALL_DRAFT, `${projectId}:hall`, () => draftOf(plant.hall));
  const [tool, setTool] = useState<PartKind | "move">("move");
  const [chosen, setChosen] = useState<number | null>(null);
  const { parts, width, height } = draft.now;
  const part = parts[chosen ?? -1];
  const outline = unlessRefused(() => outlineFrom(draft.now));
  const walls = outline instanceof UserError ? cornersOf(wholeBox(draft.now)) : outline;
  const hall = { ...plant.hall, ...partsFrom(draft.now), outline: walls };
  const step = Math.min(hall.cellSize, 1);

  const withParts = (change: (parts: Part[]) => Part[]) => (now: HallDraft) => ({
    ...now,
    parts: change(now.parts),
  });
  function edit(at: number, fields: Partial<Part>, isFirst = true) {
    (isFirst ? draft.step : draft.amend)(withParts((all) => all.with(at, { ...all[at]!, ...fields })));
  }
  function remove(at: number) {
    draft.step(withParts((all) => all.toSpliced(at, 1)));
    setChosen(null);
  }
  function add(kind: PartKind, box: Box, isFirst = true) {
    const unplaced = departments.find(({ code }) => !hall.fixed.some((place) => place.code === code));
    const dock = freeDockCode([...hall.docks, ...plant.hall.docks]);
    const code =
      kind === "dock"
        ? dock
        : kind === "fixed"
          ? ((isFirst ? (unplaced ?? departments[0]) : parts.at(-1))?.code ?? "")
          : "";
    const name = kind === "dock" ? dock.replace("dock-", "Dock ") : "";
    (isFirst ? draft.step : draft.amend)(withParts((all) => [...all, { ...box, kind, code, name }]));
    if (isFirst) setChosen(parts.length);
    // The drag that drew it goes on, and then it can be moved at once.
    setTool("move");
  }
  const usual = (kind: PartKind): Box => {
    const side = kind === "dock" ? 0 : kind === "column" ? 0.5 : 4 * step;
    return { x: 0, y: 0, width: side, height: side };
  };
  const nameOf = placeNames({ departments: plant.departments, hall });
  const titleOf = ({ kind, name, code, x, y }: Part) =>
    `${KINDS[kind].title}${name || code ? `: ${name || nameOf(code)}` : ` at (${formatMeasure(x)}, ${formatMeasure(y)})`}`;
  const kinds = Object.entries(KINDS).filter(([kind]) => kind !== "fixed" || departments.length > 0);

  function save() {
    return editHallAction({ projectId, hall: { ...partsFrom(draft.now), outline: outlineFrom(draft.now) } });
  }
  function onSaved() {
    draft.onSaved();
    router.push(`/projects/${projectId}/layouts/plant`);
  }

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[1fr_20rem]">
      <div className="card min-w-0 space-y-3 p-3 sm:p-4">
        {draft.notice}
        <div className="flex flex-wrap items-center gap-2">
          <Segments<typeof tool>
            label="Tool"
            titles={{ move: "Move", ...Object.fromEntries(kinds.map(([kind, { title }]) => [kind, title])) }}
            current={tool}
            onChoose={setTool}
          />
          {draft.buttons}
        </div>
        <p role="status" className="min-h-5 text-sm">
          {tool === "move" ? "Choose a tool to draw with, or drag a part or its handles." : KINDS[tool].how}{" "}
          {tool !== "move" && (
            <button type="button" className="link" onClick={() => add(tool, usual(tool))}>
              Or add one, and type its place.
            </button>
          )}
        </p>
        <BoxSurface
          plan={{
            name: "the hall",
            ...emptyView(hall, departments),
            tracing: hall.background && <Background projectId={projectId} hall={hall} />,
          }}
          items={parts.map(({ x, y, width, height }, id) => ({ id, box: { x, y, width, height } }))}
          chosen={chosen}
          snapping={{ step, within: hall }}
          drawing={
            tool === "move"
              ? undefined
              : { isPoint: tool === "dock", onDraw: (box, isFirst) => add(tool, box, isFirst) }
          }
          onChoose={setChosen}
          onChange={edit}
          onRemove={remove}
        />
        {outline instanceof UserError && <Notice status="warn">{outline.message}</Notice>}
      </div>

      <div className="space-y-4">
        {parts.length > 0 && (
          <div className="card space-y-3 p-3">
            <SelectField
              label="Part"
              value={part ? String(chosen) : ""}
              onChange={({ target }) => setChosen(target.value ? Number(target.value) : null)}
            >
              <option value="">None chosen</option>
              <NamedOptions items={parts.map((one, at) => ({ id: String(at), name: titleOf(one) }))} />
            </SelectField>
            {part && chosen !== null && (
              <>
                {(part.kind === "dock" || part.kind === "obstacle") && (
                  <TextField
                    label="Name"
                    value={part.name}
                    maxLength={120}
                    onChange={({ target }) => edit(chosen, { name: target.value })}
                  />
                )}
                {part.kind === "fixed" && (
                  <SelectField
                    label="Department"
                    value={part.code}
                    onChange={({ target }) => edit(chosen, { code: target.value })}
                  >
                    <NamedOptions items={departments.map(({ code, name }) => ({ id: code, name }))} />
                  </SelectField>
                )}
                <BoxFields key={chosen} box={part} onChange={(box) => edit(chosen, box)} />
                <Button size="small" onClick={() => remove(chosen)}>
                  Remove it
                </Button>
              </>
            )}
          </div>
        )}
        <div className="card space-y-3 p-3">
          <div className="grid grid-cols-2 gap-3">
            <LengthField
              label={`Hall's width (${hall.unit})`}
              value={width}
              onChange={(width) => draft.step((now) => resized(now, { width }))}
            />
            <LengthField
              label={`Hall's depth (${hall.unit})`}
              value={height}
              onChange={(height) => draft.step((now) => resized(now, { height }))}
            />
          </div>
          <p className="text-sm text-muted">
            {formatRounded(areaOf(usableFloor(hall)))} {hall.unit}² is left for departments.
          </p>
          <Form action={save} onDone={onSaved}>
            <Submit>Save the hall</Submit>
          </Form>
        </div>
      </div>
    </div>
  );
}
