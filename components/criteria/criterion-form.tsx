"use client";

import { Pencil, Plus } from "lucide-react";
import { useState } from "react";
import { addCriterionAction, editCriterionAction } from "@/app/_actions/criteria";
import { crispValue, nearestTerm } from "@/lib/decision/scales";
import { type Formula, FORMULA_NAMES, FORMULAS } from "@/lib/layout/measures";
import type { Scale } from "@/lib/record/scale";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import type { viewCriteria } from "@/lib/workflow/criteria/view-criteria";
import { DialogButton } from "../ui/dialog";
import { Choice, type Fields, Form, SelectField, Submit, TextArea, TextField } from "../ui/form";
import { Notice } from "../ui/notice";
import { NamedOptions } from "../ui/options";
import { typedNumber } from "../ui/typed-number";
import { DIRECTION_WORDS } from "./directions";

export type Criterion = ResultOf<typeof viewCriteria>["criteria"][number];

const SOURCES = [
  { value: "rated", label: "Rated", hint: "By designers, in words." },
  { value: "typed", label: "Measured", hint: "Typed or imported." },
  { value: "computed", label: "Computed", hint: "From the floor plans." },
] as const;

const LIMIT = {
  label: "Least acceptable",
  name: "limit",
  hint: "Optional. A layout that is worse isn't recommended without a reason.",
};

function CriterionForm({
  projectId,
  criterion,
  scale,
  onDone,
}: {
  projectId: string;
  scale: Scale;
  criterion?: Criterion;
  onDone: () => void;
}) {
  const {
    name = "",
    description = "",
    direction = "benefit",
    kind = "rated",
    limit = null,
  } = criterion ?? {};
  const [fields, setFields] = useState({
    name,
    description,
    direction,
    formula: (criterion?.formula ?? null) as Formula | null,
  });
  const [rated, setRated] = useState(kind === "rated");
  const source = rated ? "rated" : fields.formula ? "computed" : "typed";

  /** A formula brings its own words and direction, but leaves words that were typed. */
  function compute(formula: Formula | null) {
    const [from, to] = [fields.formula && FORMULAS[fields.formula], formula && FORMULAS[formula]];
    const replace = (text: string, old = "", next = "") => (text === "" || text === old ? next : text);
    setFields({
      formula,
      name: criterion ? fields.name : replace(fields.name, from?.title, to?.title),
      description: replace(fields.description, from?.description, to?.description),
      direction: to?.direction ?? fields.direction,
    });
  }

  function save({ text }: Fields) {
    const typed = text("limit").trim();
    const limit =
      typed === "" ? null : rated ? Number(typed) : typedNumber(typed, "Least acceptable", "limit");
    const all = { projectId, ...fields, unit: text("unit"), limit };
    return criterion
      ? editCriterionAction({ ...all, criterionId: criterion.id })
      : addCriterionAction({ ...all, kind: rated ? "rated" : "measured" });
  }

  return (
    <Form action={save} onDone={onDone}>
      {criterion?.kind !== "rated" && (
        <Choice
          label="Where its values come from"
          value={source}
          options={SOURCES.filter(({ value }) => !criterion || value !== "rated")}
          onChange={(source) => {
            setRated(source === "rated");
            compute(source === "computed" ? "handling-cost" : null);
          }}
        />
      )}
      {fields.formula && (
        <SelectField
          label="Computed as"
          value={fields.formula}
          hint={`This needs ${FORMULAS[fields.formula].needs}.${criterion && !criterion.formula ? " It replaces the values of layouts that have a floor plan." : ""}`}
          onChange={({ target }) => compute(target.value as Formula)}
        >
          <NamedOptions items={FORMULA_NAMES.map((id) => ({ id, name: FORMULAS[id].title }))} />
        </SelectField>
      )}
      <TextField
        label="Name"
        name="name"
        value={fields.name}
        onChange={({ target }) => setFields({ ...fields, name: target.value })}
      />
      <TextArea
        label="Description"
        name="description"
        value={fields.description}
        hint={rated ? "Designers read this as they rate. A question works well." : "Optional."}
        onChange={({ target }) => setFields({ ...fields, description: target.value })}
      />
      <Choice
        label="Direction"
        value={fields.direction}
        onChange={(direction) => setFields({ ...fields, direction })}
        options={[
          { value: "benefit", label: DIRECTION_WORDS.benefit, hint: "Like flexibility." },
          { value: "cost", label: DIRECTION_WORDS.cost, hint: "Like cost or noise." },
        ]}
      />
      {rated ? (
        <SelectField
          {...LIMIT}
          defaultValue={limit === null ? "" : crispValue(nearestTerm(limit, scale).triangle, scale)}
        >
          <option value="">Any</option>
          <NamedOptions
            items={scale.terms.map(({ name, triangle }) => ({
              id: String(crispValue(triangle, scale)),
              name,
            }))}
          />
        </SelectField>
      ) : (
        <div className="grid grid-cols-2 gap-3">
          <TextField
            label="Unit"
            name="unit"
            defaultValue={criterion?.unit}
            hint="Such as “€ a year” or “m”. With money, losses are told in it."
          />
          <TextField {...LIMIT} inputMode="decimal" defaultValue={limit ?? ""} />
        </div>
      )}
      {criterion?.kind === "rated" && fields.direction !== criterion.direction && (
        <Notice status="warn">
          Any ratings already given stay as they are, and will count the other way round. If the question has
          changed, hold a new round.
        </Notice>
      )}
      <Submit>{criterion ? "Save" : "Add"}</Submit>
    </Form>
  );
}

export function AddCriterionButton({ projectId, scale }: { projectId: string; scale: Scale }) {
  return (
    <DialogButton title="Add a criterion" tone="primary" icon={Plus}>
      {(close) => <CriterionForm projectId={projectId} scale={scale} onDone={close} />}
    </DialogButton>
  );
}

export function EditCriterionButton({ criterion, scale }: { criterion: Criterion; scale: Scale }) {
  return (
    <DialogButton title={`Edit ${criterion.name}`} tone="quiet" size="icon" label={<Pencil />}>
      {(close) => (
        <CriterionForm projectId={criterion.projectId} criterion={criterion} scale={scale} onDone={close} />
      )}
    </DialogButton>
  );
}
