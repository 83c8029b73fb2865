interface Props {
  terms: { name: string; short: string }[];
  counts: number[];
  /** The height of a full bar: the same for every cell, so that they compare. */
  most: number;
  /** Names the terms under the bars. */
  labelled?: boolean;
}

/** How many designers chose each term, lowest term first. */
export function SpreadChart({ terms, counts, most, labelled }: Props) {
  const inWords = terms.flatMap(({ name }, term) => (counts[term] ? `${name}: ${counts[term]}` : []));
  return (
    <div>
      <div role="img" aria-label={inWords.join(", ") || "No ratings"} className="flex h-11 gap-0.5 sm:gap-1">
        {terms.map(({ name }, term) => (
          <div
            key={name}
            title={name}
            className="flex flex-1 flex-col justify-end border-b border-edge text-center text-xs text-muted"
          >
            {counts[term] || ""}
            <div
              className="rounded-t-sm bg-accent/70"
              style={{ height: `${(1.75 * (counts[term] ?? 0)) / most}rem` }}
            />
          </div>
        ))}
      </div>
      {labelled && (
        <div aria-hidden className="mt-1 flex gap-0.5 text-center text-xs leading-tight text-muted sm:gap-1">
          {terms.map(({ name, short }) => (
            <span key={name} className="min-w-0 flex-1">
              {terms.length > 5 ? short : name}
            </span>
          ))}
        </div>
      )}
    </div>
  );
}
