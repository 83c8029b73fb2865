import { formatMeasure } from "@/lib/wording";

export function MeasureList({ measures }: { measures: { name: string; value: number | null }[] }) {
  if (measures.length === 0) return null;
  return (
    <dl className="flex flex-wrap justify-center gap-x-5 gap-y-1 text-sm">
      {measures.map(({ name, value }) => (
        <div key={name} className="flex gap-1.5">
          <dt className="text-muted">{name}</dt>
          <dd className="font-medium tabular-nums">{value === null ? "–" : formatMeasure(value)}</dd>
        </div>
      ))}
    </dl>
  );
}
