import { Maximize2 } from "lucide-react";
import { type ComponentProps, createContext, memo, type ReactNode, use, useMemo, useState } from "react";
import { listOf } from "@/lib/common/wording";
import type { FlowLine } from "@/lib/layout/hall/flow-lines";
import { FigureInView } from "../floor-plan/figure-in-view";
import { MeasureList, Picture } from "../floor-plan/floor-plan";
import { Zoom } from "../floor-plan/zoom";
import { DialogButton } from "../ui/dialog";
import { Checkbox } from "../ui/form";
import { useAction } from "../ui/use-action";
import type { SheetSync } from "./sync/sheet-sync";
import type { SeatRound } from "./sync/types";

interface Layers {
  /** By layout. Null while they are off. */
  flows: Record<string, FlowLine[]> | null;
  showChanges: boolean;
}

/** What the designer has turned on holds for every plan, in every view. */
const ShownLayers = createContext<Layers>({ flows: null, showChanges: false });
const Switches = createContext<ReactNode>(null);

export function PlanLayers({
  round,
  sync,
  children,
}: {
  round: SeatRound;
  sync: SheetSync;
  children: ReactNode;
}) {
  const [fetched, setFetched] = useState<Layers["flows"]>(null);
  const [showFlows, setShowFlows] = useState(false);
  const [showChanges, setShowChanges] = useState(false);
  const { run, failure } = useAction();
  const flows = showFlows ? fetched : null;
  const layers = useMemo(() => ({ flows, showChanges }), [flows, showChanges]);

  const switches = (
    <div className="flex flex-wrap gap-x-5 gap-y-1.5 empty:hidden">
      {round.hasFlows && (
        <Checkbox
          label="Show flows"
          hint={failure && "They couldn't be loaded. Try again when you are online."}
          checked={showFlows && !failure}
          onChange={({ target: { checked } }) => {
            setShowFlows(checked);
            if (checked && !fetched) run(() => sync.fetchFlows(), setFetched);
          }}
        />
      )}
      {round.layouts.some(({ moved }) => moved) && (
        <Checkbox
          label="Show what moves"
          checked={showChanges}
          onChange={({ target }) => setShowChanges(target.checked)}
        />
      )}
    </div>
  );
  return (
    <ShownLayers value={layers}>
      <Switches value={switches}>{children}</Switches>
    </ShownLayers>
  );
}

export const LayerSwitches = () => use(Switches);

interface LayoutProps {
  round: SeatRound;
  layout: SeatRound["layouts"][number];
}

interface PlanProps
  extends LayoutProps, Pick<ComponentProps<typeof FigureInView>, "maxHeight" | "markers" | "onTap"> {
  /** In a list, where all but the first row wait until they come near the screen. */
  place?: number;
}

export const isDrawn = ({ drawing, picture }: LayoutProps["layout"]) => drawing !== null || picture !== null;

function Plan({ round: { departments, hall }, layout, place = 0, ...props }: PlanProps) {
  const { flows, showChanges } = use(ShownLayers);
  const marked = (showChanges && layout.moved) || undefined;
  const names = departments.filter(({ code }) => marked?.includes(code)).map(({ name }) => name);
  return (
    <>
      <FigureInView
        {...layout}
        {...{ departments, hall, marked, place }}
        atOnce={3}
        flows={flows?.[layout.id]}
        {...props}
      />
      {marked && <p className="mt-2 text-sm">Moves from today: {listOf(names, Infinity) || "nothing"}.</p>}
    </>
  );
}

/** Memoised, or each tap and each acknowledgement would fit all the plan's labels again. */
export const LayoutFigure = memo(function LayoutFigure(props: PlanProps) {
  return (
    <div className="w-full space-y-3">
      {isDrawn(props.layout) ? (
        <Plan {...props} />
      ) : (
        <p className="rounded-lg bg-sunken p-4 text-center text-sm text-muted">
          This layout has no floor plan here. Use the drawings that you were given.
        </p>
      )}
      <MeasureList measures={props.layout.measures} />
    </div>
  );
});

/** A name such as "Option C" doesn't say which layout it was. */
export const Thumbnail = memo(function Thumbnail({
  round: { departments, hall },
  layout,
  place,
}: LayoutProps & { place: number }) {
  return (
    <div aria-hidden className="mt-1 w-24 font-normal sm:w-40">
      <FigureInView {...layout} {...{ departments, hall, place }} maxHeight="8rem" atOnce={5} />
    </div>
  );
});

/** The picture and the floor plan, large and zoomable. */
export const EnlargeButton = memo(function EnlargeButton({ round, layout }: LayoutProps) {
  const { name, drawing, picture } = layout;
  const maxHeight = "calc(68svh * var(--zoom))";
  if (!isDrawn(layout)) return null;
  return (
    <DialogButton
      title={`Zoom in on ${name}`}
      wide
      tone="quiet"
      size="small"
      className="-my-1 shrink-0"
      icon={Maximize2}
      label={drawing && picture ? "Zoom, and drawing" : "Zoom"}
    >
      {() => (
        <div className="space-y-4">
          {picture && (
            <Zoom label="Zoomable drawing">
              <Picture name={name} url={picture} maxHeight={maxHeight} />
            </Zoom>
          )}
          {drawing && (
            <Zoom label="Zoomable plan">
              <Plan round={round} layout={layout} maxHeight={maxHeight} />
            </Zoom>
          )}
        </div>
      )}
    </DialogButton>
  );
});
