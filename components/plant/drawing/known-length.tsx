import { Ruler } from "lucide-react";
import { useState } from "react";
import { Button } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/form";
import { typedNumber } from "@/components/ui/typed-number";
import { unlessRefused, UserError } from "@/lib/common/errors";
import { CAD_UNITS, type CadUnit, type DrawingRead, unitOfScale } from "@/lib/formats/drawings/drawing";
import { guessRoles } from "@/lib/formats/drawings/guess-roles";
import { lengthOf, sidesOf } from "@/lib/formats/drawings/polygons";
import { rightOf } from "@/lib/layout/hall/boxes";
import type { Hall, Point } from "@/lib/record/hall";

export type Line = [Point, Point];

/** The hall's longest wall, or else the drawing's width. */
function firstLine(drawing: DrawingRead): Line {
  const { parts, box, scale } = drawing;
  const hall = guessRoles(drawing, scale?.unitsPerMetre ?? 1).find(({ role }) => role === "hall");
  const [wall] = sidesOf(parts[hall?.id ?? -1]?.corners ?? []).sort((a, b) => lengthOf(b) - lengthOf(a));
  const [[x1, y1], [x2, y2]] = wall ?? [
    [box.x, box.y],
    [rightOf(box), box.y],
  ];
  return [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
}

/** The scale follows from a line in the drawing and the length that is typed for it. Until then it is the file's. */
export function useKnownLength(drawing: DrawingRead, hallUnit: Hall["unit"]) {
  const [line, setLine] = useState(() => firstLine(drawing));
  const [unit, setUnit] = useState(hallUnit);
  const [typed, setTyped] = useState<string | null>(null);
  const [assumed, setAssumed] = useState(drawing.scale?.unitsPerMetre ?? null);
  const drawn = Math.hypot(line[1].x - line[0].x, line[1].y - line[0].y);
  const { perMetre } = CAD_UNITS[unit];
  const length = unlessRefused(() => typedNumber(typed ?? "", "The known length", "length"));
  const isTyped = typeof length === "number" && length > 0;
  const unitsPerMetre = isTyped ? (drawn / length) * perMetre : assumed;

  function assume(scale: number | null) {
    setAssumed(scale);
    setTyped(null);
  }
  return {
    line,
    unit,
    unitsPerMetre,
    text: typed ?? (assumed ? String(Number(((drawn / assumed) * perMetre).toFixed(3))) : ""),
    reason: unitsPerMetre === drawing.scale?.unitsPerMetre ? drawing.scale.reason : undefined,
    hasUnits: drawing.scale !== null,
    setTyped,
    setUnit,
    assume,
    measure(from: Point, to: Point) {
      if (from.x === to.x && from.y === to.y) return;
      setLine([from, to]);
      assume(unitsPerMetre);
    },
    /** How many of the drawing's units make one of the hall's. It throws if the field doesn't say. */
    confirmed(): number {
      if (unitsPerMetre && (isTyped || typed === null)) return unitsPerMetre / perMetre;
      throw length instanceof UserError
        ? length
        : new UserError("invalid", "The known length must be above zero.", "length");
    },
  };
}

export function KnownLength(props: ReturnType<typeof useKnownLength> & { onPick: () => void }) {
  const { unit, unitsPerMetre, text, reason, hasUnits, setTyped, setUnit, assume, onPick } = props;
  return (
    <fieldset className="min-w-0 space-y-3">
      <legend className="sr-only">Scale</legend>
      <div className="grid grid-cols-[minmax(0,1fr)_5rem] gap-2">
        <TextField
          label="Length of the orange line"
          name="length"
          inputMode="decimal"
          autoComplete="off"
          value={text}
          onChange={({ target }) => setTyped(target.value)}
        />
        <SelectField
          label="Unit"
          value={unit}
          onChange={({ target }) => setUnit(target.value as Hall["unit"])}
        >
          <option value="m">m</option>
          <option value="ft">ft</option>
        </SelectField>
      </div>
      {reason && <p className="-mt-1 text-xs text-muted">{reason} Correct the length if that is wrong.</p>}
      <div className="flex flex-wrap gap-2">
        <Button size="small" onClick={onPick}>
          <Ruler /> Pick another line
        </Button>
        {hasUnits && (
          <select
            aria-label="The drawing's own unit"
            className="control min-h-8 w-auto py-1"
            value={unitOfScale(unitsPerMetre ?? 0) ?? ""}
            onChange={({ target }) => assume(CAD_UNITS[target.value as CadUnit].perMetre)}
          >
            <option value="" disabled>
              Its own scale
            </option>
            {Object.entries(CAD_UNITS).map(([key, { name }]) => (
              <option key={key} value={key}>
                Drawn in {name}
              </option>
            ))}
          </select>
        )}
      </div>
    </fieldset>
  );
}
