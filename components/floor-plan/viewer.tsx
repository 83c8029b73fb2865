"use client";

import { clsx } from "clsx";
import { Download } from "lucide-react";
import { useMemo, useState } from "react";
import { formatMoney } from "@/lib/common/wording";
import { type Drawing, movedDepartments } from "@/lib/layout/drawing/outlines";
import type { PlanView } from "@/lib/layout/drawing/scene";
import { flowLines, MOST_STRAIGHT } from "@/lib/layout/hall/flow-lines";
import { pricedFlows, totalCost } from "@/lib/layout/hall/handling";
import { placementOf } from "@/lib/layout/hall/placement";
import { atFaultIn, type Breach } from "@/lib/layout/hall/rules";
import { assumedRate } from "@/lib/layout/plant/lookups";
import { flowsOf } from "@/lib/layout/plant/routings";
import type { LegendEntry } from "@/lib/record/fields";
import type { Hall } from "@/lib/record/hall";
import type { Plant } from "@/lib/record/plant";
import { Button } from "../ui/button";
import { download } from "../ui/download";
import { Checkbox } from "../ui/form";
import { NamedOptions } from "../ui/options";
import { BreachBadge } from "./breaches";
import { CostlyFlows } from "./costly-flows";
import { FloorPlan, MeasureList } from "./floor-plan";
import { movedWords } from "./overlays";
import { Zoom } from "./zoom";

interface ViewerProps {
  layoutId: string;
  layouts: { id: string; name: string; drawing: Drawing; breaches: Breach[]; measures: (number | null)[] }[];
  criteria: { name: string; unit: string }[];
  departments: LegendEntry[];
  plant: Plant;
}

export function Viewer({ layoutId, layouts, criteria, departments, plant }: ViewerProps) {
  const { hall, routings, workCentres } = plant;
  const [product, setProduct] = useState("");
  const routing = routings.find((one) => one.product === product);
  const flows = routing ? flowsOf({ routings: [routing], workCentres }) : plant.flows;
  const [otherId, setOtherId] = useState("");
  const [showFlows, setShowFlows] = useState(plant.distance === "aisles");
  const [layout, other] = useMemo(
    () =>
      [layoutId, otherId].map((wanted) => {
        const found = layouts.find(({ id }) => id === wanted);
        const placement = found && placementOf(found.drawing, plant.hall);
        return found && placement && { ...found, placement, priced: pricedFlows(placement, plant) };
      }),
    [layoutId, otherId, layouts, plant],
  );
  if (!layout) return null;
  const moved = other ? movedDepartments(layout.drawing, other.drawing) : [];
  const viewOf = ({ drawing, placement, breaches }: typeof layout): PlanView => ({
    drawing,
    departments,
    hall,
    marked: moved,
    atFault: atFaultIn(breaches),
    flows: showFlows ? flowLines(placement, { ...plant, flows }) : [],
  });
  const assumed = assumedRate(plant);
  const isCut = plant.distance !== "aisles" && flows.length > MOST_STRAIGHT;

  return (
    <>
      <div className="card space-y-4 p-4">
        <div className="flex flex-wrap items-center gap-x-6 gap-y-3">
          {layouts.length > 1 && (
            <select
              aria-label="Compare with"
              className="control w-auto max-w-full"
              value={otherId}
              onChange={({ target }) => setOtherId(target.value)}
            >
              <option value="">Compare with…</option>
              <NamedOptions items={layouts.filter(({ id }) => id !== layoutId)} />
            </select>
          )}
          {plant.flows.length > 0 && routings.length > 0 && (
            <select
              aria-label="Product"
              className="control w-auto max-w-full"
              value={product}
              onChange={({ target }) => {
                setProduct(target.value);
                setShowFlows(true);
              }}
            >
              <option value="">All products</option>
              {routings.map(({ product }) => (
                <option key={product}>{product}</option>
              ))}
            </select>
          )}
          {plant.flows.length > 0 && (
            <Checkbox
              label={isCut ? `Show the ${MOST_STRAIGHT} largest flows` : "Show flows"}
              checked={showFlows}
              onChange={({ target }) => setShowFlows(target.checked)}
            />
          )}
          <div className="sm:ml-auto">
            <ExportButtons name={layout.name} view={() => viewOf(layout)} hall={hall} />
          </div>
        </div>
        {assumed && <p className="text-sm text-muted">{assumed}</p>}
        {routing && <p className="text-sm">{routing.steps.join(" → ")}</p>}
        {other && <p className="text-sm">{movedWords(moved, departments)}</p>}
        <div className={clsx("grid grid-cols-1 gap-6", other && "md:grid-cols-2")}>
          {(other ? [layout, other] : [layout]).map((shown) => {
            const { id, name, breaches, measures, priced } = shown;
            const cost = totalCost(priced);
            const share = routing ? totalCost(pricedFlows(shown.placement, { ...plant, flows })) : null;
            return (
              <div key={id} className="space-y-2">
                {other && (
                  <h3 className="font-medium">
                    {name} <BreachBadge breaches={breaches} />
                  </h3>
                )}
                {cost !== null && (
                  <p className="text-sm">
                    Handling costs{" "}
                    <b className="text-base font-semibold">{formatMoney(cost, plant.currency)}</b> a{" "}
                    {plant.period}.
                    {share !== null && ` Of that, ${product} costs ${formatMoney(share, plant.currency)}.`}
                  </p>
                )}
                <Zoom label={`Zoomable plan of ${name}`}>
                  <FloorPlan name={name} {...viewOf(shown)} maxHeight="calc(62svh * var(--zoom))" />
                </Zoom>
                <MeasureList
                  measures={criteria.map((criterion, index) => ({
                    ...criterion,
                    value: measures[index] ?? null,
                  }))}
                />
              </div>
            );
          })}
        </div>
      </div>
      <CostlyFlows flows={layout.priced} plant={plant} />
    </>
  );
}

function ExportButtons({ name, view, hall }: { name: string; view: () => PlanView; hall: Hall }) {
  async function save(format: "svg" | "png" | "dxf") {
    const shown = view();
    if (format === "dxf") {
      const { planToDxf } = await import("@/lib/formats/exports/plan-to-dxf");
      return download(`${name}.dxf`, planToDxf(name, { ...shown, hall }), "image/vnd.dxf");
    }
    const svg = (await import("@/lib/formats/exports/plan-to-svg")).planToSvg(name, shown);
    if (format === "svg") download(`${name}.svg`, svg, "image/svg+xml");
    else download(`${name}.png`, await rasterise(svg), "image/png");
  }

  return (
    <div role="group" aria-label="Export" className="flex gap-1.5">
      {(["svg", "png", "dxf"] as const).map((format) => (
        <Button key={format} size="small" onClick={() => void save(format)}>
          <Download /> {format.toUpperCase()}
        </Button>
      ))}
    </div>
  );
}

async function rasterise(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(2 * image.width, 2 * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
