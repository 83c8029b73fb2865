"use client";

import { Play } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { startCraftAction } from "@/app/_actions/craft";
import { directly } from "@/lib/layout/plant/distances";
import type { CraftMode } from "@/lib/record/generators/craft-run";
import type { DirectDistance, Distance, PlantDepartment } from "@/lib/record/plant";
import { DistanceField } from "../plant/distance-field";
import { DialogButton } from "../ui/dialog";
import { Disclosure } from "../ui/disclosure";
import { Choice, type Fields, Form, SelectField, Submit, TextField } from "../ui/form";
import { NamedOptions, TitledOptions } from "../ui/options";
import { OrderList } from "../ui/order-list";
import { typedNumber } from "../ui/typed-number";

const CRAFT_MODE_TITLES: Record<CraftMode, string> = {
  "two-way": "Two departments at a time",
  "three-way": "Three departments at a time",
  "two-then-three": "Two at a time, then three",
  "three-then-two": "Three at a time, then two",
};

interface Props {
  projectId: string;
  layouts: { id: string; name: string }[];
  departments: PlantDepartment[];
  distance: Distance;
}

export function StartCraftButton({ isFirst, ...props }: Props & { isFirst: boolean }) {
  return (
    <DialogButton title="Run CRAFT" tone={isFirst ? "primary" : "plain"} icon={Play}>
      {(close) => <StartForm {...props} onDone={close} />}
    </DialogButton>
  );
}

function StartForm({ projectId, layouts, departments, distance, onDone }: Props & { onDone: () => void }) {
  const router = useRouter();
  const [layoutId, setLayoutId] = useState(layouts[0]?.id ?? "");
  const [order, setOrder] = useState(departments);
  const [starts, setStarts] = useState<"one" | "many">("one");

  function start({ text }: Fields) {
    const number = (name: string, label: string) =>
      text(name) ? typedNumber(text(name), label, name) : undefined;
    return startCraftAction({
      projectId,
      ...(layoutId
        ? { layoutId }
        : { order: order.map(({ code }) => code), bayWidth: number("bayWidth", "Bay width") }),
      mode: text("mode") as CraftMode,
      distance: text("distance") as DirectDistance,
      starts: number("starts", "Starts"),
      seed: number("seed", "Seed"),
    });
  }

  function showRun() {
    onDone();
    router.replace(`/projects/${projectId}/layouts/craft`);
  }

  return (
    <Form action={start} onDone={showRun}>
      <SelectField
        label="Start from"
        name="layoutId"
        value={layoutId}
        onChange={({ target }) => setLayoutId(target.value)}
      >
        <NamedOptions items={layouts} />
        <option value="">The empty hall, filled in bays</option>
      </SelectField>
      {!layoutId && (
        <Disclosure summary="The bays and the order of the departments">
          <TextField
            label="Bay width"
            name="bayWidth"
            inputMode="numeric"
            defaultValue={4}
            hint="In cells. The departments snake down one bay and up the next."
          />
          <OrderList label="Order of the departments" items={order} onReorder={setOrder} />
        </Disclosure>
      )}
      <Choice
        label="Starts"
        value={starts}
        onChange={setStarts}
        options={[
          { value: "one", label: "One", hint: "Step through each exchange." },
          { value: "many", label: "Many", hint: "Adds shuffled starts, for layouts that really differ." },
        ]}
      />
      {starts === "many" && (
        <div className="grid grid-cols-2 gap-3">
          <TextField label="How many" name="starts" inputMode="numeric" defaultValue={20} />
          <TextField
            label="Seed"
            name="seed"
            inputMode="numeric"
            hint="Optional. It repeats an earlier run."
          />
        </div>
      )}
      <div className="grid gap-3 sm:grid-cols-2">
        <SelectField label="Exchanges" name="mode">
          <TitledOptions titles={CRAFT_MODE_TITLES} />
        </SelectField>
        <DistanceField defaultValue={directly(distance)} isDirect />
      </div>
      <Submit>Start</Submit>
    </Form>
  );
}
