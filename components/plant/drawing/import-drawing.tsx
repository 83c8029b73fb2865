"use client";

import { useRouter } from "next/navigation";
import { useDeferredValue, useMemo, useState } from "react";
import { importDrawingAction, previewDrawingAction } from "@/app/_actions/layouts";
import { FileDrop } from "@/components/imports/file-drop";
import { sourceOf } from "@/components/imports/source-of";
import { Button } from "@/components/ui/button";
import { Checkbox, Form, SelectField, Submit } from "@/components/ui/form";
import { Notice, Notices } from "@/components/ui/notice";
import { Segments } from "@/components/ui/segments";
import { useAction } from "@/components/ui/use-action";
import { unlessRefused, UserError } from "@/lib/common/errors";
import { listOf } from "@/lib/common/wording";
import { CAD_UNITS, type DrawnPart, type TakenPart } from "@/lib/formats/drawings/drawing";
import { guessRoles, untaken } from "@/lib/formats/drawings/guess-roles";
import { cornerFor, isBlankHall, unitFor } from "@/lib/formats/drawings/into-hall";
import { traceHall } from "@/lib/formats/drawings/trace-hall";
import { boundsOf } from "@/lib/layout/hall/boxes";
import type { Point } from "@/lib/record/hall";
import type { Plant } from "@/lib/record/plant";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import type { previewDrawing } from "@/lib/workflow/layouts/preview-drawing";
import { DrawingView, nearestPoint, partAt } from "./drawing-view";
import { changesTo, differingAreas, summaryOf } from "./import-words";
import { KnownLength, useKnownLength } from "./known-length";
import { LayerList, PartFields } from "./layer-list";

export type Previewed = ResultOf<typeof previewDrawing>;

interface Props {
  projectId: string;
  plant: Plant;
}

interface Opened {
  source: Awaited<ReturnType<typeof sourceOf>>;
  drawing: Previewed;
}

export function ImportDrawing(props: Props) {
  const { run, pending, failure } = useAction();
  const [opened, setOpened] = useState<Opened>();

  const open = (file: File) =>
    run(async () => {
      const source = await sourceOf(file);
      const read = await previewDrawingAction({ projectId: props.projectId, source });
      return read.ok ? { ok: true, value: { source, drawing: read.value } } : read;
    }, setOpened);

  if (opened) return <Review {...props} {...opened} onBack={() => setOpened(undefined)} />;
  return (
    <div className="max-w-2xl space-y-3" aria-busy={pending}>
      <FileDrop
        title={pending ? "Reading…" : undefined}
        kinds="DXF, PDF, PNG, JPEG or WebP. Save a DWG as DXF first."
        onFile={open}
      />
      {failure && <Notice status="bad">{failure.message}</Notice>}
    </div>
  );
}

const PROMPTS = {
  start: "Click one end of a length that you know.",
  end: "Now click its other end.",
  corner: "Click the hall's top left corner.",
};

/** The file stays in the browser, and goes to the server again to be saved. Roles are worked out here meanwhile. */
function Review({ projectId, plant, source, drawing, onBack }: Props & Opened & { onBack: () => void }) {
  const router = useRouter();
  const [hidden, setHidden] = useState(() => drawing.layers.flatMap(({ name, isOn }) => (isOn ? [] : name)));
  const [edits, setEdits] = useState(new Map<number, Partial<TakenPart>>());
  const [use, setUse] = useState<"outlines" | "background">(
    drawing.parts.length > 0 ? "outlines" : "background",
  );
  const [keepAs, setKeepAs] = useState<"today" | "candidate">(
    drawing.exportedName !== null && !isBlankHall(plant.hall) ? "candidate" : "today",
  );
  const [picking, setPicking] = useState<keyof typeof PROMPTS | null>(drawing.scale ? null : "start");
  const [start, setStart] = useState<Point>();
  const [pickedCorner, setCorner] = useState<Point>();
  const [selected, setSelected] = useState<DrawnPart>();
  const known = useKnownLength(drawing, unitFor(plant, drawing));
  const { unit } = known;
  const metre = useDeferredValue(known.unitsPerMetre);

  const layers = useMemo(
    () => drawing.layers.filter(({ name }) => !hidden.includes(name)),
    [drawing, hidden],
  );
  const parts = useMemo(
    () => (use === "outlines" ? drawing.parts.filter(({ layer }) => !hidden.includes(layer)) : []),
    [drawing, hidden, use],
  );
  const guessed = useMemo(
    () => guessRoles({ ...drawing, parts }, metre ?? 1, { ...plant, docks: plant.hall.docks }),
    [drawing, parts, metre, plant],
  );
  const taken = useMemo(() => {
    // There is one hall, so naming another frees the guessed one.
    const hasOwnHall = parts.some(({ id }) => edits.get(id)?.role === "hall");
    return guessed.map((part): TakenPart => ({
      ...part,
      ...(hasOwnHall && part.role === "hall" && { role: "none" }),
      ...edits.get(part.id),
    }));
  }, [guessed, parts, edits]);
  const scale = metre && metre / CAD_UNITS[unit].perMetre;
  const outcome = useMemo(
    () => (scale ? unlessRefused(() => traceHall(drawing, { ...plant, taken, unit, scale })) : null),
    [drawing, plant, taken, unit, scale],
  );
  const traced = outcome instanceof UserError ? null : outcome;
  const box = layers.length > 0 ? boundsOf(layers.map((layer) => layer.box)) : drawing.box;
  const corner = outcome ? undefined : (pickedCorner ?? cornerFor(plant.hall, { ...drawing, box }));
  const lost = useMemo(() => untaken(parts, taken, metre ?? 1), [parts, taken, metre]);
  const hasLayout = Boolean(traced?.departments.length);
  const isCandidate = hasLayout && keepAs === "candidate";
  const areas = traced && !isCandidate ? differingAreas(traced, plant, unit) : null;

  const edit = (ids: number[], change: Partial<TakenPart>) =>
    setEdits(new Map([...edits, ...ids.map((id) => [id, { ...edits.get(id), ...change }] as const)]));

  function click(point: Point, reach: number) {
    if (!picking) return setSelected(partAt(parts, point, selected));
    const snapped = nearestPoint(drawing, layers, point, reach);
    if (picking === "corner") setCorner(snapped);
    if (picking === "end" && start) known.measure(start, snapped);
    setStart(picking === "start" ? snapped : undefined);
    setPicking(picking === "start" ? "end" : null);
  }

  const save = (takesAreas: boolean) =>
    importDrawingAction({
      projectId,
      source,
      layers: layers.map(({ name }) => name),
      unit,
      scale: known.confirmed(),
      taken: taken.filter(({ role }) => role !== "none"),
      corner,
      keepAs: isCandidate ? "candidate" : "today",
      takesAreas,
    });
  const chosen = taken.find(({ id }) => id === selected?.id);

  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_21rem]">
      <div className="card space-y-2 p-3 lg:sticky lg:top-3">
        <p role="status" className={picking ? "text-sm font-medium text-accent" : "text-sm text-muted"}>
          {picking
            ? PROMPTS[picking]
            : `${source.name}. ${parts.length > 0 ? "Click an outline to change what it is." : ""}`}
        </p>
        <DrawingView
          drawing={drawing}
          layers={layers}
          traced={traced && scale ? { ...traced, scale } : null}
          line={picking === "end" && start ? [start, start] : known.line}
          corner={corner}
          selected={chosen && selected}
          isPicking={picking !== null}
          onClick={click}
        />
      </div>
      <div className="space-y-6">
        <Form
          action={({ checked }) => save(checked("takesAreas"))}
          onDone={() =>
            router.push(
              `/projects/${projectId}/layouts${isCandidate ? "" : traced ? "/plant" : "/plant/hall"}`,
            )
          }
        >
          {drawing.parts.length > 0 && (
            <Segments
              label="What to take from it"
              titles={{ outlines: "The hall and its parts", background: "Only a background" }}
              current={use}
              onChoose={setUse}
            />
          )}
          {outcome instanceof UserError ? (
            <Notice status="bad">{outcome.message}</Notice>
          ) : (
            <p className="font-medium">{summaryOf(traced, box, scale, unit)}</p>
          )}
          <KnownLength {...known} onPick={() => setPicking("start")} />
          {corner && (
            <p className="text-sm text-muted">
              The cross marks the hall's top left corner.{" "}
              <button type="button" className="link" onClick={() => setPicking("corner")}>
                Move the cross
              </button>
            </p>
          )}
          {hasLayout && !isBlankHall(plant.hall) && (
            <SelectField
              label="The drawing shows"
              value={keepAs}
              onChange={({ target }) => setKeepAs(target.value as typeof keepAs)}
            >
              <option value="today">The hall and today's layout</option>
              <option value="candidate">Another layout for this hall</option>
            </SelectField>
          )}
          {areas && (
            <Checkbox
              name="takesAreas"
              label="Take the drawn areas in place of the listed ones"
              hint={areas}
            />
          )}
          <Notices
            status="warn"
            lines={[
              ...drawing.warnings,
              ...(lost.length > 0
                ? [`Not taken, and so counted as free floor: ${listOf(lost)}. Click one to say what it is.`]
                : []),
              ...(traced?.warnings ?? []),
              ...(traced ? changesTo(plant, traced, isCandidate, unit) : []),
            ]}
          />
          <Submit
            disabled={outcome instanceof UserError}
            beside={<Button onClick={onBack}>Another file</Button>}
          >
            {isCandidate ? "Add the layout" : "Use this drawing"}
          </Submit>
        </Form>
        {selected && chosen && (
          <section aria-label="The chosen outline" className="card space-y-2 border-accent p-3">
            <p className="text-xs text-muted">
              On the layer {selected.layer}. Click it again for the outline around it.
            </p>
            <PartFields part={selected} taken={chosen} scale={scale} unit={unit} onEdit={edit} />
          </section>
        )}
        {drawing.layers.length > 0 && (
          <LayerList
            layers={drawing.layers}
            hidden={hidden}
            parts={parts}
            taken={taken}
            scale={scale}
            unit={unit}
            onHide={setHidden}
            onEdit={edit}
          />
        )}
      </div>
    </div>
  );
}
