import { formatMeasure, formatRounded, withUnit } from "@/lib/common/wording";
import type { Question } from "@/lib/record/decision-inputs";
import type { Yardstick } from "@/lib/record/notes";
import type { Scale } from "@/lib/record/scale";
import { nearestTerm } from "../scales";

/** As much of a criterion as it takes to say one of its values. */
export interface Described {
  name: string;
  kind: "measured" | "rated";
  unit?: string;
}

/** "High", or "€4,200 a year". */
export function valueInWords(
  value: number,
  { kind, unit }: Described,
  scale: Scale,
  format = formatRounded,
): string {
  return kind === "rated" ? nearestTerm(value, scale).name : withUnit(format(value), unit);
}

/** For each of a question's criteria, what the two cards show. Its amounts are round, so no digit is dropped. */
export function questionInWords(question: Question, criteria: Described[], scale: Scale) {
  return question.map(({ criterion, a, b }) => {
    const described = criteria.find(({ name }) => name === criterion) ?? {
      name: criterion,
      kind: "measured",
    };
    const words = (value: number) => valueInWords(value, described, scale, formatMeasure);
    const apart = described.kind === "measured" ? words(Number(Math.abs(a - b).toPrecision(7))) : null;
    return { criterion, a: words(a), b: words(b), apart };
  });
}

/** A loss of score in a criterion's own unit, to two digits: "€4,000 a year". */
export function lossInWords(loss: number, yardstick: Yardstick | null, { isNamed = true } = {}): string {
  const rough = (value: number) => formatMeasure(Number(value.toPrecision(2)));
  if (!yardstick) return `${rough(Number((100 * loss).toFixed(1)))}%${isNamed ? " of a perfect score" : ""}`;
  const { amount, unit, criterion } = yardstick;
  return `${withUnit(rough(loss * amount), unit)}${isNamed ? ` in ${criterion}` : ""}`;
}

/** Never "0%" or "100%" for what happened, or failed to, at least once. */
export function percent(share: number): string {
  if (share > 0 && share < 0.005) return "under 1%";
  if (share < 1 && share >= 0.995) return "over 99%";
  return `${Math.round(100 * share)}%`;
}
