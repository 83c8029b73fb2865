"use client";

import { type ComponentProps, createContext, type ReactNode, use, useEffect, useId, useRef } from "react";
import type { Failure, Outcome } from "@/lib/common/errors";
import { Button, type Look } from "./button";
import { Notice } from "./notice";
import { useAction } from "./use-action";
import { useHydrated } from "./use-hydrated";

const FormState = createContext<{ pending: boolean; failure: Failure | null }>({
  pending: false,
  failure: null,
});

export interface Fields {
  text: (name: string) => string;
  checked: (name: string) => boolean;
}

export interface FormProps<Value> {
  action: (fields: Fields) => Promise<Outcome<Value>>;
  onDone?: (value: Value) => void;
  className?: string;
  children: ReactNode;
}

/** React empties a form after its `action`, even one that failed. This keeps what was typed. */
export function Form<Value>({ action, onDone, className = "space-y-4", children }: FormProps<Value>) {
  const { run, pending, failure, dismiss } = useAction();
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    const field = failure && form.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    field?.closest("details")?.setAttribute("open", "");
    field?.focus();
  }, [failure]);

  return (
    <form
      ref={form}
      method="post"
      noValidate
      className={className}
      // Any field may be the one that mends the failure.
      onChange={dismiss}
      // So may a button that adds, moves or removes something.
      onClickCapture={({ target }) => (target as Element).closest("button[type=button]") && dismiss()}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        const data = new FormData(event.currentTarget);
        const text = (name: string) => (data.get(name) as string | null) ?? "";
        run(() => action({ text, checked: (name) => data.has(name) }), onDone);
      }}
    >
      <FormState value={{ pending, failure }}>{children}</FormState>
    </form>
  );
}

/** Why the form last failed, if it was because of this field. */
function useFieldFailure(name: string | undefined): string | null {
  const { failure } = use(FormState);
  return failure && name !== undefined && failure.field === name ? failure.message : null;
}

/** The submit button, under the reason why the last try failed. A long dialog keeps both in sight. */
export function Submit({ children, beside, disabled, tone = "primary", ...look }: Look & SubmitProps) {
  const { pending, failure } = use(FormState);
  const hydrated = useHydrated();
  return (
    <div className="-bottom-4 z-10 space-y-3 in-[dialog]:sticky in-[dialog]:-mx-2 in-[dialog]:-mb-3 in-[dialog]:bg-surface in-[dialog]:px-2 in-[dialog]:py-3 sm:-bottom-6">
      {failure && <Notice status="bad">{failure.message}</Notice>}
      <div className="flex flex-wrap items-center gap-2">
        <Button type="submit" tone={tone} disabled={disabled || !hydrated} aria-busy={pending} {...look}>
          {children}
        </Button>
        {beside}
      </div>
    </div>
  );
}

interface SubmitProps {
  children: ReactNode;
  /** Other buttons. */
  beside?: ReactNode;
  disabled?: boolean;
}

interface Labelled {
  label: string;
  hint?: ReactNode;
}

type Wiring = Pick<ComponentProps<"input">, "id" | "className" | "aria-invalid" | "aria-describedby">;

function Field({
  label,
  hint,
  name,
  control,
}: Labelled & { name?: string; control: (wiring: Wiring) => ReactNode }) {
  const id = useId();
  const failure = useFieldFailure(name);
  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <label htmlFor={id} className="block text-sm font-medium">
        {label}
      </label>
      {control({
        id,
        className: "control block",
        "aria-invalid": failure !== null,
        "aria-describedby": `${id}-about`,
      })}
      <p id={`${id}-about`} className="text-xs text-muted empty:hidden">
        {failure && <span className="sr-only">{failure} </span>}
        {hint}
      </p>
    </div>
  );
}

export function TextField({ label, hint, ...props }: Labelled & ComponentProps<"input">) {
  const control = (wiring: Wiring) => <input {...wiring} {...props} />;
  return <Field label={label} hint={hint} name={props.name} control={control} />;
}

export function TextArea({ label, hint, ...props }: Labelled & ComponentProps<"textarea">) {
  const control = (wiring: Wiring) => <textarea rows={3} {...wiring} {...props} />;
  return <Field label={label} hint={hint} name={props.name} control={control} />;
}

export function SelectField({ label, hint, ...props }: Labelled & ComponentProps<"select">) {
  const control = (wiring: Wiring) => <select {...wiring} {...props} />;
  return <Field label={label} hint={hint} name={props.name} control={control} />;
}

export function Checkbox({ label, hint, ...props }: Labelled & ComponentProps<"input">) {
  return (
    <label className="flex cursor-pointer gap-2.5 text-left text-sm">
      <input type="checkbox" className="mt-0.5 size-4 shrink-0 accent-accent" {...props} />
      <span className="min-w-0 font-medium">
        {label}
        {hint && <span className="mt-0.5 block text-xs font-normal text-muted">{hint}</span>}
      </span>
    </label>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  options: readonly ({ value: Value } & Labelled)[];
  value: Value | undefined;
  onChange: (value: Value) => void;
}

export function Choice<Value extends string>({ label, options, value, onChange }: ChoiceProps<Value>) {
  const name = useId();
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 text-sm font-medium">{label}</legend>
      <div className="grid gap-2 sm:auto-cols-fr sm:grid-flow-col">
        {options.map((option) => (
          <div
            key={option.value}
            className="rounded-lg border *:h-full *:p-3 has-checked:border-accent has-checked:bg-accent-soft"
          >
            <Checkbox
              type="radio"
              name={name}
              label={option.label}
              hint={option.hint}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
          </div>
        ))}
      </div>
    </fieldset>
  );
}
