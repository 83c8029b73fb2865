"use client";

import { editHallAction, setDepartmentsAction } from "@/app/_actions/plant";
import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { roundOff } from "@/lib/common/numbers";
import { formatMeasure, formatRounded } from "@/lib/common/wording";
import { areaOf } from "@/lib/layout/hall/boxes";
import { usableFloor } from "@/lib/layout/hall/hall";
import { moveCostOf } from "@/lib/layout/plant/lookups";
import { PasteGrid } from "../tables/paste-grid";
import { Form, Submit } from "../ui/form";
import { Notice } from "../ui/notice";
import { SaveBar } from "../ui/save-bar";
import { typedAmount, typedNumber } from "../ui/typed-number";
import { useAction } from "../ui/use-action";
import type { PlantProps } from "./charts";
import { useTypedRows } from "./typed-rows";

const FIELDS = ["Name", "Area", "Fixed", "Cost to move"];

function isFixed(text: string, place: string, field: string): boolean {
  if (/^(y|yes|x|true|1|fixed)$/i.test(text.trim())) return true;
  if (/^(n|no|false|0|-|)$/i.test(text.trim())) return false;
  throw new UserError("invalid", `${place}: write “yes”, or leave it empty.`, field);
}

export function DepartmentsTable({ projectId, plant, canEdit }: PlantProps) {
  const { unit } = plant.hall;
  const { rows, shown, draft, type, forget } = useTypedRows(
    plant.departments.map(({ code, name, area, fixed, moveCost }) => ({
      key: code,
      cells: [name, String(area ?? ""), fixed ? "yes" : "", String(moveCost ?? "")],
    })),
    { columns: FIELDS.length, most: LIMITS.departments, canEdit },
  );
  const { run, pending, failure } = useAction(draft);
  const byRate = (row: number) => {
    const department = plant.departments[row];
    const cost = department && !department.fixed ? moveCostOf(department, plant) : null;
    return cost === null ? undefined : formatRounded(cost);
  };

  function save() {
    const departments = rows.flatMap(
      ({ key: code, cells: [name = "", area = "", fixed = "", move = ""] }, row) => {
        if (!(name + area + fixed + move).trim()) return [];
        if (!name.trim())
          throw new UserError(
            "invalid",
            `Row ${row + 1} has no name. To remove it, empty the whole row.`,
            `${row},0`,
          );
        return {
          code,
          name,
          area: area.trim() ? typedNumber(area, `Area of ${name}`, `${row},1`) : null,
          fixed: isFixed(fixed, `Whether ${name} is fixed`, `${row},2`),
          moveCost: move.trim() ? typedAmount(move, `Cost to move ${name}`, `${row},3`) : null,
        };
      },
    );
    return setDepartmentsAction({ projectId, departments });
  }

  return (
    <>
      <PasteGrid
        label="Departments"
        corner="Code"
        rows={shown.map(({ key }) => key ?? "New")}
        columns={[
          { title: "Name", className: "min-w-36" },
          { title: `Area (${unit}²)`, className: "min-w-24 text-right" },
          { title: "Fixed (yes)" },
          {
            title: plant.currency ? `Cost to move (${plant.currency})` : "Cost to move",
            className: "min-w-24 text-right",
          },
        ]}
        text={(row, column) => shown[row]?.cells[column] ?? ""}
        cellLabel={(row, column) => `${FIELDS[column]} of department ${row + 1}`}
        placeholder={(row, column) => (column === 3 ? byRate(row) : undefined)}
        invalid={failure?.field}
        readOnly={!canEdit}
        onType={type}
      />
      {draft && (
        <SaveBar
          label="Save the departments"
          pending={pending}
          failure={failure}
          onSave={() => run(save, forget)}
          onDiscard={forget}
        />
      )}
    </>
  );
}

/** With no room to spare, the limits on shapes might not be met. */
const ROOM = 1.1;

/** The departments' areas against the hall's, and the way out when they don't fit. */
export function FloorNeeded({ projectId, plant: { hall, departments }, canEdit }: PlantProps) {
  const { unit, cellSize } = hall;
  const needed = roundOff(departments.reduce((sum, { area }) => sum + (area ?? 0), 0));
  const floor = roundOff(areaOf(usableFloor(hall)));
  if (needed === 0) return null;
  const words = `They need ${formatRounded(needed)} ${unit}² of the hall's ${formatRounded(floor)} ${unit}².`;
  if (needed <= floor) return <p className="text-sm text-muted">{words}</p>;

  const growth = Math.sqrt(1 + (ROOM * needed - floor) / (hall.width * hall.height));
  const grown = (side: number) => roundOff(Math.ceil((side * growth) / cellSize) * cellSize);
  const size = { width: grown(hall.width), height: grown(hall.height) };
  return (
    <Notice status="warn">
      <p>
        {words} {canEdit && !hall.outline && "Enter its real size, or:"}
      </p>
      {canEdit && !hall.outline && (
        <Form action={() => editHallAction({ projectId, hall: size })}>
          <Submit tone="plain" size="small">
            Make it {formatMeasure(size.width)} by {formatMeasure(size.height)} {unit}
          </Submit>
        </Form>
      )}
    </Notice>
  );
}
