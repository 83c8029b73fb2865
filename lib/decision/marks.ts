import { sameValue } from "@/lib/common/numbers";
import type { AnalysisDocument } from "@/lib/record/analysis";
import type { Column, InputCriterion } from "@/lib/record/decision-inputs";
import type { Scale } from "@/lib/record/scale";
import { crispValue, nearestTerm } from "./scales";
import { valueInWords } from "./wording/values";

/** Something that speaks against a layout whatever its score. */
export interface Mark {
  layout: string;
  /** Follows the layout's name: "misses the least acceptable Safety…". */
  words: string;
}

type Marked = Pick<AnalysisDocument, "inputs" | "table">;

/** Every kind of mark is listed here. A marked layout is passed over, and isn't recommended without a reason. */
export function marksOf(marked: Marked): Mark[] {
  const unbuildable = (marked.inputs.unbuildable ?? []).map(({ layout, faults }) => ({
    layout,
    words: `can't be built as it is drawn: ${faults.map((fault) => fault.replace(/\.$/, "")).join("; ")}`,
  }));
  return [...unbuildable, ...limitsMissed(marked)];
}

function limitsMissed({ inputs: { criteria, scale }, table: { layouts, columns } }: Marked): Mark[] {
  return criteria.flatMap((criterion) => {
    const { name, limit } = criterion;
    const column = columns.find((column) => column.name === name);
    if (limit === undefined || !column) return [];
    const words = (value: number) => valueInWords(value, criterion, scale);
    return layouts.flatMap((layout, row) =>
      misses(column.values[row]!, limit, criterion, scale)
        ? {
            layout,
            words: `has ${words(column.values[row]!)} for ${name}, where ${words(limit)} is the least acceptable`,
          }
        : [],
    );
  });
}

/** A pooled rating counts as the term that it is nearest to, which is the term that people are shown. */
export function misses(
  value: number,
  limit: number,
  { kind, direction }: Pick<InputCriterion, "kind"> & Pick<Column, "direction">,
  scale: Scale,
): boolean {
  const level = (of: number) => (kind === "rated" ? crispValue(nearestTerm(of, scale).triangle, scale) : of);
  const [own, least] = [level(value), level(limit)];
  return !sameValue(own, least) && own < least === (direction === "benefit");
}

/** Why recommending this layout takes a reason. Null if it takes none: it has no mark, and all above it have. */
export function objectionTo(
  layout: string,
  ranking: { layout: string; rank: number }[],
  marks: Mark[],
): string | null {
  const own = marks.find((mark) => mark.layout === layout);
  if (own) return `${layout} ${own.words}.`;
  const rank = ranking.find((placing) => placing.layout === layout)?.rank ?? Infinity;
  return rank > recommendedIn(ranking, marks).rank ? `${layout} is ranked ${rank}, not first.` : null;
}

/** The best without a mark; if all have one, the best. */
export function recommendedIn<Placed extends { layout: string }>(ranking: Placed[], marks: Mark[]): Placed {
  return ranking.find(({ layout }) => !marks.some((mark) => mark.layout === layout)) ?? ranking[0]!;
}
