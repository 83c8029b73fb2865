"use client";

import { editPlantAction } from "@/app/_actions/plant";
import { assumedRate, UNIT_NAMES } from "@/lib/layout/plant/lookups";
import { type Period, PERIODS } from "@/lib/record/plant";
import { type Fields, Form, SelectField, Submit, TextField } from "../ui/form";
import { Notice } from "../ui/notice";
import { Section } from "../ui/section";
import { typedAmount } from "../ui/typed-number";
import type { PlantProps } from "./charts";

/** What turns trips and moves into money. */
export function Rates({ projectId, plant, canEdit }: PlantProps) {
  const { currency, period, rate, moveRate, hall } = plant;
  const assumed = assumedRate(plant);

  function save({ text }: Fields) {
    const amount = (name: string, place: string) =>
      text(name).trim() ? typedAmount(text(name), place, name) : null;
    return editPlantAction({
      projectId,
      currency: text("currency"),
      period: text("period") as Period,
      rate: amount("rate", "The cost of a trip"),
      moveRate: amount("moveRate", "The cost to move"),
    });
  }

  return (
    <Section title="Rates" lead="Handling cost is trips times distance times the rate.">
      {assumed && <Notice status="warn">{assumed}</Notice>}
      {/* An import may set these, and the fields then start anew. */}
      <Form key={`${period} ${rate} ${currency}`} action={save} className="card space-y-4 p-4">
        <fieldset disabled={!canEdit} className="grid gap-3 sm:grid-cols-2 lg:grid-cols-4">
          <TextField
            label={`Cost of a trip for each ${UNIT_NAMES[hall.unit]}`}
            name="rate"
            inputMode="decimal"
            defaultValue={rate ?? ""}
            hint="For every pair without a unit cost of its own."
          />
          <TextField label="Currency" name="currency" defaultValue={currency} hint="Such as € or USD." />
          <SelectField
            label="Flows are for a"
            name="period"
            defaultValue={period}
            hint="Changing it converts nothing."
          >
            {Object.keys(PERIODS).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </SelectField>
          <TextField
            label={`Cost to move for each ${hall.unit}²`}
            name="moveRate"
            inputMode="decimal"
            defaultValue={moveRate ?? ""}
            hint="For every department without a cost of its own."
          />
        </fieldset>
        {canEdit && <Submit tone="plain">Save the rates</Submit>}
      </Form>
    </Section>
  );
}
