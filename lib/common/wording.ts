/** "1 layout", "3 layouts". */
export function count(n: number, one: string, many = `${one}s`): string {
  return `${n.toLocaleString("en")} ${n === 1 ? one : many}`;
}

const conjunction = new Intl.ListFormat("en-GB");

/** "A, B and C". A long list ends in "and 7 more". */
export function listOf(names: string[], most = 6): string {
  if (names.length <= most + 1) return conjunction.format(names);
  return conjunction.format([...names.slice(0, most), `${names.length - most} more`]);
}

const measure = new Intl.NumberFormat("en", {
  maximumSignificantDigits: 7,
  maximumFractionDigits: 2,
  roundingPriority: "morePrecision",
});

export function formatMeasure(value: number): string {
  return measure.format(value);
}

const rounded = new Intl.NumberFormat("en", {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 0,
  roundingPriority: "morePrecision",
});

/** To a whole number, or to three digits where that says more: "106,693", "78.5". */
export const formatRounded = (value: number) => rounded.format(value);

/** "€1,200", "1,200 CHF", or the bare figure where the plant names no currency. */
export function formatMoney(value: number, currency: string): string {
  const [sign, figure] = [value < 0 ? "−" : "", formatRounded(Math.abs(value))];
  if (/\p{Sc}$/u.test(currency)) return `${sign}${currency}${figure}`;
  return currency ? `${sign}${figure}\u00a0${currency}` : sign + figure;
}

/** A currency's sign goes before the figure. */
export function withUnit(figure: string, unit = ""): string {
  const [, sign, rest] = /^(\S*\p{Sc})( .*)?$/u.exec(unit) ?? [];
  return sign ? figure.replace(/\d/, (digit) => sign + digit) + (rest ?? "") : `${figure} ${unit}`.trim();
}

/** A measure to take in at a glance: "€106,693 a year", "4,507", "936.96". Tables of typed values have every digit. */
export function formatAmount(value: number, unit = ""): string {
  const isRounded = unit !== "" || Math.abs(value) >= 1000;
  return withUnit(isRounded ? formatRounded(value) : formatMeasure(Number(value.toPrecision(5))), unit);
}

const ordinals = new Intl.PluralRules("en", { type: "ordinal" });
const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };

/** "1st", "12th". */
export function ordinal(n: number): string {
  return `${n}${ENDINGS[ordinals.select(n)] ?? "th"}`;
}

/** A value from a file, made short and safe to print. */
export function quote(value: string | number): string {
  const text = String(value);
  const shown = text.length > 60 ? `${text.slice(0, 57)}…` : text;
  return `"${shown.replace(/[\p{Cc}\p{Cs}]/gu, " ")}"`;
}

export const namesOf = (items: { name: string }[]) => items.map(({ name }) => name);

/** "45 minutes", "8 hours", "2 days". */
export function duration(minutes: number): string {
  if (minutes % 60 !== 0) return count(minutes, "minute");
  return minutes % 1440 === 0 ? count(minutes / 1440, "day") : count(minutes / 60, "hour");
}
