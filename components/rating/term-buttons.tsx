import { clsx } from "clsx";
import type { OwnAnswer, Round } from "./sync/types";

interface Props {
  label: string;
  terms: Round["terms"];
  answer: OwnAnswer | undefined;
  /** Null is "can't judge". */
  onChoose: (term: number | null) => void;
  large?: boolean;
}

export function TermButtons({ label, terms, answer, onChoose, large = false }: Props) {
  const fitInARow = terms.length <= 5;
  const button = clsx(
    "group flex touch-manipulation items-center justify-center rounded-lg border px-0.5 leading-tight font-medium",
    "hover:bg-sunken active:bg-accent-soft aria-pressed:border-accent aria-pressed:bg-accent aria-pressed:text-on-accent",
    large ? "text-[0.8125rem] sm:text-sm lg:justify-start lg:gap-3 lg:px-3 lg:text-base" : "text-xs",
  );
  const key = (digit: number) =>
    large && (
      <kbd
        aria-hidden
        className="hidden size-6 items-center justify-center rounded border border-current/30 font-sans text-xs lg:flex"
      >
        {digit}
      </kbd>
    );

  return (
    <div
      role="group"
      aria-label={label}
      className={clsx("grid gap-1.5", fitInARow ? "grid-cols-5" : "grid-cols-4", large && "lg:grid-cols-1")}
    >
      {terms.map(({ name }, term) => (
        <button
          key={name}
          type="button"
          aria-pressed={answer?.term === term}
          aria-keyshortcuts={large ? String(term + 1) : undefined}
          // The question moves on at the first tap, so a double tap would answer the next one unread.
          onClick={({ detail }) => detail > 1 || onChoose(term)}
          className={clsx(
            button,
            "border-edge/70",
            large
              ? "min-h-18 flex-col gap-1.5 max-lg:justify-start max-lg:pt-2.5 lg:min-h-11 lg:flex-row"
              : "min-h-11",
          )}
        >
          {key(term + 1)}
          {name}
          {large && <Level level={term} of={terms.length} />}
        </button>
      ))}
      <button
        type="button"
        aria-pressed={answer?.skipped ?? false}
        aria-keyshortcuts={large ? "0" : undefined}
        onClick={({ detail }) => detail > 1 || onChoose(null)}
        className={clsx(
          button,
          "border-dashed border-edge/70 text-muted",
          large ? "min-h-10" : "min-h-8",
          fitInARow && "col-span-full",
        )}
      >
        {key(0)}
        Can&apos;t judge
      </button>
    </div>
  );
}

function Level({ level, of }: { level: number; of: number }) {
  return (
    <span aria-hidden className="flex items-end gap-0.5 max-lg:order-first lg:ml-auto">
      {Array.from({ length: of }, (_, step) => (
        <span
          key={step}
          className={clsx(
            "w-1 rounded-full bg-accent group-aria-pressed:bg-on-accent lg:w-1.5",
            step > level && "opacity-20",
          )}
          style={{ height: 5 + (11 * step) / (of - 1) }}
        />
      ))}
    </span>
  );
}
