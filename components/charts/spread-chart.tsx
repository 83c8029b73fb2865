interface Props {
  terms: { name: string }[];
  counts: number[];
  /** The height of a full bar: the same for every cell, so that they compare. */
  most: number;
}

/** How many designers chose each term, lowest term first. */
export function SpreadChart({ terms, counts, most }: Props) {
  const inWords = terms.flatMap(({ name }, term) => (counts[term] ? `${name}: ${counts[term]}` : []));
  return (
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
  );
}
